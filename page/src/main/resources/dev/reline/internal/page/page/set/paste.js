// A pasted block goes to the server's reader, and what it took is shown before it is saved.
import { button, element, fill, list, make, note, scrolling, table } from "../dom.js";
import { act, ask, store } from "../store.js";
import { count, sentence, spaced } from "../words.js";

const ROWS_SHOWN = 200;
const NAMES_SHOWN = 8;

export const pasteDialog = make("dialog", { id: "paste", ariaLabel: "What the paste would save" });

/** Rows that differ from those in view are marked, and in a long table shown alone. @type {(now: TableView, was: TableView) => Part} */
function rowsOf({ columns, rows }, was) {
  const known = new Set(was.rows.map(({ cells }) => JSON.stringify(cells)));
  const isFresh = (/** @type {RowView} */ { cells }) => !known.has(JSON.stringify(cells));
  return table(
    columns.map(({ label, figures }, i) => ({
      heading: label,
      figures,
      cell: ({ cells, blanks }) =>
        element(cells[i] ? "span" : "span.derived", figures ? spaced(cells[i] || blanks[i]) : cells[i] || blanks[i]),
    })),
    rows.length > ROWS_SHOWN ? rows.filter(isFresh).slice(0, ROWS_SHOWN) : rows,
    (row) => (isFresh(row) ? ".fresh" : ""),
  );
}

/** @type {(block: PastedBlock, grid: TableView) => Promise<void>} */
export async function paste(block, grid) {
  const { mode, result, removed, notes, faults } = await ask("PreviewPaste", { block });
  const seen = store.view.version;
  const { noun } = grid;
  const save = () => {
    pasteDialog.close();
    return act("Paste", { block: { ...block, mode } }, { seen });
  };
  const other = button(
    "button",
    "paste-mode",
    mode === "REPLACE" ? `Keep the other ${noun}s instead` : `Replace all ${noun}s instead`,
    () => paste({ ...block, mode: mode === "REPLACE" ? "UPDATE" : "REPLACE" }, grid),
  );
  const gone = `No longer there: ${removed.slice(0, NAMES_SHOWN).join(", ")}${removed.length > NAMES_SHOWN ? " and more" : ""}.`;
  fill(
    pasteDialog,
    element("h2", result ? `The paste gives ${count(result.rows.length, noun)}` : "This cannot be pasted"),
    list("ul.faults.over", faults.map(sentence)),
    removed.length > 0 ? element("p.over", gone) : [],
    result ? [scrolling("The table after the paste", rowsOf(result, grid)), note("Rows that change are marked.")] : [],
    list("ul.note", notes.map(sentence)),
    element(
      "div.controls",
      result ? button("button.primary", "save-paste", "Save", save) : [],
      mode === "CELLS" || !(result || block.mode !== "UNSAID") ? [] : other,
      button("button", "cancel-paste", "Cancel", () => pasteDialog.close()),
    ),
  );
  if (!pasteDialog.open) pasteDialog.showModal();
  pasteDialog.querySelector("button").focus();
}
