// Step 4: change the plan by hand. The server's checker prices every edit.
import { button, byId, changeWatch, element, fill, form, guarded, link, make, note, section, select } from "../dom.js";
import { act, isSolving, refresh, solve, stop, store, viewpoint } from "../store.js";
import { money, verdictOf } from "../summary.js";
import { count, spaced } from "../words.js";
import { blockOf, chart, columnOf, stationOf, track } from "./board.js";
import { edit, editing, findChosen, whyLocked } from "./editing.js";
import { nextMatch } from "./find.js";
import { hint, holding, letGo, makeDraggable } from "./hold.js";
import { onBoardKey } from "./keys.js";
import { agreedPart, changeoverPart, evenOut, furtherMarks, monthDialog, nextMonth } from "./month.js";
import { drawOverview, overviewNode } from "./overview.js";
import { drawPaces, pacesNode } from "./paces.js";
import { chosenPart, faultsPart, findingPart } from "./panel.js";

const GAPS_OFFERED = 3;
/** @type {Record<string, (goTo: import("./panel.js").GoTo) => Child>} Beside the board, by id. An empty one is hidden. */
const PANELS = {
  chosen: chosenPart,
  faults: faultsPart,
  finding: findingPart,
  agreed: agreedPart,
  changeover: changeoverPart,
};
const panels = Object.keys(PANELS).map((id) => make("section", { id }));
const figures = element("div.figures");
const solveButton = button("button.primary.large", "solve-again", "", () =>
  isSolving() ? stop() : solve({ fromPlan: true }),
);
const periods = make("div.periods", { role: "radiogroup", ariaLabel: "Period" });
const tools = element("div.controls");
const found = make("span.note", { id: "found", role: "status" });
const search = make("input", {
  id: "find",
  type: "search",
  placeholder: "Find a task",
  ariaLabel: "Find a task by its id or name",
});
const key = element("div.key.note");
const content = element(
  "div.stack",
  element("section.totals", figures, nextMonth, solveButton),
  element(
    "div.workbench",
    element(
      "section",
      periods,
      element("div.toolbar", tools, Object.assign(form(find, found, search), { className: "controls" })),
      overviewNode,
      chart.node,
      hint,
      key,
    ),
    element("div.stack.panel", panels),
    pacesNode,
  ),
);
const empty = section(
  "There is no plan yet",
  note("Solve first; then move tasks here by hand."),
  link("solve", "Go to Solve"),
);
const node = element("div", content, empty, monthDialog);

let costBefore = "";
const changed = changeWatch();

/** @returns {Part} */
function chosenNode() {
  const { task, station } = findChosen();
  return task ? blockOf(task.id) : columnOf(station?.number)?.querySelector(".caption");
}

/** Marks the choice, and makes it the board's one stop for Tab. */
function drawChoice() {
  track.querySelectorAll("[tabindex='0']").forEach((old) => Object.assign(old, { tabIndex: -1, ariaCurrent: null }));
  const target = chosenNode();
  const stopAt = target ?? track.querySelector(".block, .caption");
  if (stopAt) Object.assign(stopAt, { tabIndex: 0, ariaCurrent: target ? "true" : null });
  panels.forEach((panel) => fill(panel, PANELS[panel.id](goTo)));
}

/** @param {import("./editing.js").Choice} choice */
function bringIntoView(choice) {
  editing.chosen = choice;
  drawChoice();
  chosenNode()?.scrollIntoView({ block: "nearest", inline: "center" });
}

/** @type {import("./panel.js").GoTo} */
async function goTo(choice, period) {
  if (period) await showPeriod(period);
  bringIntoView(choice);
  chosenNode()?.focus({ preventScroll: true });
}

/** @param {number} period */
function showPeriod(period) {
  viewpoint.period = period;
  sessionStorage.setItem("period", String(period));
  return refresh();
}

/** The keyboard stays in the box, so that Enter goes on to the next match. */
function find() {
  const tasks = store.view.board.stations.flatMap((station) => station.tasks);
  const match = nextMatch(tasks, search.value, found.textContent ? editing.chosen.task : undefined);
  found.textContent = match ? `${match.place} of ${match.of}` : "No such task";
  if (match) bringIntoView({ task: match.id });
}

/** @param {PageView} view */
function drawFigures({ plan, line, solve: running }) {
  /** @type {(label: string, id: string, text: string) => Part} */
  const figure = (label, id, text) => element("div", element("div.label", label), make("div.figure", { id }, text));
  const pins = line.pinned.length > 0 ? ` ${count(line.pinned.length, "task")} pinned.` : "";
  const status = isSolving()
    ? `Solving: ${Math.floor(running.seconds)} of ${spaced(String(running.limit))} s.`
    : verdictOf(plan);
  fill(
    figures,
    figure("Total cost", "total", money(plan.cost.text)),
    costBefore && costBefore !== plan.cost.text ? figure("Before", "before", money(costBefore)) : [],
    figure("Stations", "open-stations", plan.stations),
    figure("Moves", "moves", spaced(String(plan.moves))),
    make("p", { id: "verdict" }, status, pins),
  );
  nextMonth.disabled = isSolving();
  solveButton.title = isSolving()
    ? "The best plan so far is kept."
    : "Only pinned tasks and frozen periods are sure to stay.";
  solveButton.textContent = isSolving() ? "Stop" : "Solve again from here";
}

/** @type {(period: PeriodView, i: number) => Part} */
function periodTab({ name, stations, moves, broken }, i) {
  const frozen = i < store.view.line.frozen;
  const radio = make("input.unseen", {
    id: `period-${i + 1}`,
    type: "radio",
    name: "period",
    checked: i + 1 === store.view.board.period,
    onchange: guarded(() => showPeriod(i + 1)),
  });
  const state =
    broken > 0
      ? element("span.over", `\u2716 ${broken} broken`)
      : element("span", frozen ? "\u2744 frozen" : count(moves, "move"));
  return make(
    frozen ? "label.frozen" : "label",
    { title: `${name}: ${count(stations, "station")}` },
    radio,
    element("b", name),
    state,
  );
}

/** @param {PageView} view */
function drawTools({ plan, line, board }) {
  const scopes = [
    ["", "in this period only"],
    ["onward", "from this period on"],
  ];
  const scope = select("scope", scopes, editing.onward ? "onward" : "", (value) =>
    Object.assign(editing, { onward: Boolean(value) }),
  );
  const ends = [[0, "no period"], ...plan.periods.map(({ name }, i) => [i + 1, i === 0 ? name : `up to ${name}`])];
  const freeze = select("freeze", ends, line.frozen, (last) =>
    act("Freeze", { periods: Number(last) }).finally(() => drawTools(store.view)),
  );
  /** @param {number} at */
  const add = (at) =>
    button(
      "button",
      `add-station-${at}`,
      `Add station ${at}`,
      () => edit("ADD_STATION", at).then(() => goTo({ station: at })),
      { disabled: Boolean(whyLocked()) },
    );
  const offered = board.openable.length > GAPS_OFFERED ? [openableChoice(board.openable)] : board.openable.map(add);
  freeze.disabled = isSolving();
  fill(
    tools,
    plan.periods.length > 1 ? [element("label", "Change ", scope), element("label", "Freeze ", freeze)] : [],
    offered,
    evenOut(),
  );
}

/** @param {number[]} stations */
function openableChoice(stations) {
  const choice = Object.assign(
    select(
      "closed-station",
      stations.map((at) => [at, `Station ${at}`]),
      stations.at(-1),
    ),
    { ariaLabel: "Station to add" },
  );
  return element(
    "span.controls",
    choice,
    button("button", "add-station", "Add", () => edit("ADD_STATION", Number(choice.value)), {
      disabled: Boolean(whyLocked()),
    }),
  );
}

/** @param {PageView} view */
function drawPlan(view) {
  const hadFocus = track.contains(document.activeElement);
  const { scrollLeft } = periods;
  letGo();
  fill(periods, view.plan.periods.map(periodTab));
  periods.scrollLeft = scrollLeft;
  drawTools(view);
  chart.draw(view.board, { timeUnit: view.line.timeUnit, prepare: makeDraggable });
  drawOverview(view.board);
  fill(
    key,
    Yamazumi.key(["stays", "moved", ...furtherMarks(view.board), "pinned", "window"]),
    "Heights are times for each worker.",
  );
  track.classList.toggle("locked", Boolean(whyLocked()));
  drawChoice();
  if (hadFocus) (chosenNode() ?? byId("step")).focus({ preventScroll: true });
}

/** @param {PageView} before */
function draw(before) {
  const { view } = store;
  empty.hidden = Boolean(view.plan);
  content.hidden = !view.board;
  if (!view.board) return;
  const costChanged = before.plan && before.plan.cost.text !== view.plan.cost.text;
  if (costChanged && !before.solve?.running) costBefore = before.plan.cost.text;
  if (!before.solve?.running && isSolving()) costBefore = view.plan.cost.text;
  if (before.line?.inView !== view.line.inView || before.folder !== view.folder) costBefore = "";
  drawFigures(view);
  drawPaces(view);
  const { frozen, finding, timeUnit } = view.line;
  if (changed(view.board, view.plan.periods, view.plan.faults, frozen, finding, timeUnit, isSolving())) drawPlan(view);
}

/** @param {Event & {target: Part}} event */
function choose({ target }) {
  const control = target.closest(".block, .caption");
  if (!control || control.ariaCurrent) return;
  editing.chosen = control.matches(".block")
    ? { task: control.getAttribute("data-task") }
    : { station: stationOf(control) };
  drawChoice();
}

search.oninput = () => found.replaceChildren();
track.addEventListener("focusin", choose);
track.addEventListener("click", choose);
track.addEventListener("keydown", onBoardKey);
track.addEventListener("focusout", () => holding()?.dragged || letGo());

function leave() {
  monthDialog.close();
  costBefore = "";
  changed();
}

/** @type {Step} */
export const adjust = { title: "Adjust", node, draw, leave };
