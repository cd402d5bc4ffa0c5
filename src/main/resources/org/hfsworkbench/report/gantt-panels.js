// What stands around the chart: the legend, the machines' shares, the search, the story and the table.
const TABLE_PAGE = 200;
const setupOf = (step) => step.setup;
const workOf = (step) => step.work;
const placeOf = (step) => [...new Set([data.stages[step.machine.stage], ...(step.machine.isLane ? [] : [step.machine.name])])].join(", ");
const dueOf = (job) => [
  job.due === undefined ? "" : `due ${dueMoment(job)}, ${job.lateBy > 0 ? `late by ${amount(job.lateBy)}` : "on time"}`,
  job.deadline === undefined ? "" : `deadline ${moment(job.deadline)}`,
].filter(Boolean).join("; ");

function describe(step) {
  return [
    step.job.name + (step.job.family ? ` (${step.job.family})` : ""),
    step.title,
    placeOf(step),
    setupOf(step) > 0 ? `setup ${amount(setupOf(step))}, from ${moment(step.setupStart)}` : "",
    step.wait?.text,
    `processing ${amount(workOf(step))}, from ${moment(step.start)} to ${moment(step.end)}`,
    pausesOf(step).length > 0 ? `paused for ${amount(step.end - step.start - step.work)} of closed time` : "",
    step.leaves > step.end ? `blocks the machine until ${moment(step.leaves)}` : "",
    step.lag > 0 ? `lag ${amount(step.lag)}, until ${moment(step.end + step.lag)}` : "",
        ...step.needs,
    dueOf(step.job),
    [step.fixed && "fixed", step.pinned && "pinned", step.changed && "changed from the earlier plan"].filter(Boolean).join(", "),
    ...step.job.details,

  ].filter(Boolean).join("\n");
}

function drawLegend() {
  const shows = {
    bound: data.bound >= 0, closed: data.closed.some((times) => times.length > 0), blocking: machines.some((machine) => machine.blocked > 0),
    deadlines: withDeadlines.length > 0, now: data.now !== undefined, held: steps.some((step) => step.fixed || step.pinned), late: steps.some(isLateEnd),
    waits: steps.some((step) => step.wait),
  };
  byId("legend").querySelectorAll("[data-shows]").forEach((item) => { item.hidden = !shows[item.dataset.shows]; });
  byId("legend").querySelectorAll(".group").forEach((item) => item.remove());

  // With more groups than colours, a key would mislead.
  if (data.groups.length > data.fills.length) return;
  data.groups.forEach((name, group) => {
    const item = add(byId("legend"), "li", { class: "group" });
    add(add(item, "svg", { width: 14, height: 14 }), "rect", { class: "work", x: 1, y: 1, width: 12, height: 12, fill: data.fills[group] });
    add(item, "span", {}, name);
  });
}

function drawLoads() {
    const busy = data.stages.map(() => []);
  byId("loads").tBodies[0].replaceChildren();

  for (const machine of machines.filter((each) => !each.isLane)) {
    const length = machine.open || 1;
    const work = sum(machine.steps, workOf) / length, setup = sum(machine.steps, setupOf) / length;
    busy[machine.stage].push(work + setup);
    const row = add(byId("loads").tBodies[0], "tr");
    [data.stages[machine.stage], machine.name].forEach((text) => add(row, "td", {}, text));
    [work, setup, Math.max(0, 1 - work - setup)].forEach((share) => add(row, "td", { class: "number" }, percent(share)));
    const bar = add(add(row, "td"), "svg", { width: 122, height: 12, "aria-hidden": "true" });
    add(bar, "rect", { class: "grid", x: 0.5, y: 0.5, width: 120, height: 11 });
    add(bar, "rect", { class: "share-work", width: 120 * work, height: 12 });
    add(bar, "rect", { class: "setup", x: 120 * work, width: 120 * setup, height: 12 });
    if (machine.blocked > 0) add(bar, "rect", { class: "blocked", x: 120 * (work + setup), y: 3, width: 120 * machine.blocked / length, height: 6 });
  }
  const means = busy.map((shares) => sum(shares, (share) => share) / Math.max(1, shares.length));
  const stage = means.indexOf(Math.max(...means));
  byId("bottleneck").textContent = means[stage] === 0 ? "" : `The ${resources.length > 0 ? "busiest stage" : "bottleneck"} is ${data.stages[stage]}: work and setups fill ${percent(means[stage])} of its ${data.closed.some((times) => times.length > 0) ? "open " : ""}time.`;
}

function addJobButton(row, job) {
  add(add(row, "td"), "button", {}, job.name).onclick = () => {
    follow(job);
    chart.focus();
  };
}

function drawOrders(limit = TABLE_PAGE) {
  byId("more-orders").hidden = deliveries.length <= limit;
    byId("orders-panel").hidden = deliveries.length === 0;
  byId("orders").tBodies[0].replaceChildren();

  const x = (time) => 2 + 360 * Math.max(0, Math.min(1, (time - beginning) / horizon));
  for (const job of deliveries.slice(0, limit)) {
    const row = add(byId("orders").tBodies[0], "tr");
    const start = job.steps[0].start, end = job.steps.at(-1).end;
    addJobButton(row, job);
    [dueMoment(job), moment(end), job.lateBy > 0 ? amount(job.lateBy) : "", job.weight].forEach((text) => add(row, "td", { class: "number" }, text));
    const bar = add(add(row, "td"), "svg", { width: 364, height: 14, "aria-hidden": "true" });
    add(bar, "rect", { class: "share-work", x: x(start), y: 3, width: Math.max(1, x(end) - x(start)), height: 8 });
    if (job.lateBy > 0) add(bar, "path", { class: "late", d: `M${x(job.due)} 7H${x(end)}` });
    add(bar, "path", { class: "makespan", d: `M${x(job.due)} 0v14` });
  }
}

function drawTrace() {
  byId("search-panel").hidden = data.trace.length === 0;
  if (data.trace.length === 0) return;
    const svg = byId("trace");
  svg.replaceChildren();
  byId("goal").textContent = data.goal;

  const end = Math.max(data.seconds, data.trace[data.trace.length - 1][0], 0.001);
  const spread = Math.max(data.trace[0][1] - data.trace[0][2], 2 * data.tick);
  const low = data.trace[0][2] - spread / 12, high = low + spread * 7 / 6;
  const x = (seconds) => 64 + 380 * seconds / end, y = (value) => 172 - 164 * (value - low) / (high - low);
  multiples(low, high, Math.max(data.tick, roundStep(spread / 5))).forEach((value) => {
    add(svg, "path", { class: "grid", d: `M64 ${y(value)}H444` });
    add(svg, "text", { class: "end", x: 58, y: y(value) + 4 }, amount(value));
  });
  multiples(0, end, Math.max(0.001, roundStep(end / 6))).forEach((seconds) => add(svg, "text", { class: "middle", x: x(seconds), y: 192 }, `${amount(seconds)} s`));
  [["makespan", 1], ["bound", 2]].forEach(([kind, column]) => add(svg, "path", { class: kind,
    d: `M${x(data.trace[0][0])} ${y(data.trace[0][column])}` + data.trace.map((point) => `H${x(point[0])}V${y(point[column])}`).join("") + `H${x(end)}` }));
}

function drawStory() {
  const lines = [];
  if (view.job) {
    lines.push(view.job.steps.length === 0 ? `${view.job.name} skips every stage.` : `${view.job.name}: ` + view.job.steps.map((step) =>
      `${placeOf(step)} from ${moment(step.start)} to ${moment(step.end)}` + (step.lag > 0 ? `, lag ${amount(step.lag)}` : "")).join(" → "), dueOf(view.job), view.job.details.join("; "));
  }
  if (view.critical) {
    const work = sum(criticalSteps, workOf);
    lines.push(`Critical path: ${criticalSteps.length} operations, each held up by the one before. ` +
      (criticalWaits.length > 0 ? criticalWaitsText() : criticalSteps.some((step, index) => index > 0 && step.start < criticalSteps[index - 1].end)
        ? "Where the path goes back in time, an operation waits for a maximum lag or for a blocked machine."
        : `They take ${amount(work)}; setups, lags${data.closed.some((times) => times.length > 0) ? ", closed time" : ""} and the wait before the first take the other ${amount(data.makespan - beginning - work)}.`));
  }
  byId("story").textContent = lines.filter(Boolean).join("\n");
}

function drawTable(limit = TABLE_PAGE) {
  const chosen = view.job ? view.job.steps : steps;
  const body = byId("schedule").tBodies[0];
  body.replaceChildren();
  for (const step of chosen.slice(0, limit)) {
    const row = add(body, "tr");
    addJobButton(row, step.job);
    [data.stages[step.machine.stage], step.machine.name].forEach((text) => add(row, "td", {}, text));
    [moment(step.setupStart), moment(step.start), moment(step.end), amount(step.lag)].forEach((text) => add(row, "td", { class: "number" }, text));
  }
  byId("more").hidden = !view.job && chosen.length <= limit;
  byId("more").textContent = view.job ? "Show all jobs" : `Show all ${chosen.length} operations`;
}

function drawPanels() {
  byId("job-names").replaceChildren();
  jobs.forEach((job) => add(byId("job-names"), "option", { value: job.name }));
  drawLoads();
  drawResourcePanel();
  drawOrders();
  drawTable();
}
