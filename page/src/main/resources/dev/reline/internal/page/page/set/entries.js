// Sends what is typed in Set to the server's reader, and shows what it would not save.
import { button, complain, element, fill, list, make } from "../dom.js";
import { attempt, store, turns } from "../store.js";
import { Unsaved } from "./unsaved.js";

const FAULTS_SHOWN = 5;

export const unsaved = new Unsaved();
export const refused = make("div.refused", { id: "refused", role: "alert" });

/** The version that the first of the unsaved entries was made on. */
let seen = 0;
let redraw = () => {};

/** @param {() => void} listener is called whenever the unsaved entries change */
export function onEntries(listener) {
  redraw = listener;
}

/** @param {import("./unsaved.js").Held} entry */
const quoted = ({ label, text }) => `${label}, \u201c${text}\u201d`;

function show() {
  const faults = unsaved.all.filter(({ fault }) => fault).map((entry) => `${quoted(entry)}: ${entry.fault}`);
  const lead = element("b", "Not saved yet. Mend this, or discard it.");
  const again = store.reachable ? [] : [button("button", "save-again", "Try again", save)];
  const content = [
    element("div", lead, list("ul", faults.slice(0, FAULTS_SHOWN))),
    ...again,
    button("button", "discard", "Discard", discard),
  ];
  fill(refused, faults.length > 0 ? content : []);
  redraw();
}

/** Earlier entries that were refused go along, since this one may make them sound. */
async function save() {
  let sent = unsaved.all;
  const content = () => ({ entries: (sent = unsaved.all).map(({ field, row, text }) => ({ field, row, text })) });
  const { stale, faults } = await attempt("Enter", content, { seen }).catch((failure) => ({
    stale: false,
    faults: [{ place: "", cause: failure.message }],
  }));
  if (stale) {
    const lost = unsaved.clear().slice(0, FAULTS_SHOWN).map(quoted).join("; ");
    if (lost) complain(`The work has changed since this tab showed it, so this was not saved: ${lost}.`);
  } else unsaved.settle(sent, faults);
  show();
}

/** @param {{entry: TypedEntry, label: string}[]} typed */
export function enter(typed) {
  if (unsaved.all.length === 0) seen = store.view.version;
  typed.forEach(({ entry, label }) => unsaved.add(entry, label));
  redraw();
  return typed.length > 0 ? save() : undefined;
}

/** Drops the entries that were refused, and tells whether there were any. */
export function discard() {
  if (!unsaved.all.some(({ fault }) => fault)) return false;
  unsaved.clear();
  show();
  return true;
}

/** Waits for the entries under way, and tells whether all were saved. */
export async function settle() {
  /** @type {Part} */ (document.querySelector("main :is(input, textarea):focus"))?.blur();
  await turns.after(() => {});
  // The handling of the last answer comes right after its turn.
  await new Promise((resume) => setTimeout(resume));
  refused.querySelector("button")?.focus();
  return unsaved.all.length === 0;
}

addEventListener("beforeunload", (event) => unsaved.all.length > 0 && event.preventDefault());
