/* exported shapeOf, isResult, isNotice */

/** @param {TraceStep} step */
function isResult(step) {
  return step.continues === true && step.text.startsWith("= ");
}

/** It says where the trace was cut, or where its end begins. @param {TraceStep} step */
function isNotice(step) {
  return step.text.startsWith("… ");
}

/**
 * For each step that begins an evaluation, the last line of that. Any other step is its own end.
 * @param {TraceStep[]} steps
 */
function endsOf(steps) {
  const ends = steps.map((_, index) => index);
  /** @type {number[]} */
  const open = [];
  const closeFrom = (/** @type {number} */ depth, /** @type {number} */ last) => {
    while (open.length > 0 && steps[open[open.length - 1]].depth >= depth) ends[Number(open.pop())] = last;
  };
  steps.forEach((step, index) => {
    closeFrom(step.depth + (step.continues ? 1 : 0), index - 1);
    if (!step.continues && !isNotice(step)) open.push(index);
  });
  closeFrom(0, steps.length - 1);
  return ends;
}

/**
 * The innermost call at each step, and the environment. A result has that of the
 * evaluation that it ends, and a detail or an error that of the one around it.
 * @param {TraceStep[]} steps
 */
function contextsOf(steps) {
  /** @type {(ActiveCall | null)[]} */
  let calls = [];
  /** @type {(number | undefined)[]} */
  let drawings = [];
  return steps.map((step, index) => {
    if (isNotice(step)) [calls, drawings] = [[], []];
    calls.length = step.calls;
    if (step.opens) calls[step.calls - 1] = { ...step.opens, step: index, caller: calls[step.calls - 2] ?? null };
    drawings.length = step.depth + 1;
    drawings[step.depth] = step.drawing ?? (step.continues ? drawings[step.depth] : drawings[step.depth - 1]);
    return { call: calls[step.calls - 1] ?? null, drawing: drawings[step.depth] };
  });
}

/**
 * How a trace's lines nest.
 * @param {TraceStep[]} steps
 */
function shapeOf(steps) {
  const ends = endsOf(steps);
  /** The first later step that passes the test, or else the last of all. */
  const find = (/** @type {number} */ from, /** @type {(step: TraceStep) => boolean} */ test) => {
    let index = from + 1;
    while (index < steps.length - 1 && !test(steps[index]) && !isNotice(steps[index])) index++;
    return index;
  };
  /** A step that ends something is followed by another, but its result is the place to stop. */
  const backToResult = (/** @type {number} */ from, /** @type {number} */ next) =>
    next - 1 > from && next < steps.length - 1 && isResult(steps[next - 1]) && !isResult(steps[next]) ? next - 1 : next;

  /** Past the parts of a step, and past any call that it makes. @param {number} from */
  function over(from) {
    const { depth, span: [begin, end] } = steps[from];
    const isOwnPart = (/** @type {TraceStep} */ step) => begin <= step.span[0] && step.span[1] <= end && !step.opens;
    const isBeside = (/** @type {TraceStep} */ step) => !step.continues || isResult(step);
    const next = find(from, (step) => step.depth <= depth);
    if (next >= steps.length || steps[next].depth < depth || isBeside(steps[next])) return backToResult(from, next);
    return isOwnPart(steps[next]) ? next : find(from, (step) => step.depth < depth || (step.depth === depth && isBeside(step)));
  }

  /** To the result of the current call or, outside any, of the evaluation around. @param {number} from */
  function out(from) {
    let { calls } = steps[from];
    const isOutside = (/** @type {TraceStep | undefined} */ step) =>
      step !== undefined && (step.calls < calls || (step.calls === calls && step.opens !== undefined && !step.continues));
    if (calls > 0 && isOutside(steps[from + 1])) calls--;
    if (calls === 0) return find(from, (step) => step.depth < Math.max(steps[from].depth, 1));
    const next = find(from, isOutside);
    return next - 1 > from && isOutside(steps[next]) && isResult(steps[next - 1]) ? next - 1 : next;
  }

  /** The line with the value of the evaluation that begins there, if there is one. @param {number} start */
  function resultOf(start) {
    const [last, next] = [steps[ends[start]], steps[ends[start] + 1]];
    // In pl and FR, a tail call leaves the steps around it before they have a value.
    return isResult(last) && (last.depth === steps[start].depth || !next?.opens) ? last.text : "";
  }

  return { ends, contexts: contextsOf(steps), over, out, resultOf };
}
