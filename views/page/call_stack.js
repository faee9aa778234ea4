import { element, fill, item, itemPanel } from "./elements.js";
import { counted } from "./words.js";

const MOST_CALLS = 100;
// Of the calls that tail calls have replaced in one frame, the first few are shown.
const MOST_REPLACED = 3;
const NO_CALL = -1;

/** The unfinished calls, innermost first. A click goes to a call's first step. */
export class CallStack {
  root = itemPanel("Call stack", { id: "calls", "data-column": "" });
  #host;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /**
   * @param {Call[]} calls
   * @param {number} innermost
   * @param {import("./files.js").SourceFiles} files
   */
  show(calls, innermost, files) {
    const note = (/** @type {string} */ text) => element("p", { class: "key" }, text);
    const rowOf = (/** @type {number} */ id, isReplaced = false) => {
      const { text, place, step, leftOut, isTail } = calls[id];
      const row = element("pre", { class: isReplaced ? "replaced" : "" }, text, element("span", {}, ` ${files.lineOf(place)}`));
      return [item(row, `call ${id}`, () => (step === undefined ? this.#host.follow(place) : this.#host.goTo(step))),
        ...(leftOut && !isTail ? [note(`… inside ${counted(leftOut, "more call")}`)] : [])];
    };
    const rows = [];
    let id = innermost;
    for (; id >= 0 && rows.length < MOST_CALLS; id = calls[id].caller) {
      rows.push(...rowOf(id));
      const replaced = [];
      let hasGap = false;
      while (calls[id].isTail) {
        hasGap ||= calls[id].leftOut !== undefined;
        id = calls[id].caller;
        replaced.push(id);
      }
      if (replaced.length > 0) rows.push(note(`by ${replaced.length > 1 ? "tail calls" : "a tail call"}, in place of:`));
      if (hasGap || replaced.length > MOST_REPLACED) rows.push(note("…"));
      rows.push(...replaced.slice(-MOST_REPLACED).flatMap((each) => rowOf(each, true)));
    }
    fill(this.root, ...rows, note(id === NO_CALL ? "the program" : id >= 0 ? "… earlier calls are left out" : "The calls were not recorded here."));
  }
}
