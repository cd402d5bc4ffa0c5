// Talks to the program. All that the page shows comes from there, so a reload loses nothing.
let deskAddress = "";
let state = { key: "" };
let latestStep = Promise.resolve();

class Refusal extends Error {
  constructor(notice) {
    super(notice.lines.map((line) => line.text).join("\n"));
    this.notice = notice;
  }
}

async function request(path, body) {
  const options = body === undefined ? {} : { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) };
  const answer = await fetch(path, options).catch(() => null);
  byId("offline").hidden = answer !== null && answer.status !== 403;
  if (answer?.ok) return answer;
  if (answer?.status === 404) location.reload();
  const told = answer?.headers.get("Content-Type")?.startsWith("application/json");
  throw new Refusal(told ? (await answer.json()).notice : { lines: [{ text: "The program did not answer.", fault: "The program did not answer." }] });
}

async function update(path, body) {
  const answer = await request(`${deskAddress}${path}${path.includes("?") ? "&" : "?"}shown=${state.key}`, body);
  render(await answer.json());
}

// Steps run one after the other, so that a quick second one builds on the first.
function inTurn(step) {
  const done = latestStep.then(step);
  latestStep = done.catch(() => {});
  return done;
}

function reportAs(title) {
  return (error) => {
    if (!(error instanceof Refusal)) throw error;
    drawNotice({ kind: "refused", title, lines: error.notice.lines });
  };
}

const act = (action, fields = {}, refusedAs = "That did not work") => inTurn(() => update(action, fields)).catch(reportAs(refusedAs));

async function watchSearch() {
  while (state.search) await inTurn(() => update("state"));
}

// A duplicated tab gets a copy of this storage while the first is still open, and must then have a desk of its own.
async function takeDesk() {
  const answer = await request("desks", { last: sessionStorage.getItem("desk") ?? "", resumes: sessionStorage.getItem("open") !== "yes" });
  const { desk } = await answer.json();
  sessionStorage.setItem("desk", desk);
  sessionStorage.setItem("open", "yes");
  deskAddress = `desks/${desk}/`;
}
addEventListener("pagehide", () => sessionStorage.setItem("open", "no"));
addEventListener("pageshow", (event) => event.persisted && location.reload());

const fieldsOf = (form) => Object.fromEntries(new FormData(form));

function onSubmit(id, send) {
  byId(id).onsubmit = (event) => {
    event.preventDefault();
    send(fieldsOf(byId(id)));
  };
}

function fillChoices(select, choices) {
  const chosen = select.value;
  select.replaceChildren();
  choices.forEach(([value, text]) => add(select, "option", { value }, text));
  if (choices.some(([value]) => value === chosen)) select.value = chosen;
}
