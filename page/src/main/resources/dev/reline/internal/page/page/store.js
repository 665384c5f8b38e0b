// What the server last said. The page keeps no other copy of the work, and computes no part of it.
import { complain, inform } from "./dom.js";
import { send, Silence } from "./server.js";
import { Turns } from "./turns.js";

const POLL_MILLIS = 300;
const UNAUTHORIZED = 401;
/** @type {(keyof Actions)[]} */
const RENUMBERING = ["Undo", "Redo", "ShowScenario", "CopyScenario", "DeleteScenario", "RemoveRows", "Paste", "Resume"];
/** @type {((before: PageView) => void)[]} */
const listeners = [];
let poll = 0;

export const turns = new Turns();

/** @type {{view: PageView, reachable: boolean}} */
export const store = { view: null, reachable: true };

/** What this tab looks at. The decimal mark settles only figures that could mean either, such as 1,250. */
export const viewpoint = {
  step: "",
  period: Number(sessionStorage.getItem("period")) || 1,
  base: "",
  mark: (1.5).toLocaleString(navigator.language, { numberingSystem: "latn" }).charAt(1),
};

export const isSolving = () => Boolean(store.view.solve?.running);

/** @type {(listener: (before: PageView) => void) => unknown} Calls it with the view before, whenever one has come. */
export const listen = (listener) => listeners.push(listener);

/** @type {(faults: Fault[]) => Error} */
const errorOf = (faults) => new Error(faults.map(({ cause }) => cause).join("; "));

/** @param {PageView} view */
function show(view) {
  const before = store.view ?? view;
  store.view = view;
  if (view) listeners.forEach((listener) => listener(before));
}

/** @type {typeof send} Sends from this tab's viewpoint, and notes whether the server is there. */
async function reach(method, route, parameters, content) {
  try {
    const response = await send(method, route, { ...viewpoint, ...parameters }, content);
    // A server that was started again has another key.
    if (response.status === UNAUTHORIZED && store.view) throw new Silence();
    store.reachable = true;
    return response;
  } catch (failure) {
    store.reachable = !(failure instanceof Silence);
    show(store.view);
    throw failure;
  }
}

/** Shows the view that an answer brings. @param {Response} response */
async function receive(response) {
  /** @type {Answer} */
  const answer = await response.json().catch(() => ({ faults: [{ place: "", cause: response.statusText }] }));
  if (!answer.view) throw errorOf(answer.faults);
  clearTimeout(poll);
  if (answer.view.solve?.running) poll = setTimeout(() => refresh().catch(complain), POLL_MILLIS);
  show(answer.view);
  if (answer.notes.length > 0) inform(answer.notes);
  return answer;
}

/** @param {Promise<Answer>} answered */
async function done(answered) {
  const { faults } = await answered;
  if (faults.length > 0) throw errorOf(faults);
}

export const refresh = () => turns.after(() => reach("GET", "state", {}).then(receive));

/**
 * Sends an action, and returns the answer, be it a refusal.
 * @template {keyof Actions} Name
 * @param {Name} name
 * @param {() => Actions[Name]} content is called when its turn has come
 * @param {import("./turns.js").Manner & {seen?: number}} manner
 */
export function attempt(name, content, { seen = store.view.version, ...manner } = {}) {
  const whole = { renumbers: RENUMBERING.includes(name), repeats: name === "Undo" || name === "Redo", ...manner };
  return turns.take(JSON.stringify([name, content(), seen]), seen, whole, (version) =>
    reach("POST", `do/${name}`, { version }, content()).then(receive),
  );
}

/**
 * Does an action on the version in view, or throws why not.
 * @template {keyof Actions} Name
 * @param {Name} name
 * @param {Actions[Name]} content
 * @param {Parameters<typeof attempt>[2]} [manner]
 */
export const act = (name, content, manner) => done(attempt(name, () => content, manner));

/** @type {(file: File, box: string, drop: string) => Promise<void>} Files dropped together share `drop`. */
export const upload = (file, box, drop) =>
  done(
    turns.take(`${drop} ${file.name}`, store.view.version, {}, (version) =>
      reach("PUT", "files", { version, name: file.name, box, drop }, file).then(receive),
    ),
  );

/** Gets something of the version in view, or throws why not. @type {(method: string, route: string, content?: object) => Promise<Response>} */
export async function obtain(method, route, content) {
  const seen = store.view.version;
  const response = await reach(method, route, { version: await turns.after(() => turns.follow(seen)) }, content);
  if (!response.ok) await done(turns.after(() => receive(response)));
  return response;
}

/**
 * @template {keyof Queries} Name
 * @param {Name} name
 * @param {Queries[Name]["content"]} content
 * @returns {Promise<Queries[Name]["answer"]>}
 */
export const ask = async (name, content) => (await obtain("POST", `ask/${name}`, content)).json();

/** @type {SolveSettings} Those of the next solve. Until the user sets a time, the line's size does. */
export const settings = { time: "", fromPlan: true, noNative: false };

/** @type {(more?: Partial<SolveSettings>) => SolveSettings} */
export const solveSettings = (more) => ({ ...settings, time: settings.time || store.view.line.time, ...more });

/** @type {(more?: Partial<SolveSettings>) => Promise<void>} */
export const solve = (more) => act("Solve", { scenario: store.view.line.inView, settings: solveSettings(more) });

export const stop = () => act("Stop", {});
