// Choosing an operation and moving it, by pointer or by keyboard. The program says whether a move is allowed, and what follows from it.
let selected = null;
let held = null;
const ghost = add(chart, "g", { id: "ghost" });
const selectedOutline = add(byId("cursor").parentNode, "rect", { id: "selected" });

const selectedStep = () => jobs?.find((job) => job.name === selected?.name)?.steps.find((step) => (step.number ?? step.machine.stage) === selected.key);
const isEditable = () => state.plan && !state.search;

function select(step) {
  selected = step && { name: step.job.name, key: step.number ?? step.machine.stage };
  drawSelection();
}

function drawSelection() {
  const step = selectedStep();
  outline(selectedOutline, step);
  byId("selection-tools").hidden = !step || !isEditable();
  byId("selected-text").textContent = step ? `${step.job.name} ${step.machine.isLane ? `at ${data.stages[step.machine.stage]}` : `on ${step.machine.name}`}, ${moment(step.start)} to ${moment(step.end)}`
    : "Drag a bar to another place or machine; with Shift, its whole order follows. Click a bar for more, such as a pin.";
  byId("pin").setAttribute("aria-pressed", step?.pinned === true);
}

const fieldsFor = (step) => ({ job: step.job.index, stage: step.machine.stage, step: step.number ?? 0 });
const middleOf = (step) => (step.start + step.end) / 2;
const firstAfter = (machine, time, moved) => machine.steps.find((step) => step !== moved && middleOf(step) > time);

function move(step, machine, next, wholeOrder) {
  if (machine === step.machine && next === machine.steps[step.place + 1] && !wholeOrder) {
    return drawNotice({ kind: "done", title: "Nothing moved: in this place it starts as early as it can. Drag it past another bar.", lines: [] });
  }
  const stage = machines.filter((other) => other.stage === machine.stage);
  return update("move", {
    ...fieldsFor(step), toStage: machine.stage, machine: machine.isLane ? 0 : stage.indexOf(machine),
    before: next?.job.index ?? -1, beforeStep: next?.number ?? 0, wholeOrder,
  });
}

function moveByKey(key, wholeOrder) {
  inTurn(() => {
    const step = selectedStep();
    const machine = machines[step?.machine.row + ({ ArrowUp: -1, ArrowDown: 1 }[key] ?? 0)];
    if (!machine || (key === "ArrowLeft" && step.place === 0)) return null;
    const next = machine === step.machine ? machine.steps[step.place + (key === "ArrowLeft" ? -1 : 2)] : firstAfter(machine, middleOf(step));
    return move(step, machine, next, wholeOrder);
  }).catch(reportAs("That move is not allowed"));
}

const togglePin = () => inTurn(() => {
  const step = selectedStep();
  return step && update("pin", { ...fieldsFor(step), pinned: !step.pinned });
}).catch(reportAs("That pin is not allowed"));

// Where the held bar would go if it were let go here.
function targetOf(event) {
  const [x, y] = local(event);
  const machine = machineAt(y), time = middleOf(held.step) + timeAt(x) - held.time;
  return machine && { machine, time, next: firstAfter(machine, time, held.step) };
}

function drawGhost(event) {
  const { step } = held, target = targetOf(event);
  ghost.replaceChildren();
  if (!target) return;
  const half = (step.end - step.start) / 2, y = rowTop(target.machine);
  const gap = target.next?.setupStart ?? target.machine.steps.findLast((other) => other !== step)?.end ?? 0;
  add(ghost, "path", { class: "work", fill: data.fills[step.job.group % data.fills.length], d: box(target.time - half, target.time + half, y, BAR) });
  add(ghost, "path", { class: "gap", d: `M${clampedX(gap)} ${y - 5}v${BAR + 10}` });
}

function letGo() {
  held = null;
  ghost.replaceChildren();
}

// These come before the chart's own handlers, which pan and follow.
function intercept(type, handle) {
  chart.parentNode.addEventListener(type, (event) => {
    if (chart.contains(event.target) && handle(event)) event.stopPropagation();
  }, { capture: true });
}

intercept("pointerdown", (event) => {
  const step = event.button === 0 && isEditable() && stepAt(...local(event));
  select(step || null);
  if (!step) return false;
  held = { step, time: timeAt(local(event)[0]), x: event.clientX, y: event.clientY, moved: false };
  chart.setPointerCapture(event.pointerId);
  return true;
});
intercept("pointermove", (event) => {
  if (!held) return false;
  held.moved ||= Math.hypot(event.clientX - held.x, event.clientY - held.y) > 4;
  if (held.moved) {
    point(null);
    drawGhost(event);
  }
  return true;
});
intercept("pointerup", (event) => {
  if (!held) return false;
  const { step, moved } = held, target = targetOf(event);
  letGo();
  if (!moved) follow(step.job === view.job ? null : step.job);
  else if (target) inTurn(() => steps.includes(step) && move(step, target.machine, target.next, event.shiftKey)).catch(reportAs("That move is not allowed"));
  return true;
});
intercept("pointercancel", letGo);
intercept("keydown", (event) => {
  if (event.key === "Escape") {
    letGo();
    select(null);
  }
  if (!isEditable() || !selectedStep()) return false;
  if (event.shiftKey && event.key.startsWith("Arrow")) moveByKey(event.key, event.ctrlKey || event.metaKey);
  else if (event.key.toLowerCase() === "p" && !event.ctrlKey && !event.metaKey) togglePin();
  else {
    view.cursor ??= selectedStep();
    return false;
  }
  event.preventDefault();
  return true;
});
chart.addEventListener("keydown", (event) => event.key.startsWith("Arrow") && select(view.cursor));
chart.addEventListener("focus", () => view.cursor && !selected && select(view.cursor));
chart.addEventListener("drawn", drawSelection);

byId("keys").textContent += " Shift and an arrow moves the operation, with Ctrl its whole order; P pins it; Ctrl+Z undoes.";
document.querySelectorAll("[data-move]").forEach((button) => {
  button.onclick = (event) => moveByKey(button.dataset.move, event.shiftKey);
});
byId("pin").onclick = togglePin;
byId("undo").onclick = () => act("undo");
byId("redo").onclick = () => act("redo");
addEventListener("keydown", (event) => {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || event.target.closest("input, textarea, dialog")) return;
  event.preventDefault();
  act(key === "y" || event.shiftKey ? "redo" : "undo");
});
