// What happens during a day: time passes, orders come and go, and machines break down.

// A thousandth of an hour is more than a second, so there the seconds mean nothing.
function momentField(time) {
  if (!data.clock) return amount(time);
  const rounded = data.clock[1] > 60 ? timeOnClock(Math.round(clockMillis(time) / 60_000) * 60_000) : time;
  return moment(rounded).replace(" ", "T");
}

let isNowTyped = false;

// Whoever has typed a now means it, even without pressing Set.
const takeTypedNow = () => isNowTyped && setNow(fieldsOf(byId("now")));

function setNow(fields) {
  isNowTyped = false;
  return update("now", fields);
}

function drawAmendments() {
  byId("amendments").replaceChildren();
  state.shop.amendments.forEach((text, amendment) => {
    add(add(byId("amendments"), "li", {}, text), "button", { "aria-label": `Take back: ${text}` }, "×").onclick = () => act("take-back", { amendment }, "That cannot be taken back");
  });
}

function drawNow() {
  if (isNowTyped) return;
  byId("freeze-title").textContent = state.shop.unit ? `Freeze, ${state.shop.unit}` : "Freeze for";


  const { now, freeze } = byId("now").elements;
  document.querySelectorAll("[data-moment]").forEach((input) => {
    input.type = data.clock ? "datetime-local" : "text";
    input.placeholder = "A time from the beginning";
  });
  now.value = data.now === undefined && !data.clock ? "" : momentField(data.now ?? 0);
  freeze.value = data.now === undefined || state.plan.freeze === 0 ? "" : amount(state.plan.freeze);
  byId("clear-now").disabled = data.now === undefined;
}

function openDialog(form) {
  form.querySelector(".complaint").textContent = "";
  form.parentNode.showModal();
}

// A refusal stays in the dialog, so that nothing has to be typed again.
function sendFrom(form, step) {
  return inTurn(step).then(() => true, (error) => {
    form.querySelector(".complaint").textContent = error.message;
    return false;
  });
}

const submitDialog = async (id, fields) => (await sendFrom(byId(id), () => update(id, fields))) && byId(id).parentNode.close();

const copyTimes = () => sendFrom(byId("order"), async () => {
  const ask = async (what) => (await request(`${deskAddress}${what}?name=${encodeURIComponent(byId("order").elements.like.value)}`)).json();
  const [times, places] = await Promise.all([ask("order"), ask("order-places")]);
  byId("order-times").replaceChildren();
  add(byId("order-times"), "legend", {}, `Time at each stage${state.shop.unit ? `, in ${state.shop.unit}` : ""}; empty skips it`);
  places.forEach((place, index) =>
    add(add(byId("order-times"), "label", {}, place), "input", { name: "times", inputmode: "decimal", value: times[index] || "" }));
});

function beforeOpening(id, open) {
  byId(id).onclick = () => inTurn(takeTypedNow).then(open, reportAs("That cannot be now"));
}

beforeOpening("add-order", () => {

  const { name, like, due } = byId("order").elements;
  fillChoices(like, jobs.filter((job) => !state.plan.outdated || !state.shop.amendments.includes(`cancelled ${job.name}`)).map((job) => [job.name, job.name]));
    like.selectedIndex = Math.max(0, [...like.options].findIndex((option) => option.value === selected?.name));
  name.value = "";
  due.value = "";
  copyTimes();
    openDialog(byId("order"));
});
byId("order").elements.like.onchange = copyTimes;
onSubmit("order", (fields) => submitDialog("order", { ...fields, times: new FormData(byId("order")).getAll("times"), deadline: "deadline" in fields }));

beforeOpening("add-breakdown", () => {
  const { machine, from, to } = byId("breakdown").elements;
  fillChoices(machine, state.shop.stages.flatMap((stage, index) => [
    ...stage.machines.map((name, number) => [`${index} ${number}`, name]),
    ...(stage.machines.length > 1 ? [[`${index} -1`, `All of ${stage.name}`]] : []),
  ]));
  from.value = momentField(data.now ?? 0);
  to.value = data.clock ? momentField((data.now ?? 0) + 7200 / data.clock[1]) : "";
    openDialog(byId("breakdown"));
});
onSubmit("breakdown", (fields) => {
  const [stage, machine] = fields.machine.split(" ");
  submitDialog("breakdown", { ...fields, stage, machine });
});

byId("now").oninput = () => { isNowTyped = true; };
onSubmit("now", (fields) => inTurn(() => setNow(fields)).catch(reportAs("That cannot be now")));
byId("clear-now").onclick = () => inTurn(() => setNow({})).catch(reportAs("Now cannot be cleared"));
byId("cancel-order").onclick = () => act("cancel", { name: selected.name }, "That order cannot be cancelled");
document.querySelectorAll("[data-closes]").forEach((button) => {
  button.onclick = () => button.closest("dialog").close();
});
