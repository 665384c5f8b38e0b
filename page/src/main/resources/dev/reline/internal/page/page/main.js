// The frame of the page: the six steps, the scenario in view, undo and redo.
import { adjust } from "./adjust/step.js";
import { compare } from "./compare.js";
import { announce, byId, changeWatch, complain, element, fill, guarded, make, select } from "./dom.js";
import { open } from "./open/step.js";
import { set } from "./set/step.js";
import { solving } from "./solve.js";
import { act, isSolving, listen, refresh, store, viewpoint } from "./store.js";
import { takeAway } from "./take-away.js";

/** @type {Map<string, Step>} */
const STEPS = new Map(Object.entries({ open, set, solve: solving, adjust, compare, "take-away": takeAway }));
const links = [...STEPS].map(([name, { title }], i) =>
  make("a", { id: `step-${name}`, href: `#${name}` }, element("span.step-number", String(i + 1)), title),
);
const scenariosChanged = changeWatch();
/** @type {Step} */
let current;

/** @type {(action: () => Promise<void>) => Promise<void>} Does it, unless the step holds an entry that is not saved. */
async function whenSettled(action) {
  if ((await current?.settle?.()) ?? true) await action();
}

/** @param {LineView} line */
function drawScenarios({ scenarios, inView }) {
  const show = (/** @type {string} */ id) => whenSettled(() => act("ShowScenario", { id })).finally(drawFrame);
  const options = scenarios.map(({ id, name }) => [id, name]);
  if (scenariosChanged(options))
    fill(byId("in-view"), element("label", "Scenario ", select("scenario", options, inView, show)));
  Object.assign(byId("scenario"), { value: inView, disabled: isSolving() });
}

function drawFrame() {
  const { line, folder } = store.view;
  document.title = line ? `${line.name} - Reline` : "Reline";
  if (line) byId("line-name").textContent = line.name || "Unnamed line";
  if (line) drawScenarios(line);
  for (const link of links) {
    link.ariaCurrent = STEPS.get(link.hash.slice(1)) === current ? "step" : null;
    link.ariaDisabled = !line && link.hash !== "#open" ? "true" : null;
  }
  Object.assign(byId("undo"), { disabled: !line?.undo || isSolving(), title: `Undo ${line?.undo ?? ""} (Ctrl+Z)` });
  Object.assign(byId("redo"), { disabled: !line?.redo || isSolving(), title: `Redo ${line?.redo ?? ""} (Ctrl+Y)` });
  fill(
    byId("folder"),
    store.reachable
      ? ["Every change is saved in ", element("code", folder), ". Your own files are never changed."]
      : [element("span.over", "Reline does not answer, so no change is being saved.")],
    (line?.warnings ?? []).map((warning) => element("span.over", ` ${warning}`)),
  );
}

async function navigate() {
  const { line, plan, filesWaiting } = store.view;
  const wanted = location.hash.slice(1);
  const name = !line ? "open" : STEPS.has(wanted) ? wanted : filesWaiting ? "open" : plan ? "adjust" : "set";
  if (name === viewpoint.step) return;
  viewpoint.step = name;
  await refresh().catch((failure) => {
    viewpoint.step = [...STEPS].find(([, step]) => step === current)?.[0];
    throw failure;
  });
  if (viewpoint.step !== name) return;
  const moved = current !== undefined;
  current?.leave?.();
  current = STEPS.get(name);
  fill(byId("step"), current.node);
  if (moved) byId("step").focus({ preventScroll: true });
  scrollTo(0, 0);
  drawFrame();
  current.draw(store.view);
}

function onAddress() {
  const asked = location.hash;
  return whenSettled(navigate)
    .catch(complain)
    .finally(() => location.hash === asked && history.replaceState(null, "", `#${viewpoint.step}`));
}

/** @param {KeyboardEvent & {target: Part}} event */
function onKey(event) {
  const key = event.key.toLowerCase();
  // A key that is held down would press a button again and again.
  if (event.repeat && key === "enter" && event.target.matches("button")) event.preventDefault();
  const typing = event.target.matches("textarea, input:not([type=radio], [type=checkbox]), dialog *");
  if (typing || !(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
  event.preventDefault();
  byId(key === "y" || event.shiftKey ? "redo" : "undo").click();
}

/**
 * The second half of a double click was meant for the page as it was before the first, so it is as
 * stale as a request from another tab, though its answer may have come in between.
 * @param {MouseEvent & {target: Part}} event
 */
function onClick(event) {
  if (event.detail < 2 || !event.target.closest("button:not(#undo, #redo), a.button")) return;
  event.preventDefault();
  event.stopPropagation();
}

/** A solve that ends with no plan or in a crash needs the user's attention, whatever the step. */
function onSolved() {
  const { solve, plan, line } = store.view;
  if (solve.scenario.id !== line.inView) return;
  const failed = line.finding?.kind !== "PLAN";
  announce(failed ? "The solve has ended without a plan." : `The solve has ended. ${plan.verdict}`);
  if (failed && current === adjust) location.hash = "solve";
}

listen((before) => {
  drawFrame();
  if (STEPS.get(viewpoint.step) === current) current?.draw(before);
  if (before.solve?.running && store.view.solve?.running === false) onSolved();
});
byId("steps").append(...links);
byId("undo").onclick = guarded(() => current.discard?.() || act("Undo", {}));
byId("redo").onclick = guarded(() => whenSettled(() => act("Redo", {})));
guarded(async () => {
  await refresh();
  addEventListener("hashchange", onAddress);
  addEventListener("keydown", onKey);
  addEventListener("click", onClick, { capture: true });
  document.addEventListener("visibilitychange", () => document.hidden || refresh().catch(() => {}));
  await onAddress();
})();
