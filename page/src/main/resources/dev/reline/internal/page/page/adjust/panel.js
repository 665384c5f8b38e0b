// Beside the board: what can be done with the chosen task and station, and the broken rules.
import { button, element, form, list, make, note, select } from "../dom.js";
import { isSolving, store } from "../store.js";
import { count, sentence, spaced, withUnit } from "../words.js";
import { titleOf } from "./board.js";
import { edit, findChosen, togglePin, whyLocked } from "./editing.js";

/** @typedef {(choice: import("./editing.js").Choice, period?: number) => Promise<void>} GoTo Shows a task or a station. */

/** @param {Amount} amount */
const time = (amount) => withUnit(amount.text, store.view.line.timeUnit);

/** @type {(task: TaskView, from: number, id: string) => Part} */
function moveForm(task, from, id) {
  const stations = store.view.board.stations.map(({ number: at }) => [at, `Station ${at}`]);
  const choice = Object.assign(select(`${id}-to`, stations, from ?? store.view.board.stations[0].number), {
    ariaLabel: `Station for ${task.id}`,
  });
  const move = make("button", { id, disabled: Boolean(whyLocked()) }, "Move there");
  return Object.assign(
    form(() => edit("MOVE", Number(choice.value), { task: task.id }), choice, move),
    { className: "controls" },
  );
}

/** @type {(task: TaskView, station: StationView) => Part[]} */
function taskPart(task, station) {
  const facts = [
    `Time ${time(task.time)}`,
    task.after.length > 0 && `after ${task.after.join(", ")}`,
    task.from && `comes from station ${task.from}`,
    task.added && "new",
    task.agreed && `agreed for station ${task.agreed}`,
    task.needs.length > 0 && `needs ${task.needs.join(", ")}`,
  ];
  const pin = button(
    "button",
    "pin",
    task.pinned ? "Unpin" : `Pin to station ${station.number}`,
    () => togglePin(task, station.number),
    { disabled: isSolving() },
  );
  return [
    element("h2", titleOf(task)),
    note(facts.filter(Boolean).join("; ")),
    moveForm(task, station.number, "move"),
    element(
      "div.controls",
      pin,
      element("span.note", task.pinned ? "It is pinned in every period." : "in every period"),
    ),
  ];
}

/** @type {(station: StationView, chosenTask: TaskView, choose: GoTo) => Part[]} */
function stationPart(station, chosenTask, choose) {
  const { number: at, workers, maxWorkers, load, details, equipment, tasks } = station;
  const locked = Boolean(whyLocked());
  /** @type {(id: string, text: string, wanted: number) => Part} */
  const change = (id, text, wanted) =>
    button("button", id, text, () => edit("WORKERS", at, { workers: wanted }), { disabled: locked || wanted < 1 });
  const remove = button("button", "remove-station", "Remove the station", () => edit("REMOVE_STATION", at), {
    disabled: locked,
    title: "Its tasks go to the neighbouring station.",
  });
  /** @type {(task: TaskView, i: number) => Part} */
  const entry = (task, i) =>
    button(
      "button.entry",
      `entry-${i}`,
      [element("span", titleOf(task)), element("span", spaced(task.time.text))],
      () => choose({ task: task.id }),
    );
  return [
    element("h2", `Station ${at}`),
    note(
      [`Load ${time(load)}`, `${count(workers, "worker")} of at most ${maxWorkers}`, ...details, ...equipment].join(
        "; ",
      ),
    ),
    element(
      "div.controls",
      change("add-worker", "Add a worker", workers + 1),
      workers > 1 ? change("remove-worker", "Remove a worker", workers - 1) : [],
      remove,
    ),
    ...(chosenTask ? [] : list("ol.entries", tasks.map(entry))),
  ];
}

/** @param {GoTo} choose */
export function chosenPart(choose) {
  const { station, task } = findChosen();
  const { cycle, efficiency, cost, unplaced } = store.view.board;
  const homeless = unplaced
    .slice(0, 1)
    .flatMap((each) => [element("h2", `${titleOf(each)} has no station`), moveForm(each, undefined, "place")]);
  if (station) return [...homeless, ...(task ? taskPart(task, station) : []), ...stationPart(station, task, choose)];
  const facts = `Cycle time ${time(cycle)}; efficiency ${efficiency}; cost ${withUnit(cost.text, store.view.line.currency)}`;
  return [
    ...homeless,
    element("h2", "This period"),
    note(facts),
    note("Choose a task to move or pin it, or a station to change its workers."),
  ];
}

/** @param {GoTo} go */
export function faultsPart(go) {
  const { faults, broken, periods } = store.view.plan;
  if (broken === 0) return [element("p.kept", "\u2714 Every rule is kept.")];
  /** @param {BrokenRule} fault */
  const here = ({ period }) => Number(period === store.view.board.period);
  /** @type {(fault: BrokenRule, i: number) => Part} */
  const entry = ({ period, station, tasks, message }, i) =>
    button(
      "button.entry",
      `fault-${i}`,
      element("span", period ? [element("b", periods[period - 1].name), ": ", message] : sentence(message)),
      () => go(station ? { station } : { task: tasks[0] }, period),
    );
  return [
    element("h2.over", count(broken, "broken rule")),
    ...list("ul.entries.faults", faults.toSorted((a, b) => here(b) - here(a)).map(entry)),
    ...(broken > faults.length ? [note(`These are the first ${faults.length}.`)] : []),
  ];
}

/** What the last solve established beside the plan, such as that no plan with these frozen periods is cheaper. */
export function findingPart() {
  const notes = store.view.line.finding?.notes ?? [];
  return notes.length > 0
    ? [element("h2", "From the last solve"), ...notes.map((text) => element("p", `${sentence(text)}.`))]
    : [];
}
