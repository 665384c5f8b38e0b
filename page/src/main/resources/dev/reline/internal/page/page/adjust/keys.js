// The board by keyboard. It is one stop for Tab; the arrows move within it.
import { complain, guarded } from "../dom.js";
import { columnOf, stationOf, track } from "./board.js";
import { findChosen, togglePin, whyLocked } from "./editing.js";
import { aimAt, holding, letGo, pickUp, putDown } from "./hold.js";

const PAGE = 10;
/** @type {Record<string, number>} */
const SIDEWAYS = { ArrowLeft: -1, ArrowRight: 1, PageUp: -PAGE, PageDown: PAGE, Home: -Infinity, End: Infinity };
/** @type {Record<string, number>} */
const UPWARDS = { ArrowUp: 1, ArrowDown: -1 };

/** @type {(items: ArrayLike<Element>, index: number) => Part} */
const clamped = (items, index) => /** @type {Part} */ (items[Math.max(0, Math.min(items.length - 1, index))]);
/** @type {(column: Element, step: number) => Part} */
const beside = (column, step) => clamped(track.children, [...track.children].indexOf(column) + step);
/** @param {Element} column */
const stopsOf = (column) => [column.querySelector(".caption"), ...column.querySelectorAll(".block")];

/** @param {string} key */
function whileHolding(key) {
  if (key in SIDEWAYS) {
    const column = beside(columnOf(holding().aim || holding().from), SIDEWAYS[key]);
    column.scrollIntoView({ block: "nearest", inline: "nearest" });
    aimAt(stationOf(column));
  } else if (key === " " || key === "Enter") putDown();
  else if (key === "Escape") letGo();
  else return key in UPWARDS;
  return true;
}

/** @type {(key: string, target: Part) => boolean} */
function whileFree(key, target) {
  const column = target.closest(".station");
  const level = stopsOf(column).indexOf(target);
  const { task, station } = findChosen();
  if (key in SIDEWAYS) clamped(stopsOf(beside(column, SIDEWAYS[key])), level).focus();
  else if (key in UPWARDS) clamped(stopsOf(column), level + UPWARDS[key]).focus();
  else if (task && key.toLowerCase() === "p") guarded(togglePin)(task, station.number);
  else if (!task || (key !== " " && key !== "Enter")) return false;
  else if (whyLocked()) complain(whyLocked());
  else pickUp(target);
  return true;
}

/** @param {KeyboardEvent & {target: Part}} event */
export function onBoardKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target === track) return;
  if (holding() ? whileHolding(event.key) : whileFree(event.key, event.target)) event.preventDefault();
}
