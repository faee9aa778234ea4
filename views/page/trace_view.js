/* global data, element, reveal, markSource, messageLines, lineOf, shapeOf, isNotice, drawEnvironments */
/* exported typesView, runView */

const LINES_AROUND = 150;
const DEEPEST_INDENT = 12;
const MOST_CALLS = 100;

/**
 * The lines of a trace. An evaluation is folded into one, unless the current step is inside it.
 * @param {Run} run
 * @param {(step: number) => void} goTo
 */
function stepList({ steps, message }, goTo) {
  if (message !== null) steps[steps.length - 1].isError = true;
  const shape = shapeOf(steps);
  const panel = element("div", { id: "steps", class: "panel grows", tabindex: "0" });
  const folds = /** @type {HTMLInputElement} */ (element("input", { id: "folds", type: "checkbox", checked: "" }));
  /** @type {Set<number>} */
  const toggled = new Set();
  let current = 0;
  const holdsCurrent = (/** @type {number} */ index) => index < current && current <= shape.ends[index];
  const isFolded = (/** @type {number} */ index) => shape.ends[index] > index && !holdsCurrent(index) && folds.checked !== toggled.has(index);

  /** @param {number} index */
  function handleOf(index) {
    const handle = element("button", { type: "button", tabindex: "-1", "aria-label": "Fold or unfold", "aria-expanded": String(!isFolded(index)) });
    handle.addEventListener("click", (event) => {
      event.stopPropagation();
      const [wasFolded, moves] = [isFolded(index), holdsCurrent(index)];
      if (folds.checked === wasFolded) toggled.add(index);
      else toggled.delete(index);
      if (moves) goTo(index);
      else render(index);
    });
    return handle;
  }

  /** @param {number} index @param {number} margin */
  function rowOf(index, margin) {
    const step = steps[index];
    const style = [index === current ? "current" : index > current ? "ahead" : "", step.isError || isNotice(step) ? "failed" : ""];
    const row = element("pre", { class: style.join(" ").trim() }, step.text);
    if (shape.ends[index] > index) row.prepend(handleOf(index));
    if (isFolded(index) && index < current) row.append(element("b", {}, ` ${shape.resultOf(index)}`));
    row.style.paddingLeft = `calc(2.8em + ${Math.max(0, Math.min(step.depth - margin, DEEPEST_INDENT))} * min(0.9em, 2%))`;
    row.addEventListener("click", () => goTo(index));
    return row;
  }

  /** @param {number} focus the step to keep in sight */
  function render(focus) {
    /** @type {number[]} */
    const visible = [];
    for (let index = 0; index < steps.length; index = 1 + (isFolded(index) ? shape.ends[index] : index)) visible.push(index);
    const at = visible.indexOf(focus);
    // Indentation is relative to the nearby steps, so that deep recursion keeps its shape.
    const margin = Math.min(...visible.slice(Math.max(0, at - 14), at + 14).map((index) => steps[index].depth));
    const first = Math.max(0, at - LINES_AROUND);
    panel.replaceChildren(...visible.slice(first, at + LINES_AROUND).map((index) => rowOf(index, margin)));
    reveal(panel, panel.children[at - first]);
  }

  folds.addEventListener("change", () => {
    toggled.clear();
    render(current);
  });
  const cut = steps.find(isNotice);
  /** @param {number} step */
  const show = (step) => {
    render((current = step));
    markSource(steps[step].span, steps[step].isError);
  };
  return {
    shape,
    panel,
    option: element("label", {}, folds, " Fold"),
    view: { steps: steps.length, show, over: shape.over, out: shape.out, notice: cut ? `This view was${cut.text.slice(1)}.` : "" },
  };
}

/**
 * The rest of an error's message, unless the answer has it.
 * @param {Run} run
 * @param {Program} program
 */
function messageOf({ message }, { answer }) {
  return message && !answer.includes(message) ? [element("pre", { id: "message", class: "panel", tabindex: "0" }, ...messageLines(message))] : [];
}

/**
 * @param {HTMLElement} root
 * @param {Program} program
 * @param {(step: number) => void} goTo
 * @returns {View}
 */
function typesView(root, program, goTo) {
  const { panel, option, view } = stepList(program.types, goTo);
  const bindings = element("div", { id: "bindings", class: "panel", tabindex: "0" });
  root.append(element("div", { class: "options" }, option), panel, ...messageOf(program.types, program), element("h2", {}, "Assumptions"), bindings);
  /** @param {number} step */
  function show(step) {
    view.show(step);
    const { steps } = program.types;
    const entries = steps[steps[step].isError && step > 0 ? step - 1 : step].assumptions ?? [];
    bindings.replaceChildren(...entries.map(([name, type]) => element("pre", {}, `${name} : ${type}`)), entries.length > 0 ? "" : "There are none.");
  }
  return { ...view, show };
}

/**
 * The innermost first. A click goes to a call's first step.
 * @param {ActiveCall | null} innermost
 * @param {boolean} isAfterCut
 * @param {(step: number) => void} goTo
 */
function callRows(innermost, isAfterCut, goTo) {
  const rows = [];
  let call = innermost;
  for (; call && rows.length < MOST_CALLS; call = call.caller) {
    const { step } = call;
    rows.push(element("pre", {}, call.text, element("span", {}, ` line ${lineOf(call.place)}`)));
    rows[rows.length - 1].addEventListener("click", () => goTo(step));
  }
  return [...rows, element("p", { class: "key" }, call || isAfterCut ? "… earlier calls are left out" : "the program")];
}

/**
 * @param {HTMLElement} root
 * @param {Program} program
 * @param {{variant: number, choose: (variant: number) => void, goTo: (step: number) => void}} it
 * @returns {View}
 */
function runView(root, program, { variant, choose, goTo }) {
  const run = program.runs[variant] ?? { steps: [], message: null };
  const { shape, panel, option, view } = stepList(run, goTo);
  const choices = program.runs.filter((each) => each.variant !== "").map((each, index) => {
    const button = element("button", { type: "button", "aria-current": String(index === variant) }, each.variant);
    button.addEventListener("click", () => choose(index));
    return button;
  });
  const calls = element("div", { id: "calls", class: "panel", tabindex: "0" });
  const bindings = element("div", { id: "environments", class: "panel", tabindex: "0" });
  root.append(element("div", { class: "options" }, ...choices, option), panel, ...messageOf(run, program),
    element("div", { class: "state" },
      element("div", {}, element("h2", {}, "Call stack"), calls),
      element("div", {}, element("h2", {}, "Environments"), bindings)));
  const cutAt = run.steps.findIndex(isNotice);
  /** @param {number} step */
  function show(step) {
    view.show(step);
    const { call, drawing } = shape.contexts[step];
    calls.replaceChildren(...callRows(call, cutAt >= 0 && step >= cutAt, goTo));
    bindings.replaceChildren(drawing === undefined ? "This step has none to show." : drawEnvironments(data.drawings[drawing], bindings));
  }
  return { ...view, show };
}
