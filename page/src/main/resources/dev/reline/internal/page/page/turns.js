// Sends a tab's actions one after another, each under the version that the user made it on.

/**
 * @typedef {object} Manner
 * @property {boolean} [renumbers] What was made before its answer came may mean other rows or stations after it.
 * @property {boolean} [repeats] It means the same whatever this tab did just before, and may be given twice.
 */

export class Turns {
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();
  /** @type {Map<number, {version: number, renumbers?: boolean}>} What this tab's own actions made of each version. */
  #own = new Map();
  /** @type {Map<string, Promise<Answer>>} */
  #waiting = new Map();

  /**
   * Returns the version that stands for one that the user saw, after this tab's own changes since.
   * @param {number} seen
   * @param {Manner} manner
   */
  follow(seen, { repeats } = {}) {
    let version = seen;
    for (let next; (next = this.#own.get(version)) && (repeats || !next.renumbers);) version = next.version;
    return version;
  }

  /**
   * Runs a job after all earlier ones.
   * @template T
   * @param {() => T | Promise<T>} job
   */
  after(job) {
    const done = this.#last.then(job);
    this.#last = done.catch(() => {});
    return done;
  }

  /**
   * Sends an action. The same one again, while the first is under way, is that first one.
   * @param {string} key tells it from other actions
   * @param {number} seen
   * @param {Manner} manner
   * @param {(version: number) => Promise<Answer>} send
   */
  take(key, seen, manner, send) {
    if (!manner.repeats && this.#waiting.has(key)) return this.#waiting.get(key);
    const answered = this.after(async () => {
      const version = this.follow(seen, manner);
      const answer = await send(version).finally(() => this.#waiting.delete(key));
      if (!answer.stale && answer.view.version > version)
        this.#own.set(version, { version: answer.view.version, renumbers: manner.renumbers });
      return answer;
    });
    this.#waiting.set(key, answered);
    return answered;
  }
}
