// Step 1: drop files, see how they were read, and settle what is unclear.
import { announce, button, byId, element, fill, guarded, list, make, note, section, sentence } from "../dom.js";
import { ask } from "../server.js";
import { refresh, store } from "../store.js";
import { optionsForm, wantedOptions, withOptions } from "./options.js";
import { preview, showCell } from "./preview.js";

const SAVED_SHOWN = 6;
const node = element("div.stack");

async function load(method, route, content) {
  node.ariaBusy = "true";
  try {
    show(await ask(method, `open${route}`, content));
  } finally {
    node.ariaBusy = null;
  }
}

/** Loads, and leads the keyboard to the outcome. */
async function read(method, route, content) {
  await load(method, route, content);
  (byId("accept") ?? byId("reading"))?.focus();
}

const upload = (slot, file) => read("PUT", `/files/${slot}?name=${encodeURIComponent(file.name)}`, file);
const choose = (chosen) => read("PUT", "/choices", { arguments: chosen });

async function begin(route) {
  await load("POST", route);
  await refresh();
  location.hash = store.view.plan ? "adjust" : "set";
}

function dropZone(slot, title, help, name) {
  const input = make("input.unseen", {
    id: `${slot}-file`,
    type: "file",
    onchange: guarded(() => input.files[0] && upload(slot, input.files[0])),
  });
  const label = make(
    "label",
    { htmlFor: input.id },
    element("b", title),
    name ? element("span.file", name) : element("span.note", help),
  );
  const remove = name
    ? [
        button("button", `remove-${slot}`, "Remove", () => load("DELETE", `/files/${slot}`), {
          ariaLabel: `Remove ${name}`,
        }),
      ]
    : [];
  const zone = element(name ? "div.drop.filled" : "div.drop", input, label, remove);
  zone.dataset.slot = slot;
  zone.ondragover = () => zone.classList.add("over-drop");
  zone.ondragleave = () => zone.classList.remove("over-drop");
  return zone;
}

/** A file may land anywhere on the page. Of two, the second is the demand. */
async function onDrop(event) {
  const [first, second] = event.dataTransfer.files;
  if (!first) return;
  event.preventDefault();
  location.hash = "open";
  await upload(second ? "tasks" : (event.target.closest(".drop")?.dataset.slot ?? "tasks"), first);
  if (second) await upload("demand", second);
}

function outcome(reading) {
  const { summary, faults, offers, warnings, notes } = reading;
  const asking = offers.length > 0 || wantedOptions(reading).length > 0;
  const plain = (text) => {
    const place = reading.demandFile ? text : text.replace(`${reading.taskFile}: `, "");
    // Buttons and fields stand in for the reader's advice on options.
    return sentence(asking ? place.replace(/; (to change that, )?give --.*/s, "") : place);
  };
  const fault = ({ text, cell }, i) => [
    plain(text),
    " ",
    ...(cell ? [button("button.small", `cell-${i}`, "Show the cell", () => showCell(cell))] : []),
  ];
  const offer = ({ label, arguments: more }, i) =>
    button(summary ? "button.offer" : "button.offer.primary", `offer-${i}`, sentence(label || more.join(" ")), () =>
      choose(withOptions(reading.arguments, more)),
    );
  const question = offers.length > 0 ? "Which is meant?" : "Something is missing";
  const title = summary ? `Read: ${summary}` : asking ? question : "This cannot be read yet";
  const accept = summary ? [button("button.primary", "accept", "Use this line", () => begin("/accept"))] : [];
  announce(title);
  return make(
    summary || asking ? "section" : "section.alert",
    { id: "reading", tabIndex: -1 },
    element("div.controls", element("h2", title), accept),
    list("ul.faults", faults.map(fault)),
    list("ul.warnings", warnings.map(plain)),
    offers.length > 0 ? element("div.controls", offers.map(offer)) : [],
    list("ul.note", notes.map(sentence)),
    optionsForm(reading, choose),
  );
}

const card = (id, title, text, action) =>
  button("button.card", id, [element("b", title), element("span.note", text)], action);

function show({ reading, roles, examples, saved }) {
  const when = (millis) => new Date(millis).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const example = ({ id, title, description }) =>
    card(`example-${id}`, title, description, () => read("POST", `/examples/${id}`));
  const earlier = ({ id, name, savedAt }) =>
    card(`saved-${id}`, name || id, `${when(savedAt)}, in ${id}`, () => begin(`/saved/${encodeURIComponent(id)}`));
  const older = saved.slice(SAVED_SHOWN).map(earlier);
  fill(
    node,
    section(
      "Open your line",
      element(
        "div.drops",
        dropZone(
          "tasks",
          "Task file",
          "Drop it here, or click to choose: a workbook, a CSV or text table, JSON, .alb or .IN2.",
          reading.taskFile,
        ),
        dropZone(
          "demand",
          "Demand file, if you have one",
          "A table of periods, with their demand or cycle time.",
          reading.demandFile,
        ),
      ),
    ),
    reading.taskFile ? outcome(reading) : [],
    reading.sheets.length > 0 ? preview(reading, roles, choose) : [],
    section("Or try an example", element("div.cards", examples.map(example))),
    saved.length === 0
      ? []
      : section(
          "Or go on with earlier work",
          element("div.cards", saved.slice(0, SAVED_SHOWN).map(earlier)),
          older.length > 0 ? element("details", element("summary", "Older"), element("div.cards", older)) : [],
          (store.view.line?.warnings ?? []).map((warning) => note(warning)),
        ),
  );
}

addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", guarded(onDrop));

export const open = { title: "Open", node, enter: () => node.ariaBusy || load("GET", ""), draw() {} };
