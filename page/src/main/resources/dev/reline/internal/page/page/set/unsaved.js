// The entries that the server has not saved. Each stays, with its fault, until it is saved or discarded.

/** @typedef {TypedEntry & {label: string, fault: string}} Held */

/** @type {(entry: {field: string, row: number}) => string} As the server's faults name it. */
const placeOf = ({ field, row }) => `${field}@${row}`;

export class Unsaved {
  /** @type {Map<string, Held>} */
  #held = new Map();

  get all() {
    return [...this.#held.values()];
  }

  /** @type {(field: string, row: number) => Held | undefined} */
  at(field, row) {
    return this.#held.get(placeOf({ field, row }));
  }

  /** Takes an entry in place of any earlier one for its cell. @type {(entry: TypedEntry, label: string) => void} */
  add(entry, label) {
    this.#held.delete(placeOf(entry));
    this.#held.set(placeOf(entry), { ...entry, label, fault: "" });
  }

  /**
   * Lets go of the entries that were sent and have no fault. A fault with no place is that of them all.
   * @type {(sent: Held[], faults: Fault[]) => void}
   */
  settle(sent, faults) {
    const causes = new Map(faults.map(({ place, cause }) => [place, cause]));
    for (const entry of sent.filter((each) => this.#held.get(placeOf(each)) === each)) {
      entry.fault = causes.get(placeOf(entry)) ?? causes.get("") ?? "";
      if (!entry.fault) this.#held.delete(placeOf(entry));
    }
  }

  /** Lets go of all, and returns them. */
  clear() {
    const { all } = this;
    this.#held.clear();
    return all;
  }
}
