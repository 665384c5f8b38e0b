// The sheets as the reader saw them: the role of each column, and the cells at fault.
import { button, element, fill, make, note, scrolling, select } from "../dom.js";
import { count } from "../words.js";

/** @type {Record<string, string>} */
const ROLE_WORDS = { after: "predecessors", station: "station today", "max-moves": "most moves" };
/** @param {string} role */
const wording = (role) => ROLE_WORDS[role] ?? role.replaceAll("-", " ");
/** @type {(column: number) => string} */
const letters = (column) =>
  (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
/** @type {(sheet: SheetPreview, cell: CellAddress) => boolean} */
const holds = (sheet, cell) => cell?.file === sheet.file && (cell.sheet === sheet.name || cell.sheet === "");

const node = element("section.preview");
/** @type {{reading: ReadingView, roles: string[], read: import("./step.js").Read}} */
let shown;

/** @type {(sheet: SheetPreview, column: number) => Part} */
function roleChoice(sheet, column) {
  const { reading, roles, read } = shown;
  const role = sheet.roles[column] ?? "";
  const options = [
    ["", "not used"],
    ...[...new Set([...roles, role])].filter(Boolean).map((each) => [each, wording(each)]),
  ];
  const change = (/** @type {string} */ next) =>
    read("ChooseRole", { sheet: reading.sheets.indexOf(sheet), column, role: next });
  return Object.assign(select(`role-${column}`, options, role, change), {
    ariaLabel: `Column ${letters(column)} holds`,
    className: role ? "used" : "",
  });
}

/** @param {SheetPreview} sheet */
function grid(sheet) {
  const faults = shown.reading.faults.filter(({ cell }) => holds(sheet, cell));
  const columns = Array.from(
    { length: Math.max(...sheet.rows.map(({ cells }) => cells.length)) },
    (_, column) => column,
  );
  /** @param {PreviewRow} row */
  const row = ({ number, cells, unused }) => {
    /** @param {number} column */
    const cell = (column) => {
      const fault = faults.find(({ cell }) => cell.row === number && [column, -1].includes(cell.column));
      return make(
        fault ? "td.at-fault" : "td",
        { id: `at-${number}-${column}`, title: fault?.text ?? "" },
        cells[column] ?? "",
      );
    };
    const role = sheet.turned && sheet.roles[number] ? [" ", element("span.used", wording(sheet.roles[number]))] : [];
    const kind = number === sheet.headerRow ? ".titles" : unused ? ".unused" : "";
    return element(`tr${kind}`, make("th", { scope: "row" }, String(number), role), columns.map(cell));
  };
  const head = columns.map((column) =>
    make("th", { scope: "col" }, letters(column), sheet.turned ? [] : roleChoice(sheet, column)),
  );
  return element(
    "table",
    element("thead", element("tr", element("th", "Row"), head)),
    element("tbody", sheet.rows.map(row)),
  );
}

/** @param {SheetPreview} sheet */
function draw(sheet) {
  const { sheets } = shown.reading;
  /** @type {(each: SheetPreview, i: number) => Part} */
  const tab = (each, i) =>
    button("button.tab", `sheet-${i}`, each.name || each.file, () => draw(each), {
      ariaPressed: String(each === sheet),
    });
  const part =
    sheet.rows.length < sheet.totalRows ? `The first of ${count(sheet.totalRows, "row")}, and any at fault. ` : "";
  const skipped = sheet.rows.some(({ unused }) => unused) ? "Rows that are struck out were not used. " : "";
  fill(
    node,
    element("div.controls", element("h2", "How it was read"), sheets.map(tab)),
    scrolling("The sheet", grid(sheet)),
    note(part, skipped, sheet.turned ? "This table runs across." : "If a column was misread, choose what it holds."),
  );
}

/** @type {(reading: ReadingView, roles: string[], read: import("./step.js").Read) => Part} */
export function preview(reading, roles, read) {
  shown = { reading, roles, read };
  draw(reading.sheets.find((sheet) => reading.faults.some(({ cell }) => holds(sheet, cell))) ?? reading.sheets[0]);
  return node;
}

/** @param {CellAddress} cell */
export function showCell(cell) {
  const sheet = shown.reading.sheets.find((each) => holds(each, cell));
  if (!sheet) return;
  draw(sheet);
  /** @type {Part} */
  const target = node.querySelector(`#at-${cell.row}-${Math.max(0, cell.column)}`);
  if (!target) return;
  target.tabIndex = -1;
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: "center", inline: "center" });
}
