import { Collection } from "./collection.js";
import { element, fill, itemPanel, reveal } from "./elements.js";
import { GrammarLinks } from "./grammar_links.js";
import { whyNoProgram } from "./messages.js";
import { drawNeighbourhood } from "./neighbourhood.js";
import { ParseStepper } from "./parse_stepper.js";
import { MOST_STATES_DRAWN, drawWholeAutomaton } from "./whole_automaton.js";

/** @implements {View} */
export class AutomatonView {
  #panel = itemPanel("Automaton", { id: "automaton", class: "grows" });
  #list = element("select", { id: "state", "aria-label": "State" });
  #row = element("span");
  #showsAll = element("input", { id: "whole", type: "checkbox" });
  #option = element("label", {}, this.#showsAll, " Draw all the states");

  #host;
  #stepper;
  /** @type {GrammarLinks | undefined} */
  #links;
  /** @type {import("./parse_stepper.js").Moment | undefined} */
  #moment;
  /** Only of a small automaton. @type {Collection | undefined} */
  #collection;
  #step = -1;
  #state = 0;
  /** @type {Set<string>} */
  #whole = new Set();

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    this.#stepper = new ParseStepper(host);
    this.root = element("div", {}, this.#stepper.root, this.#panel,
      element("p", { class: "key" }, "Click an item for its line, or a state to go there. State ", this.#list, " ", this.#row, " ", this.#option));
    this.#showsAll.addEventListener("change", () => this.lookAt({ state: this.#state }));
    this.#list.addEventListener("change", () => this.lookAt({ state: Number(this.#list.value) }));
  }

  /** @param {Scene} scene */
  update(scene) {
    if (!scene.grammar) return whyNoProgram(scene);
    if (scene.grammar !== this.#links?.grammar) fill(this.#list, ...scene.grammar.data.states.map(({ number }) => element("option", {}, String(number))));
    if (!this.#links) this.#showsAll.checked = scene.grammar.data.endsAsInBooks;
    this.#collection = scene.grammar.data.stateCount <= MOST_STATES_DRAWN ? new Collection(scene.grammar) : undefined;
    this.#option.hidden = !this.#collection;
    this.#links = new GrammarLinks(this.#host, scene.grammar, scene.files);
    return this.#stepper.update(scene) ?? { count: 1 };
  }

  /** @param {number} step */
  show(step) {
    const before = this.#moment?.move.state;
    this.#moment = this.#stepper.show(step);
    // The reader may be looking at another state, and stays there until the parser moves.
    const hasMoved = step !== this.#step || before !== this.#moment?.move.state;
    this.#step = step;
    this.lookAt({ state: hasMoved || !this.#links?.grammar.states.has(this.#state) ? this.#moment?.move.state ?? 0 : this.#state });
  }

  /** @param {TablePlace} place */
  lookAt({ state: number }) {
    const state = this.#links?.grammar.states.get(number);
    if (!this.#links || !state) return fill(this.#row, `The page has no room for state ${number}.`);
    this.#state = number;
    this.#list.value = String(number);
    fill(this.#row, this.#links.toTable({ state: number }));
    const { grammar } = this.#links;
    const moment = this.#moment?.move.state === number ? this.#moment : undefined;
    const visit = (/** @type {number} */ other) => this.lookAt({ state: other });
    const collection = this.#showsAll.checked && this.#collection?.states.has(number) ? this.#collection : undefined;
    const { svg, scaleTo, fitting } = collection ? drawWholeAutomaton({
      grammar, collection, current: number, visit,
      strong: moment ? grammar.decidingItems(moment.move) : [],
      taken: collection.states.get(number)?.transitions.find(({ to }) => moment?.move.kind === "shift" && to === moment.move.target),
    }) : drawNeighbourhood({
      links: this.#links,
      state,
      moment,
      whole: this.#whole,
      toggle: (list) => {
        if (!this.#whole.delete(list)) this.#whole.add(list);
        this.lookAt({ state: number });
      },
      visit,
    });
    scaleTo(fitting(this.#panel));
    fill(this.#panel, svg);
    reveal(this.#panel, svg.querySelector(".here .title"));
  }
}
