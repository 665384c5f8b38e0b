// Step 4: change the plan by hand. The server's checker prices every edit.
import {
  button,
  byId,
  complain,
  count,
  element,
  fill,
  form,
  guarded,
  link,
  make,
  note,
  number,
  section,
  select,
} from "../dom.js";
import { isSolving, refresh, request, solve, stop, store } from "../store.js";
import { money, verdictOf } from "../summary.js";
import { blockOf, boardNode, columnOf, drawBoard, stationOf, track } from "./board.js";
import { edit, editing, findChosen, whyLocked } from "./editing.js";
import { hint, holding, letGo, makeDraggable } from "./hold.js";
import { onBoardKey } from "./keys.js";
import { drawOverview, overviewNode } from "./overview.js";
import { chosenPart, faultsPart } from "./panel.js";

const GAPS_OFFERED = 3;
const figures = element("div.figures");
const solveButton = button("button.primary.large", "solve-again", "", () =>
  isSolving() ? stop() : solve({ fromPlan: true }),
);
const periods = make("div.periods", { role: "radiogroup", ariaLabel: "Period" });
const tools = element("div.controls");
const chosen = make("section", { id: "chosen" });
const faults = make("section", { id: "faults" });
const search = make("input", {
  id: "find",
  type: "search",
  placeholder: "Find a task",
  ariaLabel: "Find a task by its id or name",
});
const swatch = (kind, text) => element("span", element(`span.swatch.${kind}`), text);
const key = element(
  "div.key.note",
  swatch("stays", "Task stays"),
  swatch("moves", "Task moves (\u2190 from station)"),
  swatch("pin", "Pinned"),
  swatch("window", "Load window"),
  "Heights are times for each worker.",
);
const content = element(
  "div.stack",
  element("section.totals", figures, solveButton),
  element(
    "div.workbench",
    element(
      "section",
      periods,
      element("div.toolbar", tools, Object.assign(form(find, search), { className: "" })),
      overviewNode,
      boardNode,
      hint,
      key,
    ),
    element("div.stack.panel", chosen, faults),
  ),
);
const empty = section(
  "There is no plan yet",
  note("Solve first; then move tasks here by hand."),
  link("solve", "Go to Solve"),
);
const node = element("div", content, empty);

let period = Number(sessionStorage.getItem("period")) || 1;
let costBefore = "";
let drawn = "";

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
  fill(chosen, chosenPart(goTo));
}

function goTo(choice) {
  editing.chosen = choice;
  drawChoice();
  chosenNode()?.scrollIntoView({ block: "nearest", inline: "center" });
  chosenNode()?.focus({ preventScroll: true });
}

function showPeriod(wanted) {
  period = wanted;
  store.period = wanted;
  sessionStorage.setItem("period", wanted);
  return refresh();
}

function find() {
  const text = search.value.trim().toLowerCase();
  const tasks = store.view.board.stations.flatMap((station) => station.tasks);
  const found =
    tasks.find(({ id }) => id.toLowerCase() === text) ??
    tasks.find(({ id, name }) => `${id} ${name}`.toLowerCase().includes(text));
  if (found) goTo({ task: found.id });
  else complain(`No task has "${search.value}" in its id or name.`);
}

function drawFigures({ plan, line, solve: running }) {
  const figure = (label, id, text) => element("div", element("div.label", label), make("div.figure", { id }, text));
  const pins = line.pinned.length > 0 ? ` ${count(line.pinned.length, "task")} pinned.` : "";
  const status = isSolving()
    ? `Solving: ${Math.floor(running.seconds)} of ${number(running.limit)} s.`
    : verdictOf(plan);
  fill(
    figures,
    figure("Total cost", "total", money(plan.cost.text)),
    costBefore && costBefore !== plan.cost.text ? figure("Before", "before", money(costBefore)) : [],
    figure("Stations", "open-stations", plan.stations),
    figure("Moves", "moves", number(plan.moves)),
    make("p", { id: "verdict" }, status, pins),
  );
  solveButton.title = isSolving()
    ? "The best plan so far is kept."
    : "Only pinned tasks and frozen periods are sure to stay.";
  solveButton.textContent = isSolving() ? "Stop" : "Solve again from here";
}

function periodTab({ name, stations, moves, broken }, i) {
  const frozen = i < store.view.line.frozen;
  const radio = make("input.unseen", {
    id: `period-${i + 1}`,
    type: "radio",
    name: "period",
    checked: i + 1 === period,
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
    request("POST", "freeze", { periods: Number(last) }).finally(() => drawTools(store.view)),
  );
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
  );
}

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

function drawPlan(view) {
  const hadFocus = track.contains(document.activeElement);
  const { scrollLeft } = periods;
  letGo();
  fill(periods, view.plan.periods.map(periodTab));
  periods.scrollLeft = scrollLeft;
  drawTools(view);
  drawBoard(view.board, makeDraggable);
  drawOverview(view.board);
  track.classList.toggle("locked", Boolean(whyLocked()));
  drawChoice();
  fill(
    faults,
    faultsPart((at, choice) => showPeriod(at).then(() => goTo(choice))),
  );
  if (hadFocus) (chosenNode() ?? byId("step")).focus({ preventScroll: true });
}

function draw(before) {
  const { view } = store;
  empty.hidden = Boolean(view.plan);
  content.hidden = !view.board;
  if (!view.board) return;
  if (store.period > view.plan.periods.length) period = view.board.period;
  const costChanged = before.plan && before.plan.cost.text !== view.plan.cost.text;
  if (costChanged && !before.solve?.running) costBefore = before.plan.cost.text;
  if (!before.solve?.running && isSolving()) costBefore = view.plan.cost.text;
  drawFigures(view);
  const state = JSON.stringify([view.board, view.plan.periods, view.plan.faults, view.line.frozen, isSolving()]);
  if (state !== drawn) drawPlan(view);
  drawn = state;
}

function choose({ target }) {
  const control = target.closest(".block, .caption");
  if (!control || control.ariaCurrent) return;
  editing.chosen = control.matches(".block") ? { task: control.dataset.task } : { station: stationOf(control) };
  drawChoice();
}

track.addEventListener("focusin", choose);
track.addEventListener("click", choose);
track.addEventListener("keydown", onBoardKey);
track.addEventListener("focusout", () => holding()?.dragged || letGo());

function leave() {
  store.period = 0;
  costBefore = "";
  drawn = "";
}

export const adjust = { title: "Adjust", node, enter: () => showPeriod(period), draw, leave };
