import { element, fill, onActivate, panel, reveal } from "./elements.js";
import { marksOf } from "./messages.js";
import { TraceOutline } from "./trace.js";
import { counted } from "./words.js";

const ROWS_AROUND = 150;
const DEEPEST_INDENT = 12;
// A longer row shows its environment only while it is the current one.
const LONGEST_ROW = 110;

/**
 * How a folded evaluation has ended.
 * @param {TraceStep} step
 * @param {string} sign what comes before a value
 */
function endingOf({ ending, value, endsInTailCall }, sign) {
  if (ending === "value") return element("b", {}, ` ${sign} ${value}`);
  if (ending === "error") return element("i", { class: "failed" }, " ends in an error");
  return element("i", {}, endsInTailCall ? " ends in a tail call" : " value not recorded");
}

/** The rows of a trace. An evaluation is folded into one, unless the current step is inside it. */
export class StepList {
  root = panel("Steps", { id: "steps", class: "grows", role: "tree", "aria-activedescendant": "current-step", "data-steps": "" });
  #folds = element("input", { id: "folds", type: "checkbox", checked: "" });
  option = element("label", {}, this.#folds, " Fold");

  #host;
  #sign;
  #outline = new TraceOutline({ steps: [], calls: [] });
  /** For each run, the rows that the reader has folded or opened. @type {Map<string, Set<number>>} */
  #allToggled = new Map();
  /** @type {Set<number>} */
  #toggled = new Set();
  #current = 0;

  /**
   * @param {Host} host
   * @param {"=" | ":"} sign before a value, or before a type
   */
  constructor(host, sign) {
    this.#host = host;
    this.#sign = sign;
    onActivate(this.root, () => this.#toggle(this.#current));
    this.#folds.addEventListener("change", () => {
      this.#toggled.clear();
      this.#draw(this.#current);
    });
  }

  /**
   * @param {Run} run
   * @param {string} name under which its folds are kept
   */
  update(run, name) {
    this.#outline = new TraceOutline(run);
    this.#allToggled.set(name, (this.#toggled = this.#allToggled.get(name) ?? new Set()));
    // A program that was refused has only its errors, and the first matters most.
    return { ...this.#outline.describe(), opening: run.fails && run.steps.some(({ kind }) => kind !== "error") ? run.steps.length - 1 : 0 };
  }

  /** @param {number} index */
  show(index) {
    this.#draw((this.#current = index));
    const { error, span } = this.#outline.steps[index];
    this.#host.mark(...(error ? marksOf(error) : [{ span }]));
  }

  /** @param {number} index */
  #holdsCurrent(index) {
    return index < this.#current && this.#current <= this.#outline.ends[index];
  }

  /** @param {number} index */
  #isFolded(index) {
    return this.#outline.ends[index] > index && !this.#holdsCurrent(index) && this.#folds.checked !== this.#toggled.has(index);
  }

  /** @param {number} index */
  #toggle(index) {
    if (this.#folds.checked === this.#isFolded(index)) this.#toggled.add(index);
    else this.#toggled.delete(index);
    if (this.#holdsCurrent(index)) this.#host.goTo(index);
    else this.#draw(index);
  }

  /**
   * @param {number} index
   * @param {number} margin the depth that has no indentation
   */
  #rowOf(index, margin) {
    const step = this.#outline.steps[index];
    const isCurrent = index === this.#current;
    const isBrief = !isCurrent && step.code !== undefined && step.text.length > LONGEST_ROW;
    const row = element("pre", { class: `${step.kind} ${isCurrent ? "current" : index > this.#current ? "ahead" : ""}`,
      role: "treeitem", "aria-level": step.depth + 1, "aria-selected": String(isCurrent), "data-step": index + 1 },
    ...(isBrief ? [`eval ${step.code}`, element("i", {}, " in […]")] : [step.text]));
    if (isCurrent) Object.assign(row, { id: "current-step" }).dataset.current = "";
    if (this.#outline.ends[index] > index) {
      row.ariaExpanded = String(!this.#isFolded(index));
      row.prepend(element("button", { type: "button", tabindex: -1, "aria-label": "Fold or open" }));
    }
    if (this.#isFolded(index) && index < this.#current) row.append(endingOf(step, this.#sign));
    row.style.paddingLeft = `calc(2.8em + ${Math.max(0, Math.min(step.depth - margin, DEEPEST_INDENT))} * min(0.9em, 2%))`;
    row.addEventListener("click", ({ target }) => (target instanceof HTMLButtonElement ? this.#toggle(index) : this.#host.goTo(index)));
    return row;
  }

  /** @param {number} focus the step to keep in sight */
  #draw(focus) {
    const { steps, ends } = this.#outline;
    /** @type {number[]} */
    const visible = [];
    for (let index = 0; index < steps.length; index = 1 + (this.#isFolded(index) ? ends[index] : index)) visible.push(index);
    const at = visible.indexOf(focus);
    // Indentation is relative to the nearby steps, so that deep recursion keeps its shape.
    const margin = Math.min(...visible.slice(Math.max(0, at - 14), at + 14).map((index) => steps[index].depth));
    const [first, end] = [Math.max(0, at - ROWS_AROUND), at + ROWS_AROUND];
    const rest = (/** @type {number} */ count, /** @type {number} */ nearest) => {
      const row = element("pre", { class: "ahead", role: "treeitem", "aria-selected": "false" }, `… ${counted(count, "more row")}`);
      row.addEventListener("click", () => this.#host.goTo(visible[nearest]));
      return count > 0 ? row : "";
    };
    const rows = visible.slice(first, end).map((index) => this.#rowOf(index, margin));
    fill(this.root, rest(first, first - 1), ...rows, rest(visible.length - end, end));
    reveal(this.root, rows[at - first]);
  }
}
