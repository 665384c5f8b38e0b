// The frame of the page: the six steps, undo and redo.
import { adjust } from "./adjust/step.js";
import { compare } from "./compare.js";
import { announce, byId, element, fill, guarded, make } from "./dom.js";
import { open } from "./open/step.js";
import { set } from "./set/step.js";
import { solving } from "./solve.js";
import { isSolving, listen, refresh, request, store } from "./store.js";
import { takeAway } from "./take-away.js";

/** Each step has a title, a node and draw(before), and may have enter() and leave(). */
const STEPS = new Map(Object.entries({ open, set, solve: solving, adjust, compare, "take-away": takeAway }));
const links = [...STEPS].map(([name, { title }], i) =>
  make("a", { id: `step-${name}`, href: `#${name}` }, element("span.step-number", String(i + 1)), title),
);
let current;

function drawFrame() {
  const { line, folder } = store.view;
  document.title = line ? `${line.name} - Reline` : "Reline";
  if (line) byId("line-name").textContent = line.name || "Unnamed line";
  for (const link of links) {
    link.ariaCurrent = STEPS.get(link.hash.slice(1)) === current ? "step" : null;
    link.ariaDisabled = !line && link.hash !== "#open" ? "true" : null;
  }
  byId("undo").disabled = !line?.canUndo || isSolving();
  byId("redo").disabled = !line?.canRedo || isSolving();
  byId("folder").replaceChildren(
    "Every change is saved in ",
    element("code", folder),
    ". Your own files are never changed.",
  );
}

async function navigate() {
  const { line, plan } = store.view;
  const wanted = location.hash.slice(1);
  const name = !line ? "open" : STEPS.has(wanted) ? wanted : plan ? "adjust" : "set";
  history.replaceState(null, "", `#${name}`);
  const moved = current !== undefined;
  current?.leave?.();
  current = STEPS.get(name);
  fill(byId("step"), current.node);
  if (moved) byId("step").focus({ preventScroll: true });
  scrollTo(0, 0);
  drawFrame();
  await current.enter?.();
  current.draw(store.view);
}

function onKey(event) {
  const key = event.key.toLowerCase();
  const typing = event.target.matches("textarea, input:not([type=radio], [type=checkbox])");
  if (typing || !(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
  event.preventDefault();
  byId(key === "y" || event.shiftKey ? "redo" : "undo").click();
}

/** A solve that ends with no plan or in a crash needs the user's attention, whatever the step. */
function onSolved() {
  const { solve, plan } = store.view;
  if (solve.scenario) return;
  const failed = solve.failure || ["INFEASIBLE", "UNKNOWN"].includes(solve.outcome?.status);
  announce(failed || !plan ? "The solve has ended without a new plan." : `The solve has ended. ${plan.verdict}`);
  if (failed && current === adjust) location.hash = "solve";
}

listen((before) => {
  drawFrame();
  current?.draw(before);
  if (before?.solve?.running && store.view.solve?.running === false) onSolved();
});
byId("steps").append(...links);
byId("undo").onclick = guarded(() => request("POST", "undo"));
byId("redo").onclick = guarded(() => request("POST", "redo"));
guarded(async () => {
  await refresh();
  addEventListener("hashchange", guarded(navigate));
  addEventListener("keydown", onKey);
  await navigate();
})();
