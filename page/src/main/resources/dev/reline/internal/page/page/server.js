// Requests to the server, each with the key from the page's address.
const KEY = new URLSearchParams(location.search).get("key") ?? "";

/** A request that the server turned down, with its faults as {place, cause}. */
export class Refusal extends Error {
  constructor(faults) {
    super(faults.map(({ cause }) => cause).join("; "));
    this.faults = faults;
  }
}

/** Sends a file or a string as it is, and anything else as JSON. */
export async function send(method, route, content) {
  const body = content instanceof Blob || typeof content === "string" ? content : JSON.stringify(content);
  const response = await fetch(`/api/${route}`, { method, body, headers: { "X-Reline-Key": KEY } }).catch(() => {
    throw new Error(
      "Reline does not answer. Your work is saved: start reline ui again, and open the address that it prints.",
    );
  });
  if (!response.ok) {
    const failure = await response.json().catch(() => ({}));
    throw new Refusal(failure.faults ?? [{ place: "", cause: response.statusText }]);
  }
  return response;
}

export const ask = async (method, route, content) => (await send(method, route, content)).json();

/** Returns an address for a frame, which cannot send the key as a header. */
export const addressOf = (route) => `/api/${route}?key=${encodeURIComponent(KEY)}`;
