// Draws the chart. Bars of one colour share one path, so thousands of operations are a handful of elements.
const BAR = 20, ROW = 33, STAGE_GAP = 6, AXIS = 22, LAG_LANES = 3, MOST_OUTLINED = 2500, MOST_LABELS_IN_MOTION = 150, REST_MILLIS = 90;
const chart = byId("chart");
const ruler = document.createElement("canvas").getContext("2d");
const textWidths = new Map();
const layout = { width: 0, left: 0, stageWidth: 0, drawnAt: -Infinity, isMoving: false };
let bottom = 0;

function textWidth(text, font = "11px") {
  const key = font + text;
  if (!textWidths.has(key)) {
    ruler.font = `${font} ${getComputedStyle(chart).fontFamily}`;
    textWidths.set(key, ruler.measureText(text).width);
  }
  return textWidths.get(key);
}

function shortened(text, font, room) {
  const letters = [...text];
  if (textWidth(text, font) <= room) return text;
  while (letters.length > 1 && textWidth(letters.join("") + "…", font) > room) letters.pop();
  return letters.join("") + "…";
}

const rowTop = (machine) => AXIS + machine.row * ROW + (machine.stage + 1) * STAGE_GAP;

const plotWidth = () => layout.width - layout.left - 4;
const xOf = (time) => layout.left + plotWidth() * (time - view.from) / (view.to - view.from);
const timeAt = (x) => view.from + (x - layout.left) / plotWidth() * (view.to - view.from);
const clampedX = (time) => Math.round(10 * Math.max(-10, Math.min(layout.width + 10, xOf(time)))) / 10;

function box(from, to, y, height) {
  const left = clampedX(from);
  return `M${left} ${y}H${Math.max(clampedX(to), Math.round(10 * left + 4) / 10)}v${height}H${left}z`;
}

// A lag may outlast the next job, so overlapping lags get lanes of their own.
function assignLanes(machine) {

  const laneEnds = Array(LAG_LANES).fill(0);
  machine.steps.forEach((step) => {
    const free = laneEnds.findIndex((end) => end <= step.end);
    step.lane = free < 0 ? LAG_LANES - 1 : free;
    laneEnds[step.lane] = step.end + step.lag;
  });
}
const lagY = (step) => rowTop(step.machine) + BAR + 3 * (step.lane + 1) + 0.5;

function measure() {
  layout.width = chart.getBoundingClientRect().width;
  bottom = placeResources(rowTop(machines.at(-1)) + ROW);

  const widest = (names, font) => Math.min(layout.width * 0.16, 170, names.reduce((most, name) => Math.max(most, textWidth(name, font)), 0));
  layout.stageWidth = widest(data.stages, "bold 12px");
  layout.left = Math.max(26 + layout.stageWidth + widest(machines.map((machine) => machine.name), "12px"),
    14 + widest(shownResources().map((resource) => resource.label), "12px"));
  chart.setAttribute("viewBox", `0 0 ${layout.width} ${bottom + AXIS}`);
  chart.style.height = `${bottom + AXIS}px`;
  Object.entries({ x: layout.left - 1, width: plotWidth() + 2, height: bottom })
    .forEach(([name, value]) => byId("plot-area").setAttribute(name, value));
}

function drawFrame() {
  const frame = byId("frame");
  frame.replaceChildren();
  data.stages.forEach((name, stage) => {
    const own = machines.filter((machine) => machine.stage === stage);
    const y = rowTop(own[0]);
    if (stage % 2 === 0) add(frame, "rect", { class: "band", y: y - STAGE_GAP, width: layout.width, height: own.length * ROW + STAGE_GAP });
    add(frame, "text", { class: "stage", x: 6, y: y + 14 }, shortened(name, "bold 12px", layout.stageWidth + 1));
    own.forEach((machine) => add(frame, "text", { x: 16 + layout.stageWidth, y: rowTop(machine) + 14 },
      shortened(machine.name, "12px", layout.left - layout.stageWidth - 25)));
  });
  const room = data.clock ? 105 : Math.max(60, 10 * amount(data.makespan).length);
  timeTicks(Math.max(2, plotWidth() / room)).forEach(([time, label]) => {
    add(frame, "path", { class: "grid", d: `M${xOf(time)} ${AXIS - 4}V${bottom + 4}` });
    const x = Math.min(xOf(time), layout.width - textWidth(label, "12px") / 2);
    [AXIS - 8, bottom + 17].forEach((y) => add(frame, "text", { class: "middle tick", x, y }, label));
  });
}

const pausesOf = (step, from = step.start) => (step.end - step.setupStart - step.setup - step.work < data.tick / 2 ? []
  : [...step.machine.closed, ...step.pauses].filter(([closes, opens]) => closes >= from && opens <= step.end).sort(([one], [other]) => one - other));

function longestRun(step) {
  const edges = [step.start, ...pausesOf(step).flat(), step.end];
  const runs = edges.flatMap((edge, index) => (index % 2 === 0 ? [[edge, edges[index + 1]]] : []));
  return runs.reduce((longest, run) => (run[1] - run[0] > longest[1] - longest[0] ? run : longest));
}

// Closed time lies over the bars, so that paused work shows through it. Over chosen steps only their own pauses are drawn.
function drawClosed(layer, chosen) {
  const shade = (machine, times) => times.filter(([from, to]) => to >= view.from && from <= view.to).map(([from, to]) => box(from, to, rowTop(machine) - 3, ROW));
  const boxes = layer.id === "bars" ? machines.flatMap((machine) => shade(machine, [...machine.closed, ...machine.steps.flatMap((step) => step.pauses)]))
    : chosen.flatMap((step) => shade(step.machine, pausesOf(step, step.setupStart)));
  add(layer, "path", { class: "closed", d: boxes.join("") });
}

function drawDeadlines() {
  const marks = withDeadlines.map((job) => `M${clampedX(job.deadline)} ${rowTop(job.steps.at(-1).machine) + 3}l-4.5-8h9z`);
  add(byId("marks"), "path", { class: "deadline", d: marks.join("") });
  if (view.job?.deadline !== undefined) add(byId("marks"), "path", { class: "deadline", d: `M${clampedX(view.job.deadline)} ${AXIS}V${bottom}` });
}

function drawSteps(layer, chosen) {
  const visible = chosen.filter((step) => Math.max(step.end + step.lag, step.leaves) >= view.from && step.setupStart <= view.to);
  const work = data.fills.map(() => []), setups = [], lags = [], blocked = [];
  const dense = visible.length > MOST_OUTLINED || sum(visible, (step) => xOf(step.end) - xOf(step.start)) < 2.5 * visible.length;
  layer.classList.toggle("dense", dense && visible.length > data.stages.length);
  for (const step of visible) {
    const y = rowTop(step.machine);
    work[step.job.group % work.length].push(box(step.start, step.end, y, BAR));
    if (step.setupStart < step.start) setups.push(box(step.setupStart, step.setupEnd, y + 4, BAR - 8));
    if (step.leaves > step.end) blocked.push(box(step.end, step.leaves, y + 7, BAR - 14));
    if (step.lag > 0 && xOf(step.end + step.lag) - xOf(step.end) >= 2) {
      lags.push(`M${clampedX(step.end)} ${y + BAR}V${lagY(step)}H${clampedX(step.end + step.lag)}m0-1.8v3.6`);
    }
  }
  add(layer, "path", { class: "setup", d: setups.join("") });
  add(layer, "path", { class: "blocked", d: blocked.join("") });
  add(layer, "path", { class: "lag", d: lags.join("") });
  work.forEach((boxes, colour) => add(layer, "path", { class: "work", fill: data.fills[colour], d: boxes.join("") }));
  add(layer, "path", { class: "late", d: visible.filter(isLateEnd).map((step) => box(step.start, step.end, rowTop(step.machine), BAR)).join("") });
  drawClosed(layer, visible);
  drawWaits(layer, chosen.flatMap((step) => step.wait ?? []));
  add(layer, "path", { class: "held", d: visible.filter((step) => step.fixed || step.pinned).map((step) => box(step.start, step.end, rowTop(step.machine) - 2, 3.5)).join("") });
  const labelled = visible.filter((step) => xOf(step.end) - xOf(step.start) >= 8);
  const last = layer.lastChild;
  const drawLabels = () => last.isConnected && labelled.forEach((step) => drawLabel(layer, step));
  // Text is what takes longest to paint, so hundreds of labels wait until the view has come to rest.
  if (labelled.length > MOST_LABELS_IN_MOTION && layout.isMoving) setTimeout(drawLabels, REST_MILLIS);
  else drawLabels();
}

// A bar that is too narrow for any label may still take a short one that is turned on end.
function drawLabel(layer, step) {
    
  const [begins, ends] = longestRun(step);

  const from = Math.max(layout.left, xOf(begins)), to = Math.min(layout.width, xOf(ends));
  if (to - from < 8) return;
  const level = step.job.labels.find((label) => textWidth(label) + 3 <= to - from);
  const label = level ?? step.job.labels.find((short) => textWidth(short, "9px") <= BAR - 1);
  if (!label) return;
  const x = (from + to) / 2, y = rowTop(step.machine);
  const place = level ? { class: "job-label", x, y: y + 14 } : { class: "job-label upright", transform: `translate(${x + 3.2} ${y + BAR / 2}) rotate(-90)` };
  add(layer, "text", place, label).style.fill = data.inks[step.job.group % data.inks.length];
}

function drawChain(chain, kind) {
  const layer = add(byId("marks"), "g", { class: kind });
  const links = chain.slice(1).map((step, index) => [chain[index], step]).filter(([before, step]) => before.machine !== step.machine);
  add(layer, "path", { class: "link", d: links.map(([before, step]) =>
    `M${xOf(before.end + before.lag)} ${lagY(before)}L${xOf(step.start)} ${rowTop(step.machine)}`).join("") });
  drawSteps(layer, chain);
}

function outline(rect, step) {

  const area = step
    ? { x: clampedX(step.start), y: rowTop(step.machine), width: Math.max(1, clampedX(step.end) - clampedX(step.start)), height: BAR }
    : { width: 0, height: 0 };
  Object.entries(area).forEach(([name, value]) => rect.setAttribute(name, value));
}

const drawCursor = () => outline(byId("cursor"), view.cursor);

function drawChart() {
  layout.isMoving = performance.now() - layout.drawnAt < REST_MILLIS;
  layout.drawnAt = performance.now();

  drawFrame();
  byId("bars").replaceChildren();
  byId("marks").replaceChildren();
  byId("bars").classList.toggle("dimmed", view.critical || view.job !== null);
  if (data.bound >= 0) add(byId("bars"), "path", { class: "bound", d: `M${clampedX(data.bound)} ${AXIS}V${bottom}` });
  drawSteps(byId("bars"), steps);
  drawResources();
  if (view.critical) drawChain(criticalSteps, "critical");
  if (view.critical) drawWaits(add(byId("marks"), "g", { class: "critical" }), criticalWaits);
  view.job?.after.forEach((other) => drawChain([other.steps.at(-1), ...view.job.steps.slice(0, 1)], "followed"));
  if (view.job) drawChain(view.job.steps, "followed");
  if (view.job?.due !== undefined) add(byId("marks"), "path", { class: "due", d: `M${clampedX(view.job.due)} ${AXIS}V${bottom}` });
  drawDeadlines();
  if (data.now !== undefined) add(byId("marks"), "path", { class: "now", d: `M${clampedX(data.now)} ${AXIS - 4}V${bottom + 4}` });

  add(byId("marks"), "path", { class: "makespan", d: `M${clampedX(data.makespan)} ${AXIS}V${bottom}` });
  drawCursor();
  chart.dispatchEvent(new Event("drawn"));
}

const machineAt = (y) => machines.find((machine) => y >= rowTop(machine) - 2 && y < rowTop(machine) + ROW - 2);

function stepAt(x, y) {
  const machine = machineAt(y);
  if (!machine || x < layout.left) return null;
  const within = (slack) => machine.steps.find((step) => x >= xOf(step.setupStart) - slack && x <= xOf(step.end) + slack);
  return within(0) ?? within(2) ?? null;
}
