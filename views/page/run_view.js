import { CallStack } from "./call_stack.js";
import { button, element, fill, link, panel } from "./elements.js";
import { showEnvironment } from "./environments.js";
import { messagePanel, whyNoSteps } from "./messages.js";
import { StepList } from "./step_list.js";
import { sameStepIn } from "./trace.js";

/**
 * It tells a run from the others of its program, also after the program has been edited.
 * @param {Run[]} runs
 * @param {number} index
 */
export function nameOfRun(runs, index) {
  const plain = (/** @type {Run} */ run) => (run.test ? `test ${run.test.name}` : run.model);
  return `${plain(runs[index])} ${runs.slice(0, index).filter((run) => plain(run) === plain(runs[index])).length}`;
}

/** @param {Test} test */
function describeTest({ name, passed, why, expected, got }) {
  const row = (/** @type {string} */ label, /** @type {string} */ value) =>
    [element("dt", {}, label), element("dd", { id: label }, element("code", {}, value))];
  return element("div", { id: "test", class: `action ${passed ? "" : "failed"}`, role: "group", "aria-label": "Test", tabindex: 0, "data-key": "test" },
    element("span", {}, element("b", {}, passed ? "Passed: " : "Failed: "), element("code", {}, name)),
    got ? element("dl", {}, ...row("expected", expected), ...row("actual", got)) : why && element("pre", {}, why));
}

/** @implements {View} */
export class RunView {
  #choices = element("span", { class: "details" });
  #test = element("div", { class: "column" });
  #message = element("div", { class: "column" });
  #environments = panel("Environments", { id: "environments" });

  #host;
  #list;
  #calls;
  /** @type {Scene | undefined} */
  #scene;
  #step = 0;
  /** Where the reader was before changing the model, so that changing back returns there. */
  #origin = { run: 0, step: 0, ledTo: "" };

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    this.#list = new StepList(host, "=");
    this.#calls = new CallStack(host);
    this.root = element("div", {}, element("div", { class: "options" }, this.#choices, this.#list.option),
      this.#test, this.#list.root, this.#message,
      element("div", { class: "state" },
        element("div", {}, element("h2", {}, "Call stack"), this.#calls.root),
        element("div", {}, element("h2", {}, "Environments"), this.#environments)));
  }

  /** @param {Scene} scene */
  update(scene) {
    const { program, run } = (this.#scene = scene);
    if (!program || !run) return whyNoSteps(scene, "The program was not run, because an option asked for something else.");
    if (run.steps.length === 0) return "This part of the input evaluates nothing.";
    fill(this.#choices, ...this.#choicesFor(program, run));
    fill(this.#test, run.test ? describeTest(run.test) : "");
    return this.#list.update(run, `${program.number} ${nameOfRun(program.runs, program.runs.indexOf(run))}`);
  }

  /** @param {number} index */
  show(index) {
    if (!this.#scene?.run || !this.#scene.program) return;
    const { run, program, files, data } = this.#scene;
    const step = run.steps[(this.#step = index)];
    // The Answer has the message of the error that ended the program.
    const isInAnswer = !run.model && step.error?.headline === program.error?.headline;
    fill(this.#message, step.error && !isInAnswer ? messagePanel(step.error, this.#host) : "");
    this.#calls.show(run.calls, step.call, files);
    if (step.kind === "verdict") fill(this.#environments, "The test is over.");
    else showEnvironment(this.#environments, step, data.drawings);
    this.#list.show(index);
  }

  /**
   * @param {Program} program
   * @param {Run} run
   */
  #choicesFor({ runs }, run) {
    if (run.test) return runs[0].steps.length > 0 ? [link("Run of the code outside the tests", () => this.#host.open({ tab: "run", run: 0 }))] : [];
    if (!run.model) return [];
    return [...runs.map(({ model }, index) => button(() => this.#changeModel(runs, runs.indexOf(run), index),
      { "aria-current": String(model === run.model), "data-key": model }, model)),
    link("Where do they part?", () => this.#host.open({ tab: "models" }))];
  }

  /**
   * @param {Run[]} runs
   * @param {number} from
   * @param {number} to
   */
  #changeModel(runs, from, to) {
    if (this.#origin.ledTo !== `${this.#scene?.program?.number} ${from} ${this.#step}`) this.#origin = { run: from, step: this.#step, ledTo: "" };
    const step = sameStepIn(runs[this.#origin.run].steps, this.#origin.step, runs[to].steps);
    this.#origin.ledTo = `${this.#scene?.program?.number} ${to} ${step}`;
    this.#host.open({ tab: "run", run: to, step });
  }
}
