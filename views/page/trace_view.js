/* global element, reveal, markSource */
/* exported traceView */

const LINES_AROUND = 150;
const DEEPEST_INDENT = 12;

/**
 * A result has the environment of the step that it ends.
 * @param {TraceStep[]} steps
 * @param {number} index
 */
function environmentAt(steps, index) {
  const { text, depth, span } = steps[index];
  const isStart = (/** @type {TraceStep} */ step) => step.depth === depth && String(step.span) === String(span);
  return (text.startsWith("= ") ? steps.slice(0, index).reverse().find(isStart) : steps[index])?.bindings ?? [];
}

/**
 * The steps of an inference or of an evaluation.
 * @param {HTMLElement} root
 * @param {TraceStep[]} steps
 * @param {string} sign what stands between a name and what it is bound to
 * @param {(step: number) => void} goTo
 * @returns {View}
 */
function traceView(root, steps, sign, goTo) {
  const lines = element("div", { id: "steps", class: "panel grows", tabindex: "0" });
  const bindings = element("div", { id: "bindings", class: "panel", tabindex: "0" });
  root.append(lines, element("h2", {}, "Environment"), bindings);

  /** @param {number} current */
  function show(current) {
    const first = Math.max(0, current - LINES_AROUND);
    // Indentation is relative to the nearby steps, so that deep recursion keeps its shape.
    const margin = Math.min(...steps.slice(Math.max(0, current - 8), current + 8).map(({ depth }) => depth));
    const rows = steps.slice(first, current + LINES_AROUND).map(({ depth, text }, i) => {
      const index = first + i;
      const row = element("pre", { class: index === current ? "current" : index > current ? "ahead" : "" }, text);
      const indent = Math.max(0, Math.min(depth - margin, DEEPEST_INDENT));
      row.style.paddingLeft = `calc(1.8em + ${indent} * min(0.9em, 2%))`;
      row.addEventListener("click", () => goTo(index));
      return row;
    });
    lines.replaceChildren(...rows);
    reveal(lines, rows[current - first]);
    const step = steps[current];
    const entries = environmentAt(steps, current).map(([name, value]) => element("pre", {}, `${name} ${sign} ${value}`));
    bindings.replaceChildren(...(entries.length > 0 ? entries : ["There are no bindings to show."]));
    markSource(step.span, step.isError);
  }

  const cut = steps.find(({ text }) => text.startsWith("… cut after"));
  return { steps: steps.length, show, notice: cut ? `This view was${cut.text.slice(1)}.` : "" };
}
