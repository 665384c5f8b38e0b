// What the user has chosen on the board, and the edits that go to the server.
import { announce } from "../dom.js";
import { act, isSolving, store } from "../store.js";
import { spaced } from "../words.js";
import { blockOf } from "./board.js";

/** @typedef {{task?: string, station?: number}} Choice */

/** @type {{chosen: Choice, onward: boolean}} `onward` extends edits to all later periods. */
export const editing = { chosen: {}, onward: false };

/** Returns why the board cannot be changed now, or the empty string. */
export function whyLocked() {
  if (isSolving()) return "A solve is running; stop it to change the plan.";
  return store.view.board?.period <= store.view.line.frozen ? "This period is frozen." : "";
}

/** Returns the chosen station, and the chosen task in it if there is one. */
export function findChosen() {
  const { task: id, station: at } = editing.chosen;
  const station = store.view.board.stations.find(
    ({ number, tasks }) => number === at || tasks.some((task) => task.id === id),
  );
  return { station, task: station?.tasks.find((task) => task.id === id) };
}

/** @type {(kind: PlanEdit["kind"], station: number, more?: Partial<PlanEdit>) => Promise<void>} */
export async function edit(kind, station, more) {
  const { period } = store.view.board;
  const change = { kind, station, period, onward: editing.onward, task: "", workers: 0, ...more };
  await act("EditPlan", { edit: change }, { renumbers: kind === "REMOVE_STATION" });
  if (change.task) blockOf(change.task)?.scrollIntoView({ block: "nearest", inline: "nearest" });
  const { cost, verdict, faults } = store.view.plan;
  announce(`The cost is ${spaced(cost.text)}. ${verdict} ${faults[0]?.message ?? ""}`);
}

/** @type {(task: TaskView, station: number) => Promise<void>} */
export async function togglePin({ id, pinned }, station) {
  await act("Pin", { task: id, station: pinned ? 0 : station });
  announce(pinned ? `${id} is free again.` : `${id} is pinned to station ${station} in every period.`);
}
