// Under the board: each period's shift pattern, stock and shortage, to change by hand.
import { announce, button, changeWatch, element, fill, guarded, make, scrolling, select, table } from "../dom.js";
import { act, isSolving, store } from "../store.js";
import { amount, money, verdictOf } from "../summary.js";
import { count, heading, spaced } from "../words.js";

/** @typedef {{heading: string, figures?: boolean, cell(i: number): Part, show(node: Part, pace: PeriodPaceView, i: number): void}} PaceColumn */

const best = button("button", "best-paces", "Best paces for these lines", () => act("ChooseBestPaces", {}), {
  title: "Stations, workers and tasks stay. Patterns, stock and shortage become the cheapest that keep every rule.",
});
const rows = scrolling("Shift patterns and stock by period");
const total = make("p", { id: "pace-total" });
const shapeChanged = changeWatch();

export const pacesNode = make(
  "section",
  { id: "paces" },
  element("div.controls", element("h2", "Shift patterns and stock"), best),
  rows,
  total,
);

/** @type {(part: EditPace["part"], label: string, control: (id: string, i: number) => Part, value: (pace: PeriodPaceView) => string) => PaceColumn} */
function entry(part, label, control, value) {
  /** @param {number} i */
  function cell(i) {
    const node = control(`${part.toLowerCase()}-${i + 1}`, i);
    node.ariaLabel = `${label} of ${store.view.plan.periods[i].name}`;
    node.onchange = guarded(async () => {
      node.dataset.shown = node.value;
      await act("EditPace", { period: i + 1, part, text: node.value });
      announce(total.textContent);
    });
    return node;
  }
  /** What the user is still typing stays as it is. @type {PaceColumn["show"]} */
  function show(node, pace, i) {
    if (node !== document.activeElement || node.value === node.dataset.shown)
      node.value = node.dataset.shown = value(pace);
    node.disabled = isSolving() || i < store.view.line.frozen;
  }
  return { heading: label, figures: part !== "PATTERN", cell, show };
}

/** @type {(label: string, text: (pace: PeriodPaceView, i: number) => Child, figures?: boolean) => PaceColumn} */
const shown = (label, text, figures = true) => ({
  heading: label,
  figures,
  cell: () => element("span"),
  show: (node, pace, i) => fill(node, text(pace, i)),
});

/** A pattern that is no longer allowed is still listed while the period works it. @param {PeriodPaceView} pace */
const patternsOf = ({ pattern, patterns }) => [...new Set([...patterns, pattern])];

/** @param {PageView} view */
function columnsOf({ paces, plan, line }) {
  /** @param {string} id */
  const typed = (id) => make("input", { id, inputMode: "numeric", autocomplete: "off" });
  /** @type {(id: string, i: number) => Part} */
  const chosen = (id, i) =>
    select(
      id,
      patternsOf(paces.periods[i]).map((name) => [name, name]),
      "",
    );
  const counted = paces.periods.some(({ demand }) => demand);
  /** @param {number} broken */
  const state = (broken) => (broken > 0 ? element("span.over", `\u2716 ${broken} broken`) : "");
  return [
    shown("Period", (_, i) => element("b", plan.periods[i].name), false),
    paces.periods[0].patterns.length > 0 && entry("PATTERN", "Pattern", chosen, ({ pattern }) => pattern),
    counted && shown("Demand", ({ demand }) => spaced(demand)),
    counted && shown("Built", ({ built }) => spaced(built)),
    paces.lot > 0 && entry("STOCK", "Stock at the end", typed, ({ stock }) => stock),
    paces.shortage && entry("SHORTAGE", "Units short", typed, ({ shortage }) => shortage),
    shown(heading("Cycle time", line.timeUnit), ({ cycle }) => spaced(cycle.text)),
    shown("Workers", (_, i) => String(plan.periods[i].workers)),
    shown(heading("Cost", line.currency), (_, i) => amount(plan.periods[i].cost.text)),
    shown("Rules", (_, i) => state(plan.periods[i].broken) || "kept", false),
  ].filter(Boolean);
}

/** The controls stay on the page from one answer to the next, so that Tab and typing go on undisturbed. @param {PageView} view */
export function drawPaces(view) {
  const { paces, plan, board } = view;
  pacesNode.hidden = !paces;
  if (!paces) return;
  const columns = columnsOf(view);
  if (
    shapeChanged(
      columns.map((each) => each.heading),
      paces.periods.map(patternsOf),
      plan.periods.map(({ name }) => name),
    )
  )
    fill(rows, table(columns, [...paces.periods.keys()]));
  rows.querySelectorAll("tbody tr").forEach((row, i) => {
    row.classList.toggle("chosen", i + 1 === board.period);
    columns.forEach(({ show }, j) =>
      show(/** @type {Part} */ (row.children[j].firstElementChild), paces.periods[i], i),
    );
  });
  best.disabled = isSolving();
  const lots = paces.lot > 1 ? ` Stock and shortage go in lots of ${count(paces.lot, "unit")}.` : "";
  fill(total, element("b", `Total cost ${money(plan.cost.text)}. `), verdictOf(plan), element("span.note", lots));
}
