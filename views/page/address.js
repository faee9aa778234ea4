// WebKit throws once the address has been replaced 100 times within some seconds.
const WINDOW_MILLISECONDS = 30_000;
const MOST_AT_ONCE = 50;
const DELAY_MILLISECONDS = 1000;

/**
 * @param {URLSearchParams} fragment
 * @returns {Partial<Place>}
 */
export function placeIn(fragment) {
  const numberAt = (/** @type {string} */ key) => (/^\d+$/.test(fragment.get(key) ?? "") ? Number(fragment.get(key)) : undefined);
  const run = numberAt("run") ?? numberAt("model");
  return { program: numberAt("program"), tab: fragment.get("view") ?? undefined, run: run === undefined ? undefined : run - 1, step: numberAt("step") };
}

/** Keeps the reader's place in the fragment of the page's address. */
export class Address {
  /** @type {number[]} */
  #writtenAt = [];
  #wanted = "";
  #isWaiting = false;

  read() {
    return placeIn(new URLSearchParams(location.hash.slice(1)));
  }

  /** @param {Place} place */
  write({ program, tab, run, step }) {
    this.#wanted = `#program=${program}&view=${tab}${tab === "run" ? `&run=${run + 1}` : ""}&step=${step}`;
    this.#writtenAt = this.#writtenAt.filter((time) => time > Date.now() - WINDOW_MILLISECONDS);
    if (this.#isWaiting) return;
    if (this.#writtenAt.length < MOST_AT_ONCE) return this.#replace();
    this.#isWaiting = true;
    setTimeout(() => this.#replace(), DELAY_MILLISECONDS);
  }

  #replace() {
    this.#isWaiting = false;
    if (location.hash === this.#wanted) return;
    this.#writtenAt.push(Date.now());
    try {
      history.replaceState(null, "", this.#wanted);
    } catch {
      // A page in a sandboxed frame may not change its address. It works without.
    }
  }
}
