// The shared resources: a row for each under the machines, the waits for them, and their panel.
const RESOURCE_HEADING = 24, SINGLE_ROW = 11, POOL_ROW = 26, RESOURCE_GAP = 5, FIRST_RESOURCES = 12, SETUP_USE = -1;
let resources = [], criticalWaits = [], showsAllResources = false;

function readResources(given) {
  const waitOf = ([index, from, to, length, resource, text]) => ({ step: steps[index], from, to, length, resource, text });
  resources = (given?.rows ?? []).map(([name, count, work, waits, waited, uses, away, closed]) =>
    ({ name, count, work, waits, waited, uses, away, closed, label: count === 1 ? name : `${name} x${count}`, height: count === 1 ? SINGLE_ROW : POOL_ROW }));
  given?.steps.forEach(([setupEnd, needs, pauses], index) => Object.assign(steps[index], { setupEnd, needs, pauses }));
  given?.waits.map(waitOf).forEach((wait) => { wait.step.wait = wait; });
  criticalWaits = given?.criticalWaits.map(waitOf) ?? [];
}

const shownResources = () => (showsAllResources ? resources : resources.slice(0, FIRST_RESOURCES));

// Returns where the rows end.
function placeResources(from) {
  return shownResources().reduce((top, resource) => {
    resource.top = top;
    return top + resource.height + RESOURCE_GAP;
  }, from + (resources.length > 0 ? RESOURCE_HEADING : 0));
}

function drawResources() {
  const shown = shownResources(), frame = byId("frame"), layer = add(byId("bars"), "g", { class: "resources" });
  if (shown.length === 0) return;
  add(frame, "text", { class: "stage", x: 6, y: shown[0].top - 8 }, "Resources");
  const inView = ([from, to]) => to >= view.from && from <= view.to;
  const byJob = data.fills.map(() => []), setups = [], pooled = [], away = [];
  for (const { label, count, top, height, ...times } of shown) {
    const share = (units) => height * Math.min(1, units / count);
    add(frame, "text", { class: "resource", x: 6, y: top + height / 2 + 4 }, shortened(label, "12px", layout.left - 12));
    add(frame, "rect", { class: "grid", x: layout.left, y: top, width: plotWidth(), height });
    times.uses.filter(inView).forEach(([from, to, units, job]) =>
      (job >= 0 ? byJob[jobs[job].group % byJob.length] : job === SETUP_USE ? setups : pooled).push(box(from, to, top + height - share(units), share(units))));
    times.away.filter(inView).forEach(([from, to, units]) => away.push(box(from, to, top, share(units))));
    times.closed.filter(inView).forEach(([from, to]) => away.push(box(from, to, top, height)));
  }
  byJob.forEach((boxes, colour) => add(layer, "path", { class: "use", fill: data.fills[colour], d: boxes.join("") }));
  add(layer, "path", { class: "setup", d: setups.join("") });
  add(layer, "path", { class: "share-work", d: pooled.join("") });
  add(layer, "path", { class: "closed", d: away.join("") });
}

const drawWaits = (layer, waits) => add(layer, "path", { class: "wait", d: waits.filter((wait) => wait.to >= view.from && wait.from <= view.to)
  .map((wait) => `M${clampedX(wait.from)} ${rowTop(wait.step.machine) + BAR / 2}H${clampedX(wait.to)}`).join("") });

// The waits on the critical path, as a sentence.
function criticalWaitsText() {
  const byResource = new Map();
  criticalWaits.forEach((wait) => byResource.set(wait.resource, (byResource.get(wait.resource) ?? 0) + 1));
  const parts = [...byResource].map(([name, count]) => `${name} ${count === 1 ? "once" : `${count} times`}`);
  return parts.length === 0 ? "" : `On it, machines wait for ${parts.join(", ")}. Where other work holds the resource, the path goes through that work.`;
}

function drawResourcePanel() {
  byId("resources-panel").hidden = resources.length === 0;
  byId("resources").tBodies[0].replaceChildren();
  for (const resource of resources) {
    const row = add(byId("resources").tBodies[0], "tr");
    add(row, "td", {}, resource.name);
    [resource.count, amount(resource.work), resource.waits, amount(resource.waited)].forEach((text) => add(row, "td", { class: "number" }, text));
  }
}

function offerAllResources() {
  byId("all-resources").hidden = resources.length <= FIRST_RESOURCES;
  byId("all-resources").textContent = `All ${resources.length} resources`;
  byId("all-resources").setAttribute("aria-pressed", showsAllResources);
}
