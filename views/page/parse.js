import { counted } from "./words.js";

const STACK_BOTTOM = 0;

/** @type {Move} */
const START = {
  kind: "start", title: "start in state 0", why: "The stack holds only state 0, and no token has been read.",
  state: 0, rule: 0, target: 0, popped: 0, cells: [], isDecided: false,
};

/** One parse, step by step. Step 0 is its start, before the parser has done anything. */
export class ParseHistory {
  /**
   * @param {Parse} parse
   * @param {Move[]} moves
   */
  constructor({ steps, input, entries, wasCut }, moves) {
    this.steps = [{ number: 0, top: STACK_BOTTOM, token: 0, move: START, error: undefined },
      ...steps.map((step) => ({ ...step, move: moves[step.move] }))];
    this.input = input;
    this.entries = new Map(entries.map((entry) => [entry.id, entry]));
    this.wasCut = wasCut;
  }

  /** @returns {Steps} */
  describe() {
    const { steps } = this;
    const gap = steps.findIndex(({ number }, index) => number !== index);
    const notice = gap >= 0 ? `This view was cut after ${counted(gap - 1, "step")}, and then has only those around an error.`
      : this.wasCut ? `This view was cut after ${counted(steps.length - 1, "step")}.` : "";
    return { count: steps.length, notice, opening: Math.max(0, steps.findIndex(({ error }) => error)), numberOf: (step) => steps[step].number };
  }

  /**
   * The top of the stack before a step, from the bottom up. State 0 is not among the entries.
   * @param {number} step
   * @param {number} most
   */
  stackAt(step, most) {
    const entries = [];
    let id = this.steps[step].top;
    for (let entry; id !== STACK_BOTTOM && entries.length < most && (entry = this.entries.get(id)); id = entry.below) entries.push(entry);
    return { entries: entries.reverse(), isWhole: id === STACK_BOTTOM };
  }

  /** Nothing if that step is left out. @param {StackEntry} entry */
  stepThatPushed({ id }) {
    const after = this.steps.findIndex(({ top }) => top === id);
    return after > 0 && this.steps[after - 1].number + 1 === this.steps[after].number ? after - 1 : undefined;
  }
}
