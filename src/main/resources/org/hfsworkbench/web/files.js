// Opening a shop, and downloading.
let isChoosing = false;

// Options that have served for one shop are not meant for the next.
let areOptionsSpent = false;


function drawComplaints(parent, lines) {
  const table = add(add(parent, "div", { class: "scroll" }), "table", { class: "complaints" });
  const header = add(add(table, "thead"), "tr"), body = add(table, "tbody");
  ["Where", "What is wrong", "What to do"].forEach((text) => add(header, "th", {}, text));
  for (const line of lines) {
    const row = add(body, "tr");
    [line.place, line.fault, line.cure].forEach((text) => add(row, "td", {}, text ?? ""));
  }
}

function choose(on) {
  isChoosing = on;
  byId("faults").hidden = true;
  drawScreen();
}

function showFaults(error) {
  if (!(error instanceof Refusal)) throw error;
  choose(true);
  const count = error.notice.lines.length;
  byId("faults").hidden = false;
  byId("faults").replaceChildren();
  add(byId("faults"), "h3", {}, count === 1 ? "One thing needs mending" : `${count} things need mending`);
  drawComplaints(byId("faults"), error.notice.lines);
  if (/--(begin|unit|dates|machines|column)/.test(error.message)) {
    add(byId("faults"), "p", { class: "muted" }, "Options such as --begin and --machines are the fields below.");
    byId("options").open = true;
  }
}

async function send(files) {
  await update("new-files", {});
  for (const file of files) await update(`file?name=${encodeURIComponent(file.name)}`, file);
}

const openShop = (steps) => inTurn(steps).then(() => {
  choose(false);
    offerGoals(true);
  areOptionsSpent = true;

}, showFaults);

const openFiles = (files, isFolder = false) => (isFolder || files.length > 0) && !state.search && openShop(async () => {
  if (areOptionsSpent) byId("reading").reset();

  await send(files);
  await update("read", fieldsOf(byId("reading")));
});

// A folder stands for the tables in it.
async function filesOf(entry) {
  if (entry.isFile) return [await new Promise((resolve, reject) => entry.file(resolve, reject))];
  const reader = entry.createReader(), inside = [];
  // A browser hands the entries out in batches, and then an empty one.
  for (let batch; (batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length > 0;) inside.push(...batch);
  return (await Promise.all(inside.filter((each) => each.isFile && /^[^.~].*\.([ct]sv|txt|xls.?|ods)$/i.test(each.name)).map(filesOf))).flat();
}

function takeFrom(input) {
  const files = [...input.files];
  input.value = "";
  return files;
}

async function download(name) {
  byId("downloads").open = false;
  const file = await (await request(deskAddress + name)).blob();
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

byId("files").onchange = () => openFiles(takeFrom(byId("files")));
byId("plan-file").onchange = () => {
  const files = takeFrom(byId("plan-file"));
  inTurn(() => send(files).then(() => update("read-plan", {}))).catch(reportAs("That plan cannot be opened"));
};
byId("reading").oninput = () => { areOptionsSpent = false; };
onSubmit("reading", (fields) => openShop(() => update("read", fields)));
byId("open").onclick = () => choose(true);
byId("back").onclick = () => choose(false);
document.querySelectorAll("[data-example]").forEach((button) => {
  button.onclick = () => openShop(() => update("example", { name: button.dataset.example }));
});
document.querySelectorAll("[data-download]").forEach((button) => {
  button.onclick = () => inTurn(() => download(button.dataset.download)).catch(reportAs("That file cannot be written"));
});
addEventListener("click", (event) => {
  if (!byId("downloads").contains(event.target)) byId("downloads").open = false;
});
addEventListener("dragover", (event) => {
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", async (event) => {
  event.preventDefault();
  document.body.classList.remove("dropping");
  const entries = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  const files = [...event.dataTransfer.files];
  const isFolder = entries.some((entry) => entry.isDirectory);
  openFiles(isFolder ? (await Promise.all(entries.map(filesOf))).flat() : files, isFolder);
});
