// What the server last said about the open line. The page keeps no other copy of the work.
import { complain } from "./dom.js";
import { ask } from "./server.js";

const POLL_MILLIS = 300;
const listeners = [];
let queue = Promise.resolve();
let poll;

/** `view` is the server's PageView. It has the board of `period`, unless that is 0. */
export const store = { view: null, period: 0 };

export const isSolving = () => Boolean(store.view.solve?.running);

/** Calls the listener with the view before, each time a new one has come. */
export const listen = (listener) => listeners.push(listener);

/** Sends a request after all earlier ones, so that answers are shown in order. */
export function request(method, route, content) {
  const answer = queue.then(async () => {
    const before = store.view;
    const address = typeof route === "function" ? route() : route;
    store.view = await ask(method, `${address}${address.includes("?") ? "&" : "?"}period=${store.period}`, content);
    clearTimeout(poll);
    if (isSolving()) poll = setTimeout(() => refresh().catch((failure) => complain(failure.message)), POLL_MILLIS);
    listeners.forEach((listener) => listener(before));
  });
  queue = answer.catch(() => {});
  return answer;
}

export const refresh = () => request("GET", "state");

/** The settings of the next solve. Until the user sets a time, the line's size does. */
export const settings = { seconds: null, fromPlan: true, noNative: false };

export const solveRequest = (more) => ({ ...settings, seconds: settings.seconds ?? store.view.line.seconds, ...more });

export const solve = (more) => request("POST", "solve", solveRequest(more));

export const stop = () => request("POST", "stop");
