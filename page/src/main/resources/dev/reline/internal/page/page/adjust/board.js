// The board: the report's yamazumi, with tasks and stations that can be chosen.
export const chart = Yamazumi.create({ interactive: true });
export const { track, columnOf } = chart;

Object.assign(track, { id: "board", role: "group", ariaLabel: "Stations and their tasks" });
track.setAttribute("aria-describedby", "board-help");

/** @param {TaskView} task */
export const titleOf = ({ id, name }) => (name ? `${id} ${name}` : `Task ${id}`);

/** @type {(id: string) => Part} */
export const blockOf = (id) => track.querySelector(`.block[data-task="${CSS.escape(id)}"]`);

/** @type {(node: Element) => number} The number of the station that holds a node, or 0. */
export const stationOf = (node) => Number(node?.closest(".station")?.getAttribute("data-station") ?? 0);
