// Draws the desk from the program's latest answer.
const MOST_NAMED = 6;
const SOLVERS = { auto: "the best", ga: "search only", cpsat: "exact", milp: "the paper's exact model" };
let panelsTimer = 0;

const plural = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
const some = (names) => names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "");

function drawNotice({ kind, title, lines }) {
  const notice = byId("notice");
  notice.className = kind;
  notice.replaceChildren();
  add(notice, "strong", {}, title);
  lines.forEach((line) => add(notice, "span", {}, line.text));
}

function cost() {
  const changed = goalsHere().filter(({ key }) => state.earlier && state.plan.measures[key] !== state.earlier[key]);
  return changed.map(({ key, title }) => `${title} ${signed(state.plan.measures[key] - state.earlier[key])}`).join(" · ") || "No measure has changed.";
}

function changedOrders() {
  return Object.entries(state.changes ?? {}).filter(([, names]) => names.length > 0).map(([kind, names]) =>
    (kind === "shifted" ? `${plural(names.length, "order")} only shifted in time` : kind === "moved" ? `${plural(names.length, "order")} moved` : `${kind}: ${some(names)}`)).join(" · ");
}

function latestNotice() {
  const { notice, plan, shop } = state;
  const line = (text) => (text ? [{ text }] : []);
  if (state.search) return { kind: "done", title: state.search.isFront ? "Searching for the front…" : "Searching…", lines: [] };
  if (!plan || notice.kind === "refused") return notice;
    const latest = Math.max(...state.kept.map((other) => other.now));
  if (plan.now < latest) {
    return { kind: "warning", title: `${plan.name} does not know that it is ${moment(latest)} by now`, lines: line("Solving from it may move work that has started. To go on with the day, show the latest plan again.") };
  }
  if (plan.outdated) return { kind: "warning", title: "The shop has changed since this plan was made; replan to take that in", lines: line(some(shop.amendments.toReversed())) };
  return { ...notice, title: notice.title || plan.name, lines: [...line(notice.title === "Moved" ? cost() : changedOrders()), ...notice.lines] };
}

function drawReading(parent) {
  const { reading, warnings, stages } = state.shop;
  parent.replaceChildren();
  const list = add(parent, "ul");
  const parts = reading ? reading.replace(/^read .*?: /, "").split("; ") : [`stages ${some(stages.map((stage) => stage.name))}`];
  parts.forEach((part) => add(list, "li", {}, part));
  warnings.forEach((warning) => add(parent, "p", { class: "alert" }, warning.text));
}

function drawShop() {
  const { name, orders, stages, warnings } = state.shop;
  const size = `${plural(orders, "order")}, ${plural(stages.length, "stage")}, ${plural(sum(stages, (stage) => stage.machines.length), "machine")}`;
  document.title = `${name} · HFS Workbench`;
  byId("shop-name").textContent = name;
  add(byId("shop-name"), "small", { class: "muted" }, size);
  byId("about-title").textContent = "How it was read" + (warnings.length > 0 ? ` (${plural(warnings.length, "warning")})` : "");
  drawReading(byId("about-body"));
  drawReading(byId("unsolved"));
  byId("unsolved").prepend(add(byId("unsolved"), "h2", {}, "This is how the shop was read"));
  add(byId("unsolved"), "p", { class: "muted" }, "If that is right, choose a goal and press Solve.");
    fillChoices(byId("solve").elements.solver, state.shop.solvers.map((solver) => [solver, `${solver}: ${SOLVERS[solver] ?? "the paper's, for the makespan"}`]));
  drawAmendments();
  const hasModel = state.shop.solvers.includes("milp");
  byId("model-title").textContent = hasModel ? "Model for other solvers" : "No model: it cannot hold plant rules";
  byId("model-title").parentNode.disabled = !hasModel;
  offerGoals(byId("solve").elements.goal.length === 0);
}

function drawScreen() {
  const showsDesk = Boolean(state.shop) && !isChoosing;
  byId("welcome").hidden = showsDesk;
  byId("desk").hidden = !showsDesk;
  byId("commands").hidden = !showsDesk;
  byId("back").hidden = !state.shop;
  ["plan", "comparing", "details", "measures", "today", "steadiness"].forEach((id) => { byId(id).hidden = !state.plan; });
  byId("unsolved").hidden = Boolean(state.plan);
  if (showsDesk && state.plan) drawPlan();
}

function drawPlan() {
  showSchedule(state.chart, false);
  drawMeasures();
  drawKept();
  drawFront();
  drawNow();
  clearTimeout(panelsTimer);
  panelsTimer = setTimeout(drawPanels, state.search ? 1500 : 250);
}

function drawControls() {
  const running = state.search;
  byId("undo").disabled = Boolean(running) || !state.canUndo;
  byId("redo").disabled = Boolean(running) || !state.canRedo;
  byId("open").disabled = Boolean(running);
  ["today", "trade", "comparing", "downloads", "open-plan"].forEach((id) => { byId(id).inert = Boolean(running); });
  byId("run").hidden = Boolean(running);
  byId("run").textContent = state.plan?.outdated || (state.plan && data.now !== undefined) ? "Replan" : state.plan ? "Solve again" : "Solve";
  byId("stop").hidden = byId("progress").hidden = !running;
  byId("progress").value = running ? Math.min(1, running.elapsed / (running.seconds || 1)) : 0;
}

function render(next) {
  const isSame = next.key === state.key;
    const shopOf = (known) => JSON.stringify([known.shop, Boolean(known.plan)]);
  const isOtherShop = shopOf(next) !== shopOf(state);
  state = isSame ? { ...state, search: next.search } : next;
    if (!isSame) {
    isNowTyped &&= !isOtherShop;

    letGo();
        if (state.shop && isOtherShop) drawShop();
    drawScreen();
    drawNotice(latestNotice());
  }
  drawControls();
}

// The form's choices are the only thing that the program does not know.
function recallChoices() {
  const choices = JSON.parse(sessionStorage.getItem("choices") ?? "{}");
  Object.entries(state.shop ? choices : {}).forEach(([name, value]) => { byId("solve").elements[name].value = value; });
  if (state.shop) offerGoals(false);
  addEventListener("pagehide", () => state.shop && sessionStorage.setItem("choices", JSON.stringify(fieldsOf(byId("solve")))));
}

inTurn(() => takeDesk().then(() => update("state"))).then(recallChoices).then(watchSearch).catch(reportAs("The page could not begin"));
