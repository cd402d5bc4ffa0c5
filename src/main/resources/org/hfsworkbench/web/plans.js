// The goals, the shown plan's measures, the plans side by side and the front.
const GOALS = [
  { goal: "tardiness", key: "tardiness", title: "Lateness", wish: "Least lateness", byWeight: true, needsDueDates: true },
  { goal: "late-jobs", key: "lateJobs", title: "Late orders", wish: "Fewest late orders", needsDueDates: true, isCount: true },
  { goal: "max-tardiness", key: "maxTardiness", title: "Worst delay", wish: "Shortest worst delay", needsDueDates: true },
  { goal: "makespan", key: "makespan", title: "Makespan", wish: "Earliest finish" },
  { goal: "setup-time", key: "setupTime", title: "Setup time", wish: "Least setup time" },
  { goal: "flow-time", key: "flowTime", title: "Flow time", wish: "Shortest time in the shop", byWeight: true },
];
const CHANGES = { goal: "changes", key: "changes", title: "Changes", isCount: true };

const goalsHere = () => GOALS.filter((goal) => state.shop.hasDueDates || !goal.needsDueDates);
const FIGURES = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });
const MOMENTS = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit", timeZone: "UTC" });
const figure = (value) => FIGURES.format(value + 0);
const signed = (value) => (value > 0 ? "+" : "−") + figure(Math.abs(value));
const titleOf = (goal) => [...GOALS, CHANGES].find((known) => known.goal === goal)?.title ?? goal;
const inWords = (objective) => objective.replace(/[a-z-]+/g, (goal) => titleOf(goal).toLowerCase()).replaceAll(",", ", then ").replaceAll("+", " + ").replaceAll("*", " × ");
const capitalised = (text) => text.replace(/^[a-z]+\b(?![-.])/, (word) => word[0].toUpperCase() + word.slice(1));
const briefly = (time) => MOMENTS.format(clockMillis(time));

function offerGoals(afresh) {
  const { goal } = byId("solve").elements, { first, second } = byId("trade").elements;
  const own = state.shop.objective;
  const choices = goalsHere().map((known) => [known.goal, known.wish]);
  if (!GOALS.some((known) => known.goal === own)) choices.splice(state.shop.hasDueDates && !/tardiness|late/.test(own) ? 3 : 0, 0, [own, capitalised(inWords(own))]);
  fillChoices(goal, [...choices, ["", "Your own…"]]);
  [first, second].forEach((select) => fillChoices(select, [...goalsHere(), ...(state.plan ? [CHANGES] : [])].map((known) => [known.goal, known.title])));
  if (afresh) {
    goal.value = own === "makespan" ? choices[0][0] : own;
    first.value = goalsHere()[0].goal;
    second.value = state.shop.hasDueDates ? "makespan" : "setup-time";
  }
  byId("own-goal").hidden = goal.value !== "";
}

function objectiveOf({ goal, own, changes }) {
  const [first, ...others] = (goal || own).split(",");
  if (!state.plan || changes === "tie") return goal || own;
  return (changes === "first" ? ["changes", first, ...others] : [`${first}+${changes}*changes`, ...others]).join(",");
}

function addMeasure(title, value, note, difference = 0) {
  const item = add(byId("measures"), "li", { class: "card" });
  add(item, "span", { class: "muted" }, title);
    const line = add(item, "div");
  add(line, "strong", {}, value);
  if (Math.abs(difference) > 1e-6) add(line, "em", { class: difference > 0 ? "worse" : "better" }, signed(difference));
  add(item, "small", { class: "muted", title: note }, note);
}

function drawMeasures() {
  const { measures, value, bound, optimal, objective } = state.plan;
  const late = deliveries.filter((job) => job.lateBy > 0).length;
  const notes = { makespan: data.clock ? `to ${briefly(data.makespan)}` : "", lateJobs: late === measures.lateJobs ? `of ${deliveries.length}` : `weighted; ${late} of ${deliveries.length}` };
  byId("measures").replaceChildren();
  for (const { key, title, isCount, byWeight } of goalsHere().filter((goal) => goal.key !== "maxTardiness")) {
    addMeasure(title, figure(measures[key]), notes[key] || [!isCount && state.shop.unit, byWeight && state.shop.hasWeights && "weighted"].filter(Boolean).join(", "), measures[key] - (state.earlier?.[key] ?? measures[key]));
  }
    const gap = value[0] === bound ? `met for ${inWords(objective.split(",")[0])}` : bound > 0 ? `gap ${percent((value[0] - bound) / value[0])}` : `this plan has ${figure(value[0])}`;
  addMeasure(optimal ? "Proved" : value.length > 1 ? "First goal's bound" : "Bound on the goal", optimal ? "Optimal" : figure(bound), optimal ? inWords(objective) : gap);
}

function drawKept() {
  const table = byId("kept"), goals = goalsHere();
  table.replaceChildren();
  const header = add(add(table, "thead"), "tr"), body = add(table, "tbody");
  ["Plan", "Goal"].forEach((text) => add(header, "th", {}, text));
  goals.forEach((goal) => add(header, "th", { class: "number" }, goal.title));
  add(header, "td");
  const current = state.kept.filter((plan) => !plan.outdated);
  state.kept.forEach((plan, index) => {
    const row = add(body, "tr", { "aria-current": plan.shown, class: plan.outdated ? "outdated" : "" });
    add(add(row, "td"), "button", {}, plan.name).onclick = () => act("show", { plan: index });
    add(row, "td", {}, inWords(plan.objective) + (plan.outdated ? " (earlier shop)" : plan.optimal ? " (optimal)" : ""));
    for (const { key } of goals) {
      const isBest = current.length > 1 && !plan.outdated && current.every((other) => other.measures[key] >= plan.measures[key]);
      add(row, "td", { class: isBest ? "number best" : "number" }, figure(plan.measures[key]));
    }
    add(add(row, "td"), "button", { "aria-label": `Remove ${plan.name}` }, "×").onclick = () => act("discard", { plan: index });
  });
}

function frontAxis(values, from, to) {
  const margin = Math.max(1, (Math.max(...values) - Math.min(...values)) / 12);
  const low = Math.min(...values) - margin, high = Math.max(...values) + margin;
  return { at: (value) => from + (to - from) * (value - low) / (high - low), ticks: multiples(Math.max(0, low), high, Math.max(data.tick, roundStep((high - low) / 5))) };
}

function drawFront() {
  const { points, exact } = state.front, svg = byId("front");
  byId("front-panel").hidden = points.length === 0;
  if (points.length === 0) return;
  const focused = [...svg.querySelectorAll("circle")].indexOf(document.activeElement);
  const titles = points[0].objective.split(",").map(titleOf);
  const x = frontAxis(points.map((point) => point.value[0]), 66, 412), y = frontAxis(points.map((point) => point.value[1]), 190, 8);
  byId("front-title").textContent = `${exact ? "Exact" : "Approximate"} front${points[0].outdated ? " of the earlier shop" : ""}`;
  svg.replaceChildren();
  x.ticks.forEach((tick) => add(svg, "text", { class: "middle", x: x.at(tick), y: 205 }, figure(tick)));
  y.ticks.forEach((tick) => {
    add(svg, "path", { class: "grid", d: `M66 ${y.at(tick)}H412` });
    add(svg, "text", { class: "end", x: 60, y: y.at(tick) + 4 }, figure(tick));
  });
  add(svg, "text", { class: "middle", x: 240, y: 225 }, titles[0]);
  add(svg, "text", { class: "middle", transform: "translate(11 100) rotate(-90)" }, titles[1]);
  add(svg, "path", { class: "bound", d: points.map(({ value }, index) => (index === 0 ? `M${x.at(value[0])} ` : `H${x.at(value[0])}V`) + y.at(value[1])).join("") });
  points.forEach(({ value, shown }, point) => {
    const label = titles.map((title, rank) => `${title} ${figure(value[rank])}`).join(", ");
    const mark = add(svg, "circle", { cx: x.at(value[0]), cy: y.at(value[1]), r: 6, tabindex: 0, role: "button", "aria-label": label, "aria-pressed": shown });
    add(mark, "title", {}, label);
    mark.onclick = () => act("point", { point });
    mark.onkeydown = (event) => event.key === "Enter" && mark.onclick();
    if (point === focused) mark.focus();
  });
}

const search = (objective, solver) => inTurn(async () => {
  await takeTypedNow();
  await update("search", { objective, solver, seconds: byId("solve").elements.seconds.value });
}).then(watchSearch).catch(reportAs("The search cannot run"));

onSubmit("solve", (fields) => search(objectiveOf(fields), fields.solver));
onSubmit("trade", ({ first, second }) => search(`${first},${second}`, "pareto"));
byId("solve").elements.goal.onchange = () => offerGoals(false);
byId("stop").onclick = () => act("stop");
byId("keep").onclick = () => act("keep");
