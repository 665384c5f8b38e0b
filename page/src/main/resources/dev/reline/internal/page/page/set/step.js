// Step 2: edit the problem. The server says which fields and tables there are, and reads what is typed into them.
import { button, byId, changeWatch, element, field, fill, guarded, link, make, note, select } from "../dom.js";
import { act, isSolving, store } from "../store.js";
import { count, sentence } from "../words.js";
import { discard, enter, onEntries, refused, settle, unsaved } from "./entries.js";
import { Grid } from "./grid.js";
import { paste, pasteDialog } from "./paste.js";

const size = make("p.note", { id: "size" });
const sections = element("div.columns");
const node = element(
  "div.stack",
  refused,
  pasteDialog,
  element("div.controls.lead", size, link("solve", "Go on to solve", "a.button.primary")),
  sections,
);
const layoutChanged = changeWatch();
/** @type {Map<string, Grid>} */
const grids = new Map();
/** @type {SetView} */
let view;

const allTables = () => view.sections.flatMap(({ tables }) => tables);
/** @param {string} id */
const tableOf = (id) => allTables().find((each) => each.id === id);
/** @type {(action: () => Promise<void>) => Promise<void>} Rows keep their places while an entry is not saved. */
const whenSaved = async (action) => ((await settle()) ? action() : undefined);

/** @param {RowView} row */
const nameOf = ({ cells, blanks }) => cells[0] || blanks[0];

/** @param {FieldView} setting */
function control({ id, control: kind, options }) {
  const choices = options.map(({ value, label }) => [value, label]);
  const input =
    kind === "CHOICE"
      ? select(`set-${id}`, choices, "")
      : make(kind === "LINES" ? "textarea" : "input", { id: `set-${id}`, autocomplete: "off" });
  input.onchange = guarded(() => {
    input.dataset.shown = input.value;
    return enter([{ entry: { field: id, row: 0, text: input.value }, label: input.labels[0].textContent }]);
  });
  return input;
}

/** @param {string} id @param {string} title */
function newGrid(id, title) {
  return new Grid(id, title, {
    enter(cells) {
      const { columns, rows } = tableOf(id);
      return enter(
        cells.map(({ row, column, text }) => ({
          entry: { field: columns[column].id, row, text },
          label: `${columns[column].label} of ${nameOf(rows[row])}`,
        })),
      );
    },
    choose: () => drawButtons(tableOf(id)),
    paste: (block) => whenSaved(() => paste({ ...block, table: id, mode: "UNSAID" }, tableOf(id))),
  });
}

/** @param {TableView} table @param {string} title */
function tablePart({ id, noun }, title) {
  const grid = grids.get(id) ?? newGrid(id, title);
  grids.set(id, grid);
  /** @param {number} row */
  const insert = (row) =>
    act("InsertRow", { table: id, row }, { renumbers: row < tableOf(id).rows.length }).then(() => grid.goTo(row));
  const remove = () => act("RemoveRows", { table: id, first: grid.range().top, last: grid.range().bottom });
  /** @type {(verb: string, text: string, action: () => Promise<void>, tip: string) => Part} */
  const offer = (verb, text, action, tip) =>
    button("button.small", `${verb}-${noun}`, text, () => whenSaved(action), { title: tip });
  return [
    grid.node,
    element(
      "div.controls.rows",
      offer("add", `Add a ${noun}`, () => insert(tableOf(id).rows.length), "At the end"),
      offer("insert", "Insert", () => insert(grid.range().top), `A ${noun} above the chosen one`),
      offer("remove", "Remove", remove, "Undo brings it back"),
    ),
  ];
}

/** @param {SectionView} part */
function sectionOf({ title, help, wide, fields, tables }) {
  const { plantRules } = store.view.line;
  return element(
    wide ? "section.wide" : "section",
    element("h2", title),
    note(help),
    tables.flatMap((table) => tablePart(table, title)),
    fields.length > 0
      ? element(
          "div.fields",
          fields.map((each) => field(each.label, control(each), each.help)),
        )
      : [],
    title === "Rules" && plantRules.length > 0
      ? element("p", `The plant's own rules apply too: ${plantRules.join(", ")}.`)
      : [],
  );
}

/** What the user is still typing stays as it is. @param {FieldView} setting */
function drawField({ id, label, text, blank }) {
  const input = byId(`set-${id}`);
  const held = unsaved.at(id, 0);
  const shown = held?.text ?? text;
  const typing = input === document.activeElement && input.value !== input.dataset.shown;
  if (!typing && input.value !== shown) input.value = shown;
  if (!typing) input.dataset.shown = shown;
  input.labels[0].textContent = label;
  Object.assign(input, { placeholder: blank, ariaInvalid: held?.fault ? "true" : null });
}

/** A grid shows its chosen rows only while it has the focus, so the buttons name them. @param {TableView} table */
function drawButtons({ id, noun, rows }) {
  const { top, bottom } = grids.get(id).range();
  const name = rows[top] && nameOf(rows[top]);
  const removed = bottom > top ? count(bottom - top + 1, noun) : name;
  Object.assign(byId(`insert-${noun}`) ?? {}, { hidden: !name, textContent: `Insert above ${name}` });
  Object.assign(byId(`remove-${noun}`) ?? {}, { hidden: !name, textContent: `Remove ${removed}` });
}

/** @param {TableView} table */
function drawTable(table) {
  const { id, columns, rows } = table;
  const cells = rows.map(({ cells: texts, blanks }, row) =>
    columns.map((column, i) => {
      const held = unsaved.at(column.id, row);
      return { text: held?.text ?? texts[i], blank: blanks[i], fault: sentence(held?.fault ?? "") };
    }),
  );
  grids.get(id).show(columns, cells);
  drawButtons(table);
}

function draw() {
  view = store.view.set ?? view;
  if (!view || !node.isConnected) return;
  if (layoutChanged(view.sections.map(({ fields, tables }) => [...fields, ...tables].map(({ id }) => id)))) {
    grids.forEach((grid) => grid.close());
    fill(sections, view.sections.map(sectionOf));
  }
  view.sections.flatMap(({ fields }) => fields).forEach(drawField);
  allTables().forEach(drawTable);
  sections.inert = isSolving();
  size.textContent = isSolving() ? "A solve is running; stop it before you change anything." : store.view.line.summary;
}

function leave() {
  grids.forEach((grid) => grid.close());
  pasteDialog.close();
}

onEntries(draw);

/** @type {Step} */
export const set = { title: "Set", node, draw, leave, settle, discard };
