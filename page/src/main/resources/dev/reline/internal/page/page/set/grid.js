// A grid that works as a spreadsheet does: type over a cell, select a range, copy, paste and delete.
import { TabulatorFull } from "/lib/tabulator.js";
import { element, guarded, make } from "../dom.js";
import { spaced } from "../words.js";

const ROW_PIXELS = 31;
const MOST_ROWS_IN_VIEW = 13;
/** @type {Record<string, string>} */
const AFTER_EDIT = { Enter: "down", ArrowDown: "down", ArrowUp: "up", Tab: "right", Escape: "" };

/**
 * @typedef {{text: string, blank: string, fault: string}} GridCell
 * @typedef {{row: number, column: number, text: string}} CellText
 * @typedef {{enter(cells: CellText[]): unknown, paste(block: CellText): unknown, choose(): void}} GridListener
 */

/** Tabulator nests its roles in a way that screen readers do not expect. @type {(node: Part, label: string) => void} */
function mendRoles(node, label) {
  node.ariaLabel = label;
  node.querySelectorAll(".tabulator-header-contents, .tabulator-table").forEach((part) => part.removeAttribute("role"));
  node.querySelector(".tabulator-header").removeAttribute("tabindex");
  node.querySelector(".tabulator-tableholder").role = "rowgroup";
}

export class Grid {
  /** @type {Library} */
  #table = null;
  #shape = "";
  /** @type {ColumnView[]} */
  #columns = [];
  /** @type {GridCell[][]} Tabulator holds only the rows' numbers, and draws from these. */
  #cells = [];
  /** @type {Map<string, number>} The widths that the user has dragged, by column. */
  #widths = new Map();
  /** @type {string} */
  #typed = null;
  /** @type {{top: number, left: number, focus: boolean}} The cell to choose once the table is built. */
  #wanted = null;
  #label;
  #listener;

  /** @param {string} id @param {string} label @param {GridListener} listener */
  constructor(id, label, listener) {
    this.node = make("div.grid", { id });
    this.#label = label;
    this.#listener = listener;
    this.node.addEventListener("keydown", (event) => this.#onKey(event));
    document.addEventListener("copy", (event) => this.#hasFocus() && this.#onCopy(event));
    document.addEventListener("paste", (event) => this.#hasFocus() && this.#onPaste(event));
  }

  /** @type {(columns: ColumnView[], cells: GridCell[][]) => void} */
  show(columns, cells) {
    const before = this.#cells;
    const shape = JSON.stringify([cells.length, ...columns.map(({ figures }) => figures)]);
    this.#columns = columns;
    this.#cells = cells;
    if (shape !== this.#shape || !this.#table?.initialized) {
      this.#shape = shape;
      this.#build();
      return;
    }
    this.node
      .querySelectorAll(".tabulator-col-title span")
      .forEach((title, i) => title.replaceChildren(columns[i].label));
    cells.forEach((row, i) => {
      if (JSON.stringify(row) === JSON.stringify(before[i])) return;
      const shown = this.#table.getRow(i).getCells();
      row.forEach((_, j) => shown[j].getElement().querySelector("span")?.replaceWith(this.#format(i, j)));
    });
  }

  /** Lets go of the table, which cannot lay itself out while it is off the page. */
  close() {
    this.#table?.destroy();
    this.#table = null;
    this.node.replaceChildren();
  }

  /** Returns the chosen rows and columns, from 0. @returns {Record<"top" | "bottom" | "left" | "right", number>} */
  range() {
    const [range] = this.#table?.initialized ? this.#table.getRanges() : [];
    if (!range) return { top: 0, bottom: 0, left: 0, right: 0 };
    return {
      top: range.getTopEdge(),
      bottom: range.getBottomEdge(),
      left: range.getLeftEdge(),
      right: range.getRightEdge(),
    };
  }

  /** Chooses the first cell of a row, and gives it the keyboard. @param {number} row */
  goTo(row) {
    this.#wanted = { top: row, left: 0, focus: true };
    if (this.#table.initialized) this.#choose();
  }

  #build() {
    if (this.#table?.initialized) this.#wanted = { ...this.range(), focus: this.node.contains(document.activeElement) };
    // The page must not shrink, and so scroll, while the table is away.
    this.node.style.minHeight = `${this.#cells.length > 0 ? this.node.offsetHeight : 0}px`;
    this.close();
    if (this.#cells.length === 0) return;
    const place = this.node.appendChild(element("div"));
    const long = this.#cells.length > MOST_ROWS_IN_VIEW;
    const table = new TabulatorFull(place, {
      data: this.#cells.map((_, id) => ({ id })),
      columns: this.#columns.map((column, i) => this.#define(column, i)),
      height: long ? ROW_PIXELS * (MOST_ROWS_IN_VIEW + 1) : false,
      renderVertical: long ? "virtual" : "basic",
      layout: "fitColumns",
      selectableRange: 1,
      selectableRangeAutoFocus: false,
      editTriggerEvent: "dblclick",
      keybindings: { navPrev: false, navNext: false, copyToClipboard: false, undo: false, redo: false },
    });
    this.#table = table;
    table.on("columnResized", (/** @type {Library} */ column) =>
      this.#widths.set(this.#columns[Number(column.getField())].id, column.getWidth()),
    );
    table.on("tableBuilt", () => {
      if (table !== this.#table) return;
      // Were the page to scroll as the grid takes the focus, a double click would end on another row.
      const holder = table.rowManager.element;
      holder.focus = () => HTMLElement.prototype.focus.call(holder, { preventScroll: true });
      mendRoles(place, this.#label);
      this.node.style.minHeight = "";
      table.on("rangeAdded", () => this.#listener.choose());
      table.on("rangeChanged", () => this.#listener.choose());
      if (this.#wanted) this.#choose();
      this.#listener.choose();
    });
  }

  #choose() {
    const { top, left, focus } = this.#wanted;
    const row = this.#table.getRow(Math.min(top, this.#cells.length - 1));
    const cell = row.getCell(String(Math.min(left, this.#columns.length - 1)));
    this.#wanted = null;
    this.#table.getRanges()[0].setBounds(cell, cell);
    if (this.#cells.length > MOST_ROWS_IN_VIEW) row.scrollTo("center", false);
    if (focus) this.#table.rowManager.element.focus();
  }

  /** @type {(row: number, column: number) => Part} */
  #format(row, column) {
    const { text, blank, fault } = this.#cells[row][column];
    if (fault) return make("span.unsaved", { title: fault }, text);
    const shown = text || blank;
    return element(text ? "span" : "span.derived", this.#columns[column].figures ? spaced(shown) : shown);
  }

  /** @type {(column: ColumnView, i: number) => object} */
  #define({ id, label, figures }, i) {
    /** @type {(cell: Library, onRendered: (then: () => void) => void, success: unknown, cancel: () => void) => Part} */
    const editor = (cell, onRendered, success, cancel) => this.#editor(cell.getData().id, i, onRendered, cancel);
    const wide = id === "tasks.name";
    return {
      field: String(i),
      title: " ",
      titleFormatter: () => element("span", label),
      formatter: (/** @type {Library} */ cell) => this.#format(cell.getData().id, i),
      editor,
      hozAlign: figures ? "right" : "left",
      headerHozAlign: figures ? "right" : "left",
      headerSort: false,
      resizable: "header",
      width: this.#widths.get(id),
      minWidth: Math.max(wide ? 170 : 70, 24 + 7.5 * label.length),
      widthGrow: wide ? 2 : 1,
    };
  }

  /**
   * The cell changes only through show(), so the editor always ends by cancelling.
   * @type {(row: number, column: number, onRendered: (then: () => void) => void, cancel: () => void) => Part}
   */
  #editor(row, column, onRendered, cancel) {
    const { text } = this.#cells[row][column];
    const input = make("input", { value: this.#typed ?? text, ariaLabel: this.#columns[column].label });
    let ended = false;
    /** @type {(keep: boolean, direction?: string) => void} */
    const end = (keep, direction) => {
      if (ended) return;
      ended = true;
      cancel();
      if (direction) this.#table.modules.selectRange.navigate(false, false, direction);
      if (keep && input.value !== text) this.#enter([{ row, column, text: input.value }]);
    };
    this.#typed = null;
    onRendered(() => input.focus({ preventScroll: true }));
    input.onblur = () => end(true);
    input.onkeydown = (event) => {
      event.stopPropagation();
      if (!(event.key in AFTER_EDIT)) return;
      event.preventDefault();
      end(event.key !== "Escape", event.key === "Tab" && event.shiftKey ? "left" : AFTER_EDIT[event.key]);
    };
    return input;
  }

  #hasFocus() {
    return this.node.contains(document.activeElement) && !document.activeElement.matches("input");
  }

  /** @param {CellText[]} cells */
  #enter(cells) {
    guarded(() => this.#listener.enter(cells))();
  }

  /** @returns {CellText[][]} */
  #chosen() {
    const { top, bottom, left, right } = this.range();
    return this.#cells
      .slice(top, bottom + 1)
      .map((row, i) => row.slice(left, right + 1).map(({ text }, j) => ({ row: top + i, column: left + j, text })));
  }

  /** @param {string} text */
  #fillRange(text) {
    this.#enter(
      this.#chosen().flatMap((row) => row.filter((cell) => cell.text !== text).map((cell) => ({ ...cell, text }))),
    );
  }

  /** @param {ClipboardEvent} event */
  #onCopy(event) {
    event.preventDefault();
    const rows = this.#chosen().map((row) => row.map(({ text }) => text).join("\t"));
    event.clipboardData.setData("text/plain", rows.join("\n"));
  }

  /** One cell is as good as typed, into all that are chosen. @param {ClipboardEvent} event */
  #onPaste(event) {
    event.preventDefault();
    const text = event.clipboardData.getData("text/plain").replace(/\r?\n$/, "");
    const { top: row, left: column } = this.range();
    if (/[\t\n]/.test(text)) guarded(() => this.#listener.paste({ row, column, text }))();
    else if (text !== "") this.#fillRange(text);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    if (!this.#hasFocus() || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Delete" || event.key === "Backspace") {
      this.#fillRange("");
    } else if (event.key.length === 1 || event.key === "F2") {
      const { top, left } = this.range();
      event.preventDefault();
      this.#typed = event.key === "F2" ? null : event.key;
      this.#table.getRow(top).getCell(String(left)).edit();
    }
  }
}
