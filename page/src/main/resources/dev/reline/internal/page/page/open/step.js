// Step 1: drop files, see how they were read, and settle what is unclear.
import { announce, button, byId, changeWatch, element, fill, guarded, list, make, note, section } from "../dom.js";
import { act, store, upload } from "../store.js";
import { sentence } from "../words.js";
import { optionsForm, wantedOf } from "./options.js";
import { preview, showCell } from "./preview.js";

/** @typedef {<Name extends keyof Actions>(name: Name, content: Actions[Name]) => Promise<void>} Read */

const SAVED_SHOWN = 6;
const node = element("div.stack");
const changed = changeWatch();

/** Waits for the reader, and leads the keyboard to the outcome. @param {Promise<unknown>} reading */
async function busy(reading) {
  node.ariaBusy = "true";
  await reading.finally(() => Object.assign(node, { ariaBusy: null }));
  (byId("update") ?? byId("open-plan") ?? byId("accept") ?? byId("reading"))?.focus();
}

/** @type {Read} */
const read = (name, content) => busy(act(name, content));

/** @type {Read} */
async function begin(name, content) {
  await act(name, content, { renumbers: true });
  location.hash = store.view.plan && !name.endsWith("FromFiles") ? "adjust" : "set";
}

/** Of several files, and of one that lands outside the boxes, the content decides. @type {(files: File[], box?: string) => Promise<void>} */
function take(files, box = "") {
  const drop = crypto.randomUUID();
  return busy(Promise.all(files.map((file) => upload(file, files.length > 1 ? "" : box, drop))));
}

/** @type {(slot: RemoveFile["slot"], title: string, help: string, name: string) => Part} */
function dropZone(slot, title, help, name) {
  const id = slot.toLowerCase();
  const input = make("input.unseen", { id: `${id}-file`, type: "file", multiple: true });
  input.onchange = guarded(() => take([...input.files], slot));
  const label = make(
    "label",
    { htmlFor: input.id },
    element("b", title),
    name ? element("span.file", name) : element("span.note", help),
  );
  const remove = button("button", `remove-${id}`, "Remove", () => act("RemoveFile", { slot }), {
    ariaLabel: `Remove ${name}`,
  });
  const zone = element(name ? "div.drop.filled" : "div.drop", input, label, name ? remove : []);
  zone.dataset.slot = slot;
  zone.ondragover = () => zone.classList.add("over-drop");
  zone.ondragleave = () => zone.classList.remove("over-drop");
  return zone;
}

/** @param {DragEvent} event */
async function onDrop(event) {
  const files = [...event.dataTransfer.files];
  if (files.length === 0) return;
  event.preventDefault();
  location.hash = "open";
  await take(files, /** @type {Part} */ (/** @type {Part} */ (event.target).closest(".drop"))?.dataset.slot);
}

/** Offers what the files can do for the open line. @type {(view: OpenView) => Child} */
function forOpenLine({ update, planAlone, reading }) {
  const { name, scenarios, inView } = store.view.line;
  const target = scenarios.length > 1 ? `${name}, ${scenarios.find(({ id }) => id === inView).name}` : name;
  /** @type {(id: string, title: string, offer: Child, ...children: Child[]) => Part} */
  const box = (id, title, offer, ...children) =>
    make("section", { id }, element("div.controls", element("h2", title), offer), ...children);
  if (planAlone) {
    const offer = button("button.primary", "open-plan", "Open the plan", () => begin("OpenPlan", {}));
    return box(
      "plan-offer",
      `A plan for ${target}`,
      offer,
      note("It is checked and priced here, and replaces no other plan."),
    );
  }
  if (!update) return [];
  if (update.fault)
    return box("update-offer", `This cannot update ${target}`, [], element("p", sentence(update.fault)));
  const kept = [!reading.taskFile && "tasks", !reading.demandFile && "forecast", "costs", "rules"].filter(Boolean);
  const offer = button("button.primary", "update", `Update it, and keep its ${kept.join(", ")} and plan`, () =>
    begin("UpdateFromFiles", {}),
  );
  const replace = button("button", "replace", "Take all from the file, and keep only the plan", () =>
    begin("ReplaceFromFiles", {}),
  );
  const offers = element("div.controls", offer, reading.summary ? replace : []);
  const changes = update.changes.length > 0 ? list("ul", update.changes) : note("The update would change nothing.");
  return box(
    "update-offer",
    `${reading.taskFile ? "Changed tasks" : "A forecast"} for ${target}?`,
    offers,
    changes,
    list("ul.warnings", update.warnings.map(sentence)),
  );
}

/** @param {OpenView} view */
function outcome({ reading, update }) {
  const { summary, faults, offers, warnings, notes } = reading;
  const asking = offers.length > 0 || wantedOf(reading).length > 0;
  const updates = update && !update.fault;
  /** @param {string} text */
  const plain = (text) => sentence(reading.demandFile ? text : text.replace(`${reading.taskFile}: `, ""));
  /** @type {(fault: FaultView, i: number) => Child} */
  const fault = ({ text, cell }, i) => [
    `${plain(text)} `,
    ...(cell ? [button("button.small", `cell-${i}`, "Show the cell", () => showCell(cell))] : []),
  ];
  /** @type {(label: string, index: number) => Part} */
  const offer = (label, index) =>
    button(summary ? "button.offer" : "button.offer.primary", `offer-${index}`, sentence(label), () =>
      read("TakeOffer", { index }),
    );
  const question =
    offers.length > 0 ? "Which is meant?" : updates ? "Or start a separate line" : "Something is missing";
  const title = summary ? `Read: ${summary}` : asking ? question : "This cannot be read yet";
  const use = updates ? "Start a separate line" : reading.planFile ? "Use this line and plan" : "Use this line";
  const accept = button(updates ? "button" : "button.primary", "accept", use, () => begin("UseFiles", {}));
  announce(title);
  return make(
    summary || asking ? "section" : "section.alert",
    { id: "reading", tabIndex: -1 },
    element("div.controls", element("h2", title), summary ? accept : []),
    list("ul.faults", faults.map(fault)),
    list("ul.warnings", warnings.map(plain)),
    offers.length > 0 ? element("div.controls", offers.map(offer)) : [],
    list("ul.note", notes.map(sentence)),
    optionsForm(reading, read),
  );
}

/** @type {(id: string, title: string, text: string, action: () => unknown) => Part} */
const card = (id, title, text, action) =>
  button("button.card", id, [element("b", title), element("span.note", text)], action);

/** @param {SavedLine[]} saved */
function earlierWork(saved) {
  const cards = saved.map(({ id, name, savedAt }) => {
    const when = new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
    return card(`saved-${id}`, name || id, `${when}, in ${id}`, () => begin("Resume", { id }));
  });
  const older = element("details", element("summary", "Older"), element("div.cards", cards.slice(SAVED_SHOWN)));
  return section(
    "Or go on with earlier work",
    element("div.cards", cards.slice(0, SAVED_SHOWN)),
    cards.length > SAVED_SHOWN ? older : [],
  );
}

function draw() {
  const { open: view, line } = store.view;
  if (!view || !changed(view, line?.inView)) return;
  const { reading, roles, examples, saved } = view;
  const zones = [
    dropZone(
      "TASKS",
      "Task file",
      "Drop it here, or click to choose: a workbook, a CSV or text table, JSON, .alb or .IN2.",
      reading.taskFile,
    ),
    dropZone(
      "DEMAND",
      "Demand file, if you have one",
      "A table of periods, with their demand or cycle time.",
      reading.demandFile,
    ),
    dropZone("PLAN", "Plan, if you have one", "A plan's workbook, JSON or report.", reading.planFile),
  ];
  const tries = examples.map(({ id, title, description }) =>
    card(`example-${id}`, title, description, () => read("TryExample", { id })),
  );
  fill(
    node,
    section("Open your line", element("div.drops", zones)),
    line ? forOpenLine(view) : [],
    reading.taskFile && !view.planAlone ? outcome(view) : [],
    reading.sheets.length > 0 && !view.planAlone ? preview(reading, roles, read) : [],
    section("Or try an example", element("div.cards", tries)),
    saved.length > 0 ? earlierWork(saved) : [],
  );
}

addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", guarded(onDrop));

/** @type {Step} */
export const open = { title: "Open", node, draw };
