// Step 2: edit the problem. Each change goes to the server's reader, which takes it or names its faults.
import {
  button,
  byId,
  complain,
  element,
  field,
  fill,
  guarded,
  link,
  list,
  make,
  note,
  section,
  select,
  sentence,
} from "../dom.js";
import { Refusal, send } from "../server.js";
import { isSolving, request, store } from "../store.js";
import { periodColumns, taskColumns } from "./columns.js";
import { parseProblem, toJson } from "./figures.js";
import { Grid } from "./grid.js";
import { NEWEST_FORMAT, settingGroups } from "./settings.js";

const FAULTS_SHOWN = 5;
const node = element("div.stack");
const refused = make("div.refused", { id: "refused", role: "alert" });

/** The problem as edited, and the server's version that it began from. */
let draft;
let version = null;
let sending = 0;
let shape = "";

const forecast = new Grid("forecast", "Forecast", (cells) =>
  change(({ periods }) => {
    for (const { row, column, text, pasted } of cells) {
      while (row >= periods.length) addPeriod(periods);
      column.set(periods[row], text, pasted);
    }
  }),
);

const taskList = new Grid("tasks", "Tasks", (cells) =>
  change(({ tasks }) => {
    if (cells.some(({ row }) => row >= tasks.length))
      throw new Error("that is more rows than there are tasks; add tasks in your file, and open it again");
    cells.forEach(({ row, column, text, pasted }) => column.set(tasks[row], text, pasted));
  }),
);

const addPeriod = (periods) => periods.push({ ...periods.at(-1), name: undefined, maxMoves: undefined });

/** Names the row of a fault whose place is a path in the problem file. */
function describe({ place, cause }) {
  const [, rows, index] = place.match(/(periods|tasks)\[(\d+)\]/) ?? [];
  if (!rows) return sentence(cause);
  return `${rows === "tasks" ? `Task ${draft.tasks[index]?.id}` : draft.periods[index]?.name || `Period ${+index + 1}`}: ${cause}`;
}

/** A refused draft stays on the page, since it may take a second change to make it whole. */
async function change(edit) {
  const next = parseProblem(toJson(draft));
  edit(next);
  draft = { ...next, format: NEWEST_FORMAT };
  show();
  sending++;
  try {
    await request("PUT", () => `problem?version=${version}`, toJson(draft));
    version = store.view.line.version;
    fill(refused);
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    const faults = list("ul", failure.faults.slice(0, FAULTS_SHOWN).map(describe));
    fill(
      refused,
      element("div", element("b", "Not saved yet. Mend this, or discard the change."), faults),
      button("button", "discard", "Discard", load),
    );
  } finally {
    sending--;
  }
}

function control({ id, blank = "", lines, options, set }) {
  const apply = (text) => change((problem) => set(problem, text));
  if (options) return select(`set-${id}`, options, "", apply);
  const input = make(lines ? "textarea" : "input", { id: `set-${id}`, placeholder: blank, autocomplete: "off" });
  input.onchange = guarded(() =>
    apply(input.value).catch((failure) => {
      input.ariaInvalid = "true";
      throw failure;
    }),
  );
  return input;
}

/** Units are labels only, so they are no part of the problem. */
function unitsSection() {
  const { timeUnit, currency } = store.view.line;
  const save = () => request("PUT", "units", { timeUnit: byId("time-unit").value, currency: byId("currency").value });
  const times = [
    ["", "not stated"],
    ["ms", "milliseconds"],
    ["s", "seconds"],
    ["min", "minutes"],
    ["h", "hours"],
  ];
  const money = make("input", {
    id: "currency",
    value: currency,
    maxLength: 8,
    placeholder: "not stated",
    onchange: guarded(save),
  });
  const fields = [
    field("Time unit", select("time-unit", times, timeUnit, save), "Of all times."),
    field("Currency", money, "A sign or a code, such as EUR."),
  ];
  return section(
    "Units",
    note("They label the page and the report; no figure is converted."),
    element("div.fields", fields),
  );
}

function build(groups) {
  const { summary, plantRules } = store.view.line;
  const group = ({ title, help, settings }) =>
    section(
      title,
      note(help),
      element(
        "div.fields",
        settings.map((setting) => field(setting.label, control(setting), setting.help)),
      ),
      title === "Rules" && plantRules.length > 0
        ? element("p", `The plant's own rules apply too: ${plantRules.join(", ")}.`)
        : [],
    );
  fill(
    node,
    refused,
    element(
      "section",
      element(
        "div.controls",
        element("h2", "Forecast ", make("span.note", { id: "size" }, summary)),
        button("button", "add-period", "Add a period", () => change(({ periods }) => addPeriod(periods))),
        button("button", "remove-period", "Remove the last", () => change(({ periods }) => periods.pop())),
        Object.assign(link("solve", "Go on to solve"), { className: "button primary" }),
      ),
      note(
        "Type over a cell, or paste a block from Excel; further rows add periods. Give a demand and the time available for it, or else a cycle time. Most moves limits the tasks that change station going into a period.",
      ),
      forecast.node,
    ),
    element("div.columns", groups.map(group), unitsSection()),
    section(
      "Tasks",
      note(
        "Semicolons divide a list. A list of times goes by period, and one of move costs by the station moved to. A single allowed station pins a task.",
      ),
      taskList.node,
    ),
  );
}

function show() {
  const { timeUnit, currency } = store.view.line;
  const groups = settingGroups(draft, currency);
  const settings = groups.flatMap((group) => group.settings);
  const labels = JSON.stringify([timeUnit, ...settings.map(({ label }) => label)]);
  if (!node.isConnected) return;
  if (labels !== shape) build(groups);
  shape = labels;
  for (const { id, get } of settings) {
    Object.assign(byId(`set-${id}`), { value: get(draft), ariaInvalid: null });
  }
  byId("remove-period").disabled = draft.periods.length === 1;
  forecast.show(periodColumns(draft, timeUnit), draft.periods);
  taskList.show(taskColumns(draft, timeUnit, currency), draft.tasks);
}

async function load() {
  version = store.view.line.version;
  draft = parseProblem(await (await send("GET", "problem")).text());
  fill(refused);
  show();
}

function draw(before) {
  const { line } = store.view;
  if (line.version !== version && sending === 0) guarded(load)();
  else if (before.line.timeUnit !== line.timeUnit || before.line.currency !== line.currency) show();
  if (shape)
    byId("size").textContent = isSolving() ? "A solve is running; stop it before you change anything." : line.summary;
}

function leave() {
  if (refused.hasChildNodes()) complain("Your last change had a fault, and was not saved.");
  [forecast, taskList].forEach((grid) => grid.close());
  node.replaceChildren();
  shape = "";
}

export const set = { title: "Set", node, enter: load, draw, leave };
