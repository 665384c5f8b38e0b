// A grid that works as a spreadsheet does: type over a cell, select a range, copy, paste and delete.
import { TabulatorFull } from "/lib/tabulator.js";
import { element, guarded, make, number } from "../dom.js";

const ROW_PIXELS = 31;
const MOST_ROWS_IN_VIEW = 13;

/** Splits what a spreadsheet copies into rows of cells. */
function cellsOf(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text
    .replace(/\r?\n$/, "")
    .matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r?\n|$)/g)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "") break;
    if (end !== "\t") rows.push([]);
  }
  return rows;
}

/** Turns a block whose records run across, and drops a row of titles. */
function upright(block, columns) {
  const across = block[0].length > columns.length && block.length <= columns.length;
  const rows = across ? block[0].map((_, i) => block.map((row) => row[i] ?? "")) : block;
  const titled = rows.length > 1 && rows[0].some((text, i) => columns[i]?.figures && /\p{L}{2}/u.test(text));
  return titled ? rows.slice(1) : rows;
}

/** Tabulator nests its roles in a way that screen readers do not expect. */
function mendRoles(node, label) {
  node.ariaLabel = label;
  node.querySelectorAll(".tabulator-header-contents, .tabulator-table").forEach((part) => part.removeAttribute("role"));
  node.querySelector(".tabulator-header").removeAttribute("tabindex");
  node.querySelector(".tabulator-tableholder").role = "rowgroup";
}

export class Grid {
  #table = null;
  #titles = "";
  #columns = [];
  #rows = [];
  #typed = null;
  #edit;

  /**
   * A column is {title, figures, wide, get(item), set(item, text, pasted), derived(item, row)}; one without set is fixed.
   * edit is given the changed cells as {row, column, text, pasted}; pasted rows may lie past the end.
   */
  constructor(id, label, edit) {
    this.node = make("div.grid", { id });
    this.label = label;
    this.#edit = guarded(edit);
    this.node.addEventListener("keydown", (event) => this.#onKey(event));
    for (const type of ["copy", "paste"]) {
      document.addEventListener(type, (event) => this.#hasFocus() && this.#onClipboard(event));
    }
  }

  show(columns, items) {
    const before = this.#rows;
    const titles = JSON.stringify([items.length, ...columns.map(({ title }) => title)]);
    const cells = (item) => columns.map((column, i) => [`c${i}`, column.get(item)]);
    this.#columns = columns;
    this.#rows = items.map((item, id) => ({
      id,
      derived: columns.map((column) => column.derived?.(item, id) ?? ""),
      ...Object.fromEntries(cells(item)),
    }));
    if (titles !== this.#titles || !this.#table.initialized) {
      this.#titles = titles;
      this.#build();
      return;
    }
    for (const row of this.#rows.filter((each, i) => JSON.stringify(each) !== JSON.stringify(before[i]))) {
      const shown = this.#table.getRow(row.id);
      shown.update({ ...row });
      shown.getCells().forEach((cell) => cell.getElement().querySelector("span")?.replaceWith(this.#format(cell)));
    }
  }

  /** Lets go of the table, which cannot lay itself out while it is off the page. */
  close() {
    this.#table?.destroy();
    this.#table = null;
    this.#titles = "";
  }

  #build() {
    const focused = this.node.contains(document.activeElement);
    const place = element("div");
    this.#table?.destroy();
    this.node.replaceChildren(place);
    this.#table = new TabulatorFull(place, {
      data: structuredClone(this.#rows),
      columns: this.#columns.map((column, i) => this.#define(column, i)),
      height: this.#rows.length > MOST_ROWS_IN_VIEW ? ROW_PIXELS * (MOST_ROWS_IN_VIEW + 1) : false,
      renderVertical: this.#rows.length > MOST_ROWS_IN_VIEW ? "virtual" : "basic",
      layout: "fitColumns",
      selectableRange: 1,
      selectableRangeAutoFocus: false,
      editTriggerEvent: "dblclick",
      keybindings: { navPrev: false, navNext: false, copyToClipboard: false, undo: false, redo: false },
    });
    this.#table.on("tableBuilt", () => {
      mendRoles(place, this.label);
      if (focused) place.querySelector(".tabulator-tableholder").focus();
    });
  }

  #format(cell) {
    const column = Number(cell.getField().slice(1));
    const text = cell.getValue();
    if (text === "") return element("span.derived", cell.getData().derived[column]);
    return element("span", this.#columns[column].figures ? number(text) : text);
  }

  #define({ title, figures, wide, set }, i) {
    return {
      field: `c${i}`,
      title: " ",
      titleFormatter: () => element("span", title),
      formatter: (cell) => this.#format(cell),
      editor: set ? (cell, onRendered, success, cancel) => this.#editor(cell, i, onRendered, cancel) : false,
      hozAlign: figures ? "right" : "left",
      headerHozAlign: figures ? "right" : "left",
      headerSort: false,
      resizable: false,
      minWidth: Math.max(wide ? 170 : 70, 24 + 7.5 * title.length),
      widthGrow: wide ? 2 : 1,
    };
  }

  /** The cell changes only through show(), so the editor always ends by cancelling. */
  #editor(cell, column, onRendered, cancel) {
    const input = make("input", { value: this.#typed ?? cell.getValue(), ariaLabel: this.#columns[column].title });
    const { id: row } = cell.getData();
    let ended = false;
    const end = (keep) => {
      if (ended) return;
      ended = true;
      cancel();
      if (keep && input.value !== cell.getValue())
        this.#edit([{ row, column: this.#columns[column], text: input.value, pasted: false }]);
    };
    this.#typed = null;
    onRendered(() => input.focus());
    input.onblur = () => end(true);
    input.onkeydown = (event) => {
      const direction = { Enter: "down", ArrowDown: "down", ArrowUp: "up", Tab: event.shiftKey ? "left" : "right" }[
        event.key
      ];
      event.stopPropagation();
      if (!direction && event.key !== "Escape") return;
      event.preventDefault();
      end(Boolean(direction));
      if (direction) this.#table.modules.selectRange.navigate(false, false, direction);
    };
    return input;
  }

  #hasFocus() {
    return this.node.contains(document.activeElement) && !document.activeElement.matches("input");
  }

  #range() {
    const [range] = this.#table.getRanges();
    return {
      top: range.getTopEdge(),
      bottom: range.getBottomEdge(),
      left: range.getLeftEdge(),
      right: range.getRightEdge(),
    };
  }

  #selected() {
    const { top, bottom, left, right } = this.#range();
    return this.#rows
      .slice(top, bottom + 1)
      .map((row) => this.#columns.slice(left, right + 1).map((_, i) => row[`c${left + i}`]));
  }

  #put(block) {
    const { top, left } = this.#range();
    const cells = block.flatMap((texts, i) =>
      texts.map((text, j) => ({ row: top + i, column: this.#columns[left + j], text, pasted: true })),
    );
    const differs = ({ row, column, text }) => text !== this.#rows[row]?.[`c${this.#columns.indexOf(column)}`];
    this.#edit(cells.filter((cell) => cell.column?.set && differs(cell)));
  }

  #onClipboard(event) {
    event.preventDefault();
    if (event.type === "copy") {
      event.clipboardData.setData(
        "text/plain",
        this.#selected()
          .map((row) => row.join("\t"))
          .join("\n"),
      );
      return;
    }
    const text = event.clipboardData.getData("text/plain");
    if (text === "") return;
    const block = cellsOf(text);
    const single = block.flat().length === 1;
    this.#put(
      single
        ? this.#selected().map((row) => row.map(() => block[0][0]))
        : upright(block, this.#columns.slice(this.#range().left)),
    );
  }

  #onKey(event) {
    if (!this.#hasFocus() || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Delete" || event.key === "Backspace") {
      this.#put(this.#selected().map((row) => row.map(() => "")));
    } else if (event.key.length === 1 || event.key === "F2") {
      const { top, left } = this.#range();
      event.preventDefault();
      if (!this.#columns[left].set) return;
      this.#typed = event.key === "F2" ? null : event.key;
      this.#table.getRow(top).getCell(`c${left}`).edit();
    }
  }
}
