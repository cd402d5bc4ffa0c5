// Mouse, touch and keyboard.
let drag = null;

function show(from, span) {
  const width = Math.min(horizon, Math.max(span, Math.min(horizon, 4 * data.tick)));
  view.from = Math.max(beginning, Math.min(beginning + horizon - width, from));
  view.to = view.from + width;
  drawChart();
}

function zoom(factor, around = (view.from + view.to) / 2) {
  const span = Math.max((view.to - view.from) / factor, 4 * data.tick);
  show(around - span * (around - view.from) / (view.to - view.from), span);
}

const pan = (share) => show(view.from + share * (view.to - view.from), view.to - view.from);

function follow(job, typed = false) {
  view.job = job;
  if (!typed) byId("search").value = job ? job.name : "";
  const route = job ? job.steps : [];
  if (typed && route.length > 0) {
    const from = route[0].setupStart, span = route[route.length - 1].end - from;
    const tooSmall = span < (view.to - view.from) / 4;
    if (tooSmall || from < view.from || from + span > view.to) show(from - span / 2, 2 * span);
  }
  drawChart();
  drawStory();
  drawTable();
}

function toggleCritical(on = !view.critical) {
  view.critical = on;
  byId("critical").setAttribute("aria-pressed", on);
  drawChart();
  drawStory();
}

function point(step, x, y) {
  const tooltip = byId("tooltip");
  view.cursor = step;
  drawCursor();
  tooltip.hidden = !step;
  if (!step) return;
  tooltip.textContent = describe(step);
  const below = y + 18 + tooltip.offsetHeight < innerHeight;
  tooltip.style.left = `${Math.max(4, Math.min(x + 12, document.documentElement.clientWidth - tooltip.offsetWidth - 4))}px`;
  tooltip.style.top = `${below ? y + 18 : y - tooltip.offsetHeight - 24}px`;
}

function moveCursor(step) {
  if (!step) return;
  if (step.start < view.from || step.end > view.to) show((step.start + step.end - view.to + view.from) / 2, view.to - view.from);
  view.cursor = step;
  drawCursor();
  const y = byId("cursor").getBoundingClientRect().top;
  if (y < 70 || y > innerHeight - 60) scrollBy(0, y - innerHeight / 2);
  const area = byId("cursor").getBoundingClientRect();
  point(step, area.left, area.bottom - 8);
}

function neighbour(rows, places) {
  const here = view.cursor;
  if (!here) return steps.find((step) => step.end > view.from);
  if (rows === 0) return here.machine.steps[here.place + places];
  const used = machines.filter((machine) => machine.steps.length > 0);
  const distance = (step) => Math.abs(step.start - here.start);
  return used[used.indexOf(here.machine) + rows]?.steps.reduce((best, step) => (distance(step) < distance(best) ? step : best));
}

const KEYS = {
  ArrowLeft: () => moveCursor(neighbour(0, -1)),
  ArrowRight: () => moveCursor(neighbour(0, 1)),
  ArrowUp: () => moveCursor(neighbour(-1, 0)),
  ArrowDown: () => moveCursor(neighbour(1, 0)),
  Enter: () => follow(view.cursor && view.cursor.job !== view.job ? view.cursor.job : null),
  Escape: () => { point(null); toggleCritical(false); follow(null); },
  "+": () => zoom(2, view.cursor?.start),
  "=": () => zoom(2, view.cursor?.start),
  "-": () => zoom(0.5),
  0: () => show(0, horizon),
  c: () => toggleCritical(),
  C: () => toggleCritical(),
};

function local(event) {
  const area = chart.getBoundingClientRect();
  return [event.clientX - area.left, event.clientY - area.top];
}

chart.onkeydown = (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || !KEYS[event.key]) return;
  event.preventDefault();
  KEYS[event.key]();
};
chart.addEventListener("focus", () => chart.matches(":focus-visible") && moveCursor(view.job?.steps[0] ?? neighbour(0, 0)));
chart.addEventListener("blur", () => point(null));
chart.onpointerleave = (event) => event.pointerType === "mouse" && point(null);
chart.onpointercancel = () => { drag = null; };
chart.onpointerdown = (event) => {
  drag = { x: event.clientX, from: view.from, moved: false };
  chart.setPointerCapture(event.pointerId);
};
chart.onpointermove = (event) => {
  if (drag && (drag.moved || Math.abs(event.clientX - drag.x) > 4)) {
    drag.moved = true;
    point(null);
    show(drag.from + (drag.x - event.clientX) / plotWidth() * (view.to - view.from), view.to - view.from);
  } else {
    point(stepAt(...local(event)), event.clientX, event.clientY);
  }
};
chart.onpointerup = (event) => {
  if (drag && !drag.moved) {
    const step = stepAt(...local(event));
    follow(step && step.job !== view.job ? step.job : null);
    point(step, event.clientX, event.clientY);
  }
  drag = null;
};
chart.ondblclick = (event) => zoom(2, timeAt(local(event)[0]));
chart.addEventListener("wheel", (event) => {
  // The plain wheel keeps scrolling the page, which a tall chart needs.
  if (event.ctrlKey || event.metaKey) zoom(2 ** (-event.deltaY / 200), timeAt(local(event)[0]));
  else if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) pan(event.deltaX / plotWidth());
  else return;
  event.preventDefault();
}, { passive: false });

byId("zoom-in").onclick = () => zoom(2);
byId("zoom-out").onclick = () => zoom(0.5);
byId("pan-left").onclick = () => pan(-0.5);
byId("pan-right").onclick = () => pan(0.5);
byId("fit").onclick = () => show(0, horizon);
byId("critical").onclick = () => toggleCritical();
byId("all-resources").onclick = () => {
  showsAllResources = !showsAllResources;
  offerAllResources();
  measure();
  drawChart();
};
byId("more").onclick = () => (view.job ? follow(null) : drawTable(Infinity));
byId("more-orders").onclick = () => drawOrders(Infinity);
byId("search").oninput = ({ target }) => {
  const text = target.value.trim().toLowerCase();
  const found = text && (jobs.find((job) => job.name === target.value) ?? jobs.find((job) => job.name.toLowerCase() === text)
    ?? jobs.find((job) => job.name.toLowerCase().includes(text))
    ?? jobs.find((job) => job.details.some((detail) => detail.toLowerCase().includes(text))));
  follow(found || null, true);
  if (text && !found) byId("story").textContent = `No job is called “${target.value}”.`;
};
addEventListener("resize", () => {
  if (!data) return;
  measure();
  drawChart();
});
addEventListener("beforeprint", () => data && [drawTable, drawOrders].forEach((draw) => draw(Infinity)));

// A later schedule keeps the zoom and the job that is followed. The long tables can wait while one plan quickly follows another.
function showSchedule(schedule, withPanels = true) {
  const zoomed = data && view.to - view.from < horizon * 0.999;
  readSchedule(schedule);
  machines.forEach(assignLanes);
  view.job = jobs.find((job) => job.name === view.job?.name) ?? null;
  view.cursor = null;
  byId("tooltip").hidden = true;
  measure();
  show(zoomed ? view.from : 0, zoomed ? view.to - view.from : horizon);
  drawLegend();
  offerAllResources();
  drawStory();
  drawTrace();
  if (withPanels) drawPanels();
}
