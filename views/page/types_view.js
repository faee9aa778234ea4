import { element, fill, panel } from "./elements.js";
import { messagePanel, whyNoSteps } from "./messages.js";
import { StepList } from "./step_list.js";

/** @implements {View} */
export class TypesView {
  #message = element("div", { class: "column" });
  #bindings = panel("Assumptions", { id: "bindings" });

  #host;
  #list;
  /** @type {TraceStep[]} */
  #steps = [];

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    this.#list = new StepList(host, ":");
    this.root = element("div", {}, element("div", { class: "options" }, this.#list.option), this.#list.root, this.#message,
      element("h2", {}, "Assumptions"), this.#bindings);
  }

  /** @param {Scene} scene */
  update(scene) {
    if (!scene.program?.types.steps.length) return whyNoSteps(scene, "No type was inferred.");
    this.#steps = scene.program.types.steps;
    return this.#list.update(scene.program.types, String(scene.program.number));
  }

  /** @param {number} index */
  show(index) {
    const { error } = this.#steps[index];
    fill(this.#message, error ? messagePanel(error, this.#host) : "");
    // An error has the assumptions of the step that met it.
    const step = this.#steps[error ? index - 1 : index] ?? this.#steps[index];
    const entries = step.assumptions?.map(([name, type]) => element("pre", {}, type ? `${name} : ${type}` : name));
    fill(this.#bindings, ...entries ?? [step.kind === "cut" ? "They were not recorded here." : "There are none."]);
    this.#list.show(index);
  }
}
