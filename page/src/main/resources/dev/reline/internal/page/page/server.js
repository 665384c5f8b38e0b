// Requests to the server, each with the key from the page's address.
const KEY = new URLSearchParams(location.search).get("key") ?? "";

/** @typedef {Record<string, string | number>} Address */

/** The server did not get a request. */
export class Silence extends Error {
  constructor() {
    super("Reline does not answer, so this was not saved. Start it again, and open the address that it prints.");
  }
}

/** @type {(route: string, parameters: Address) => string} */
const pathOf = (route, parameters) =>
  `/api/${route}?${new URLSearchParams(Object.entries(parameters).map(([name, value]) => [name, String(value)]))}`;

/**
 * Sends a file as it is, and anything else as JSON.
 * @param {string} method
 * @param {string} route
 * @param {Address} parameters
 * @param {object} [content]
 */
export function send(method, route, parameters, content) {
  const body = content instanceof Blob ? content : JSON.stringify(content);
  return fetch(pathOf(route, parameters), { method, body, headers: { "X-Reline-Key": KEY } }).catch(() => {
    throw new Silence();
  });
}

/** @type {(route: string, parameters: Address) => string} An address for a frame, which cannot send a header. */
export const addressOf = (route, parameters) => pathOf(route, { ...parameters, key: KEY });
