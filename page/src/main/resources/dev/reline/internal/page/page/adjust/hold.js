// A task in the hand, by pointer or by keyboard, and the checker's mark on each station meanwhile.
import Sortable from "/lib/sortable.js";
import { announce, complain, element, guarded, make } from "../dom.js";
import { ask, store } from "../store.js";
import { spaced } from "../words.js";
import { chart, columnOf, stationOf, track } from "./board.js";
import { edit, editing, whyLocked } from "./editing.js";

const HELP =
  "Drag a task to another station. By keyboard: arrows choose a task, Space picks it up and puts it down, P pins it.";
/** @type {Record<Destination["mark"], string>} */
const SIGNS = { FREE: "\u2714", TIGHT: "\u25b2", BARRED: "\u2716" };

export const hint = make("p.hint", { id: "board-help" }, HELP);

/** @type {{task: string, from: number, aim: number, marks: Map<number, Destination>, asking: boolean, dragged?: boolean}} */
let held = null;

export const holding = () => held;

function describe() {
  const { task, from, aim, marks } = held;
  const verdict = marks.get(aim);
  const price = verdict && (verdict.change.value === 0 ? "the cost stays" : `cost ${spaced(verdict.change.text)}`);
  const gets = verdict?.gets ? `it would have to get ${verdict.gets}; ` : "";
  if (aim === from || aim === 0)
    hint.textContent = `Holding ${task}: \u2714 fits, \u25b2 puts a load out of bounds, \u2716 breaks another rule. Escape lets go.`;
  else
    hint.textContent = `${task} to station ${aim}${verdict ? `: ${gets}${price}; ${verdict.reason || "no further rule breaks"}.` : ""}`;
  announce(hint.textContent);
}

/** Asks about the stations in view, the nearest first. */
async function askForMarks() {
  const hold = held;
  if (!hold || hold.asking) return;
  const wanted = [...new Set([hold.aim, ...chart.stationsInView()])].filter(
    (station) => station && station !== hold.from && !hold.marks.has(station),
  );
  if (wanted.length === 0) return;
  hold.asking = true;
  const stations = wanted.sort((a, b) => Math.abs(a - hold.aim) - Math.abs(b - hold.aim));
  const answers = await ask("Hold", {
    task: hold.task,
    period: store.view.board.period,
    onward: editing.onward,
    stations,
  });
  hold.asking = false;
  if (held !== hold) return;
  for (const answer of answers) {
    const column = columnOf(answer.station);
    hold.marks.set(answer.station, answer);
    column.dataset.mark = answer.mark;
    if (answer.gets) column.querySelector(".pile").append(element("span.gets", `+\u00a0${answer.gets}`));
    column.querySelector(".mark").textContent =
      `${SIGNS[answer.mark]} ${answer.mark === "BARRED" ? "" : spaced(answer.change.text)}`;
  }
  describe();
  await askForMarks();
}

const mark = () => askForMarks().catch((failure) => held && complain(failure));

/** @param {Part} block */
export function pickUp(block) {
  const from = stationOf(block);
  held = { task: block.dataset.task, from, aim: from, marks: new Map(), asking: false };
  block.classList.add("held");
  describe();
  mark();
}

/** @param {number} station */
export function aimAt(station) {
  if (!held || held.aim === station) return;
  columnOf(held.aim)?.classList.remove("aimed");
  held.aim = station;
  if (station !== held.from) columnOf(station)?.classList.add("aimed");
  describe();
  mark();
}

export function letGo() {
  hint.textContent = whyLocked() || HELP;
  if (!held) return;
  track.querySelectorAll(".held, .aimed").forEach((node) => node.classList.remove("held", "aimed"));
  for (const column of track.querySelectorAll("[data-mark]")) {
    column.removeAttribute("data-mark");
    column.querySelector(".gets")?.remove();
    column.querySelector(".mark").textContent = "";
  }
  held = null;
}

export const putDown = guarded(async () => {
  if (!held) return;
  const { task, from, aim } = held;
  letGo();
  if (aim === 0 || aim === from) return;
  editing.chosen = { task };
  await edit("MOVE", aim, { task });
});

/** Lets a column's tasks be dragged, and returns how to end that. The server's answer moves them, not the drag. @param {Part} column */
export function makeDraggable(column) {
  const sortable = new Sortable(column.querySelector(".pile"), {
    group: { name: "tasks", put: false },
    sort: false,
    forceFallback: true,
    fallbackOnBody: true,
    fallbackTolerance: 4,
    fallbackClass: "dragged",
    emptyInsertThreshold: 0,
    scroll: track,
    forceAutoScrollFallback: true,
    scrollSensitivity: 50,
    scrollSpeed: 16,
    filter: () => Boolean(whyLocked()),
    preventOnFilter: false,
    onStart(/** @type {{item: Part}} */ { item }) {
      letGo();
      item.focus({ preventScroll: true });
      pickUp(item);
      held.dragged = true;
    },
    onEnd: putDown,
  });
  return () => sortable.destroy();
}

/** @type {[number, number]} */
let pointer = [0, 0];

function followPointer() {
  if (held?.dragged) aimAt(stationOf(document.elementFromPoint(...pointer)));
}

for (const type of /** @type {const} */ (["pointermove", "pointerup"])) {
  /** @param {PointerEvent} event */
  const follow = ({ clientX, clientY }) => {
    pointer = [clientX, clientY];
    followPointer();
  };
  document.addEventListener(type, follow, { capture: true });
}
track.addEventListener("scroll", () => {
  followPointer();
  mark();
});
