/** @param {TraceStep} step */
function endsEverything({ kind }) {
  return kind === "cut" || kind === "resume" || kind === "verdict";
}

/** How the steps of a run nest, and where the buttons lead. Values come with the steps. */
export class TraceOutline {
  /** @param {{steps: TraceStep[], calls: Call[]}} run */
  constructor({ steps, calls }) {
    this.steps = steps;
    this.calls = calls;
    /** For a step that begins an evaluation, the last step of that. Any other is its own end. */
    this.ends = steps.map((_, index) => index);
    /** @type {number[]} */
    const open = [];
    const close = (/** @type {number} */ depth, /** @type {number} */ last) => {
      while (open.length > 0 && steps[open[open.length - 1]].depth >= depth) this.ends[Number(open.pop())] = last;
    };
    steps.forEach((step, index) => {
      const isOfOpenOne = step.kind === "continue" || step.kind === "result";
      close(endsEverything(step) ? 0 : step.depth + (isOfOpenOne ? 1 : 0), index - 1);
      if (step.kind === "begin") open.push(index);
      if (step.kind === "result" || step.kind === "error") close(step.kind === "error" ? 0 : step.depth, index);
    });
    close(0, steps.length - 1);

    /** For each call, the first of the tail calls that led to it. They share a frame. @type {number[]} */
    this.frames = [];
    /** For each call, how many frames there are. @type {number[]} */
    this.heights = [];
    calls.forEach(({ isTail, caller }, id) => {
      this.frames.push(isTail ? this.frames[caller] : id);
      this.heights.push((this.heights[caller] ?? 0) + (isTail ? 0 : 1));
    });
  }

  /**
   * The first later step that passes the test. It never goes past an error or a gap.
   * @param {number} from
   * @param {(step: TraceStep, index: number) => boolean} test
   */
  #find(from, test) {
    let index = from + 1;
    for (let step; (step = this.steps[index]) && !test(step, index) && !endsEverything(step) && step.kind !== "error";) index++;
    return index;
  }

  /** Past the parts of a step, and past any call that it makes. @param {number} from */
  over(from) {
    const { depth, span: [begin, end] } = this.steps[from];
    return this.#find(from, (step, index) => {
      if (step.depth !== depth) return step.depth < depth;
      const isOwnPart = begin <= step.span[0] && step.span[1] <= end && this.calls[step.call]?.step !== index;
      return step.kind !== "continue" || isOwnPart;
    });
  }

  /** To the result of the current call or, outside any, of the evaluation around. @param {number} from */
  out(from) {
    const { call, endsCall, depth } = this.steps[from];
    const inside = endsCall && call >= 0 ? this.calls[this.frames[call]].caller : call;
    if (inside < 0) return this.#find(from, (step) => step.depth < Math.max(depth, 1) && step.kind !== "continue");
    const [frame, height] = [this.frames[inside], this.heights[inside]];
    return this.#find(from, (step) => (this.frames[step.call] === frame ? step.endsCall === true : (this.heights[step.call] ?? 0) <= height));
  }

  /** @returns {Steps} */
  describe() {
    const cut = this.steps.find(({ kind }) => kind === "cut");
    return {
      count: this.steps.length,
      notice: cut ? `This view was ${cut.text.replace("… ", "")}.` : "",
      over: (step) => this.over(step),
      out: (step) => this.out(step),
    };
  }
}

/**
 * The step of another run that does the same to the same piece of the source, for the same time.
 * Where there is none, it is that of the nearest earlier step that has one.
 * @param {TraceStep[]} ours
 * @param {number} index
 * @param {TraceStep[]} theirs
 */
export function sameStepIn(ours, index, theirs) {
  const keysOf = (/** @type {TraceStep[]} */ steps) => {
    const counts = new Map();
    return steps.map(({ kind, span }) => {
      const key = `${kind === "continue" ? "begin" : kind} ${span}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return `${key} ${counts.get(key)}`;
    });
  };
  const indices = new Map(keysOf(theirs).map((key, at) => [key, at]));
  return keysOf(ours.slice(0, index + 1)).reverse().map((key) => indices.get(key)).find((at) => at !== undefined) ?? 0;
}
