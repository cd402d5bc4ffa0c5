// The schedule, the state of the view, and the small helpers that the other scripts share.
const byId = (id) => document.getElementById(id);
let data, jobs, machines, steps, deliveries, withDeadlines, criticalSteps, beginning, horizon;
const view = { from: 0, to: 0, job: null, critical: false, cursor: null };

function readSchedule(schedule) {
  data = schedule;
  jobs = data.jobs.map(([name, family, group, labels, details], index) => ({ index, name, family, group, labels, details, steps: [], after: [] }));
  machines = data.machines.map(([stage, name, rows, calendar, open, blocked], row) => {
    const machine = { stage, name, row, closed: data.closed[calendar], open, blocked, isLane: data.routes?.unlimited[stage] === true };
    machine.steps = rows.map(([job, setupStart, start, end, lag, setup = start - setupStart, work = end - start, leaves = end], place) =>
      ({ job: jobs[job], machine, place, setupStart, start, end, lag, setup, work, leaves, setupEnd: start, needs: [], pauses: [] }));
    return machine;
  });
  steps = machines.flatMap((machine) => machine.steps);
  steps.forEach((step) => step.job.steps.push(step));
  if (data.routes) readRoutes(data.routes);
  readResources(data.resources);
  Object.entries(data.marks).forEach(([mark, indices]) => indices.forEach((index) => { steps[index][mark] = true; }));
  deliveries = data.deliveries.map(([job, due, lateBy, weight, dueDay]) => Object.assign(jobs[job], { due, lateBy, weight, dueDay }));
  withDeadlines = data.deadlines.map(([job, deadline]) => Object.assign(jobs[job], { deadline }));
  criticalSteps = data.critical.map((index) => steps[index]);
  beginning = data.beginning ?? 0;
  horizon = Math.max(data.makespan - beginning, data.tick) * 1.01;
}

function readRoutes(routes) {
  routes.steps.forEach(([number, title], index) => Object.assign(steps[index], { number, title }));
  jobs.forEach((job) => {
    job.steps.sort((one, other) => one.number - other.number);
    job.after = routes.after[job.index].map((index) => jobs[index]).filter((other) => other.steps.length > 0);
  });
}

const isLateEnd = (step) => step.job.lateBy > 0 && step === step.job.steps.at(-1);
const amount = (value) => String(Math.round(value * 1000) / 1000);
const percent = (share) => (100 * share).toFixed(1) + "%";
const sum = (list, value) => list.reduce((total, item) => total + value(item), 0);

// Clock times are plain local times, carried as UTC so that the reader's time zone cannot shift them.
const clockShift = (time) => sum((data.clockChanges ?? []).filter(([at]) => at <= time), ([, seconds]) => seconds);
const clockMillis = (time) => Math.round(data.clock[0] + (time * data.clock[1] + clockShift(time)) * 1000);
function timeOnClock(millis) {
  const plain = (millis - data.clock[0]) / 1000 / data.clock[1];
  return plain - clockShift(plain - clockShift(plain) / data.clock[1]) / data.clock[1];
}
const dueMoment = (job) => job.dueDay ?? moment(job.due);
function moment(time) {
  if (!data.clock) return amount(time);
  return new Date(clockMillis(time)).toISOString().slice(0, 19).replace("T", " ").replace(/:00$/, "");
}

// Names only ever enter the page as text.
function add(parent, tag, attributes = {}, text = "") {
  const inSvg = tag === "svg" || parent instanceof SVGElement;
  const element = inSvg ? document.createElementNS(byId("chart").namespaceURI, tag) : document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.textContent = text;
  return parent.appendChild(element);
}

const roundStep = (least, steps = data.steps) => steps.find((step) => step >= least * (1 - 1e-9)) ?? least;

function multiples(from, to, step) {
  const values = [];
  for (let i = Math.ceil(from / step - 1e-9); i * step <= to + step * 1e-9; i++) values.push(i * step);
  return values;
}

const DAYS = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", timeZone: "UTC" });

function timeTicks(most) {
  const least = (view.to - view.from) / most;
  if (!data.clock) {
    return multiples(view.from, view.to, Math.max(data.tick, roundStep(least))).map((time) => [time, amount(time)]);
  }
  const day = 86400;
  const step = roundStep(least * data.clock[1], data.clockSteps);
  return multiples(clockMillis(view.from) / 1000, clockMillis(view.to) / 1000, step).map((second, index) => {
    const date = new Date(second * 1000);
    const dayName = DAYS.format(date);
    const time = date.toISOString().slice(11, step < 60 ? 19 : 16);
    const label = step >= day ? dayName : index === 0 || second % day === 0 ? `${dayName} ${time}` : time;
    return [timeOnClock(second * 1000), label];
  });
}
