import { button, element, hasModifier } from "./elements.js";

/**
 * Whether the key belongs to the element that has the focus.
 * @param {KeyboardEvent} event
 */
function isTakenByTarget({ key, target, defaultPrevented }) {
  if (defaultPrevented || !(target instanceof HTMLElement)) return defaultPrevented;
  if (target.matches("select, textarea, input:not([type=checkbox])") || target.isContentEditable) return true;
  if (!target.matches('[role="group"]:not([data-steps])')) return false;
  const isSideways = key === "ArrowLeft" || key === "ArrowRight";
  return isSideways ? target.scrollWidth > target.clientWidth : target.scrollHeight > target.clientHeight;
}

/** The buttons, the keys and the slider that move through steps. */
export class Controls {
  #slider = element("input", { id: "slider", type: "range", min: 1, "aria-label": "Step" });
  #counter = element("span", { id: "counter" });

  #goTo;
  #moves;
  /** @type {Steps} */
  #steps = { count: 0 };
  #step = 0;

  /** @param {(step: number) => void} goTo */
  constructor(goTo) {
    this.#goTo = goTo;
    this.#moves = [
      { id: "first", text: "«", label: "First step", key: "Home", target: () => 0 },
      { id: "back", text: "Back", key: "ArrowLeft", target: () => this.#step - 1 },
      { id: "forward", text: "Next", key: "ArrowRight", target: () => this.#step + 1 },
      { id: "over", text: "Over", key: "ArrowDown", target: () => this.#steps.over?.(this.#step) ?? this.#step + 1 },
      { id: "out", text: "Out", key: "ArrowUp", target: () => this.#steps.out?.(this.#step) ?? this.#step - 1 },
      { id: "last", text: "»", label: "Last step", key: "End", target: () => Infinity },
    ].map((move) => ({
      ...move,
      button: button(() => goTo(move.target()), { id: move.id, title: `Key: ${move.key}`, "aria-label": move.label ?? move.text }, move.text),
    }));
    this.root = element("div", { id: "controls" }, ...this.#moves.map((move) => move.button), this.#slider, this.#counter);
    this.#slider.addEventListener("input", () => goTo(this.#slider.valueAsNumber - 1));
  }

  /** @param {KeyboardEvent} event */
  handleKey(event) {
    const move = this.#moves.find(({ key }) => key === event.key);
    if (!move || this.#steps.count < 2 || hasModifier(event) || isTakenByTarget(event)) return;
    // Without Over and Out, up and down scroll the page, except in a list of steps.
    if (move.button.hidden && !(event.target instanceof Element && event.target.matches("[data-steps]"))) return;
    event.preventDefault();
    this.#goTo(move.target());
  }

  /**
   * @param {Steps} steps
   * @param {number} step
   */
  show(steps, step) {
    [this.#steps, this.#step] = [steps, step];
    const numberOf = steps.numberOf ?? ((/** @type {number} */ index) => index + 1);
    const last = steps.count - 1;
    // A control that has the focus stays, or the focus would be dropped.
    this.root.hidden = steps.count < 2 && !this.root.contains(document.activeElement);
    for (const { id, target, button: made } of this.#moves) {
      made.hidden = (id === "over" || id === "out") && !steps.over && made !== document.activeElement;
      made.ariaDisabled = String(last < 0 || Math.max(0, Math.min(target(), last)) === step);
    }
    this.#slider.max = String(Math.max(1, steps.count));
    this.#slider.value = String(step + 1);
    this.#slider.ariaValueText = this.#counter.textContent = last < 0 ? "no steps" : `${numberOf(step)} / ${numberOf(last)}`;
  }
}
