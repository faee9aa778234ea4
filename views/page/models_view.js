import { element, fill, link, panel, reveal } from "./elements.js";
import { showEnvironment } from "./environments.js";
import { whyNoSteps } from "./messages.js";

const STEPS_BEFORE = 6;

const WHEN_NOT_FOUND = {
  found: "",
  never: "They never part. They evaluate the same expressions in the same order, and get the same values.",
  notRecorded: "They agree for as far as both were recorded.",
};

/** Where two models of evaluation first differ. Its steps are the pairs of models. @implements {View} */
export class ModelsView {
  #list = element("select", { id: "pair", "aria-label": "Models to compare" });
  #reason = element("p", { id: "reason", class: "action", "aria-live": "polite", "data-current": "" });
  #sides = [0, 1].map((side) => ({
    heading: element("h2", { class: "details" }),
    steps: panel(`Steps of the ${side === 0 ? "first" : "second"} model`, { class: "grows steps" }),
    environments: panel(`Environments of the ${side === 0 ? "first" : "second"} model`, { class: "environments" }),
  }));
  root = element("div", {}, element("div", { class: "options" }, this.#list), this.#reason,
    element("div", { class: "pair" }, ...this.#sides.map((side) => element("div", { class: "side" }, ...Object.values(side)))));

  #host;
  /** @type {Scene | undefined} */
  #scene;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    this.#list.addEventListener("change", () => host.goTo(this.#list.selectedIndex));
  }

  /** @param {Scene} scene */
  update(scene) {
    const { program } = (this.#scene = scene);
    if (!program?.partings.length) return whyNoSteps(scene, "The program was not run under several models.");
    const { partings, runs } = program;
    const differ = (/** @type {Parting} */ { kind, runs: [a, b] }) =>
      kind === "found" && (runs[a].fails !== runs[b].fails || (!runs[a].fails && runs[a].answer !== runs[b].answer));
    fill(this.#list, ...partings.map((it) => element("option", {}, `${runs[it.runs[0]].model} and ${runs[it.runs[1]].model}: ${
      differ(it) ? "different answers" : { found: "different steps", never: "the same steps", notRecorded: "the same at first" }[it.kind]}`)));
    const opening = [partings.findIndex(differ), partings.findIndex(({ kind }) => kind === "found"), 0].find((index) => index >= 0);
    return { count: partings.length, opening };
  }

  /** @param {number} index */
  show(index) {
    if (!this.#scene?.program) return;
    const { program: { partings, runs }, data } = this.#scene;
    const parting = partings[(this.#list.selectedIndex = index)];
    this.#reason.className = parting.kind === "found" ? "action decided" : "action";
    fill(this.#reason, parting.reason || WHEN_NOT_FOUND[parting.kind]);
    const marks = this.#sides.map(({ heading, steps, environments }, side) => {
      const [run, step] = [parting.runs[side], parting.steps[side]];
      const { model, answer, steps: all } = runs[run];
      fill(heading, model, link(`step ${step + 1} of ${model}`, () => this.#host.open({ tab: "run", run, step })), element("span", {}, `answer: ${answer}`));
      const shown = all.slice(Math.max(0, step - STEPS_BEFORE), step + 1);
      const margin = Math.min(...shown.map(({ depth }) => depth));
      const rows = shown.map(({ text, depth }, i) =>
        element("pre", { class: i + 1 === shown.length ? "current" : "ahead", style: `padding-left: ${1.7 + 0.9 * (depth - margin)}em` }, text));
      fill(steps, ...rows);
      showEnvironment(environments, all[step], data.drawings);
      reveal(steps, rows.at(-1));
      return /** @type {Mark} */ ({ span: all[step].span, style: side === 0 ? undefined : "other" });
    });
    this.#host.mark(...marks);
  }
}
