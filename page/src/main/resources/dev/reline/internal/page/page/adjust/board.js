// The yamazumi: a column for each station, its tasks stacked by their time for each worker.
import { count, element, make, number, withUnit } from "../dom.js";
import { store } from "../store.js";

const LEAST_HEADROOM = 1.2;
const SCALE_STEP = 0.2;
const LEAST_LABELLED = 0.04; // of the board's height

export const track = make("div.track", { id: "board", role: "group", ariaLabel: "Stations and their tasks" });
track.setAttribute("aria-describedby", "board-help");
const axis = make("div.axis", { ariaHidden: "true" });
export const boardNode = element("div.board", axis, track);

/** By station number: its node, and the data that it was drawn from. An edit redraws only what changed. */
let columns = new Map();

export const titleOf = ({ id, name }) => (name ? `${id} ${name}` : `Task ${id}`);
export const columnOf = (station) => columns.get(station)?.node;
export const blockOf = (id) => track.querySelector(`.block[data-task="${CSS.escape(id)}"]`);
export const stationOf = (node) => Number(node?.closest(".station")?.dataset.station ?? 0);
const percent = (share) => `${(100 * share).toFixed(2)}%`;

function block(task, station, top) {
  const { id, name, time, from, pinned, broken } = task;
  const share = time.value / station.workers / top;
  const states = [from && `moved from station ${from}`, pinned && "pinned", broken && "breaks a rule"].filter(Boolean);
  const facts = [
    `time ${withUnit(time.text, store.view.line.timeUnit)}`,
    `at station ${station.number}`,
    ...states,
  ].join(", ");
  const marks = `${broken ? "\u2716 " : ""}${id}${from ? ` \u2190${from}` : ""}`;
  const kinds = [from && ".moved", pinned && ".pinned", broken && ".broken"];
  const node = make(`button.block${kinds.filter(Boolean).join("")}`, {
    tabIndex: -1,
    title: `${titleOf(task)}: ${facts}`,
  });
  node.append(element(share < LEAST_LABELLED ? "span.unseen" : "span.name", element("b", marks), " ", name));
  node.dataset.task = id;
  node.style.height = percent(share);
  return node;
}

function column(station, top) {
  const { number: at, workers, load, opened, broken } = station;
  const caption = make(
    "button.caption",
    { tabIndex: -1 },
    element("b", `${broken ? "\u2716 " : ""}Station ${at}`),
    element("span", withUnit(load.text, store.view.line.timeUnit)),
    workers === 1 ? [] : element("b.crew", count(workers, "worker")),
    opened ? element("span.opened", "new") : [],
  );
  const node = element(
    broken ? "div.station.broken" : "div.station",
    element("div.mark"),
    element(
      "div.pile",
      station.tasks.map((task) => block(task, station, top)),
    ),
    caption,
  );
  node.dataset.station = at;
  return node;
}

function drawLimits({ low, high, cycle }, top) {
  Object.entries({ low, high, cycle }).forEach(([name, level]) =>
    track.style.setProperty(`--${name}`, percent(level.value / top)),
  );
  const levels = [
    ["Cycle", cycle],
    ["Most", high],
    ["Least", low],
  ].filter(([name, level]) => name === "Cycle" || (level.value > 0 && level.value < cycle.value));
  let ceiling = Infinity;
  const label = ([name, level]) => {
    const node = element("span", `${name} ${number(level.text)}`);
    ceiling = Math.min(level.value / top, ceiling - 0.05);
    node.style.bottom = percent(ceiling);
    return node;
  };
  axis.replaceChildren(...levels.map(label));
}

/** Returns the time at the top of the board. It grows in steps, so that most edits leave it alone. */
export function topOf({ stations, cycle }) {
  const peak = stations.reduce((most, { load, workers }) => Math.max(most, load.value / workers), 0);
  return cycle.value * Math.max(LEAST_HEADROOM, SCALE_STEP * Math.ceil(peak / cycle.value / SCALE_STEP));
}

/** Draws a board. Each new column is given to `prepare`, which returns what to call when it goes. */
export function drawBoard(board, prepare) {
  const top = topOf(board);
  const drawn = new Map();
  for (const station of board.stations) {
    const data = JSON.stringify([station, top]);
    const old = columns.get(station.number);
    const node = old?.data === data ? null : column(station, top);
    drawn.set(station.number, node ? { data, node, release: prepare(node) } : old);
  }
  for (const [station, old] of columns) {
    if (drawn.get(station) === old) continue;
    old.release();
    old.node.remove();
  }
  let next = track.firstChild;
  for (const { node } of drawn.values()) {
    if (node === next) next = next.nextSibling;
    else track.insertBefore(node, next);
  }
  columns = drawn;
  boardNode.classList.toggle(
    "staffed",
    board.stations.some(({ workers, maxWorkers }) => workers > 1 || maxWorkers > 1),
  );
  drawLimits(board, top);
}

/** Returns the numbers of the stations that are scrolled into view. */
export function stationsInView() {
  const pitch = track.scrollWidth / columns.size;
  return [...columns.keys()].slice(
    Math.floor(track.scrollLeft / pitch),
    Math.ceil((track.scrollLeft + track.clientWidth) / pitch),
  );
}
