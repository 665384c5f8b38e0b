// What the user has chosen on the board, and the edits that go to the server.
import { announce, number } from "../dom.js";
import { isSolving, request, store } from "../store.js";

/** `chosen` is {task}, {station} or null; `onward` extends edits to all later periods. */
export const editing = { chosen: null, onward: false };

/** Returns why the board cannot be changed now, or the empty string. */
export function whyLocked() {
  if (isSolving()) return "A solve is running; stop it to change the plan.";
  return store.view.board?.period <= store.view.line.frozen ? "This period is frozen." : "";
}

/** Returns the chosen station, and the chosen task in it if there is one. */
export function findChosen() {
  const { task: id, station: at } = editing.chosen ?? {};
  const station = store.view.board.stations.find(
    ({ number: each, tasks }) => each === at || tasks.some((task) => task.id === id),
  );
  return { station, task: station?.tasks.find((task) => task.id === id) };
}

export async function edit(kind, station, more) {
  await request("POST", "edit", {
    kind,
    station,
    period: store.view.board.period,
    onward: editing.onward,
    task: "",
    workers: 0,
    ...more,
  });
  const { cost, verdict, faults } = store.view.plan;
  announce(`The cost is ${number(cost.text)}. ${verdict} ${faults[0]?.message ?? ""}`);
}

export async function togglePin({ id, pinned }, station) {
  await request("POST", "pin", { task: id, station: pinned ? 0 : station });
  announce(pinned ? `${id} is free again.` : `${id} is pinned to station ${station} in every period.`);
}
