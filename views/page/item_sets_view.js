import { Collection } from "./collection.js";
import { element, fill, itemPanel, reveal } from "./elements.js";
import { whyNoCourse } from "./sheet_view.js";
import { MOST_STATES_DRAWN, drawWholeAutomaton } from "./whole_automaton.js";
import { counted } from "./words.js";

/**
 * @param {import("./grammar.js").Grammar} grammar
 * @param {import("./collection.js").Discovery} step
 */
function tellDiscovery(grammar, { state, added, causes, transition, expanded }) {
  const { method, endsAsInBooks } = grammar.data;
  if (transition) {
    const name = grammar.nameOf(transition.symbol);
    const moved = `Move the dot over ${name} in ${causes.length === 1 ? grammar.itemText(causes[0]) : `the ${causes.length} items that have it next`}.`;
    return [`goto(${transition.from}, ${name}) is ${transition.isNew ? "a new state, " : "state "}${state}`, transition.isNew ? moved : `${moved} That gives a state that we have already.`];
  }
  if (expanded === undefined) return ["State 0 starts with the added rule", "Its dot is at the start, because nothing has been read."];
  const name = grammar.nameOf(expanded);
  const hasLookaheads = added.some((it) => grammar.lookaheadsOf(it)) && (endsAsInBooks || method === "LR(1)");
  const lookaheads = hasLookaheads ? ` Their lookaheads are the tokens that can come after ${name} in the items that are bold${method === "LR(1)" ? "" : ", in any LR(1) state that this one merges"}.` : "";
  const cause = causes.find((it) => !added.includes(it)) ?? causes[0];
  return [`Closure of state ${state}: add the rules of ${name}`, `${grammar.itemText(cause)} has its dot before ${name}, so any rule of ${name} may start here.${lookaheads}`];
}

/** Each closure grows, and the states appear. Its last step is the whole automaton. @implements {View} */
export class ItemSetsView {
  #action = element("div", { class: "action", role: "group", "aria-label": "Step", tabindex: 0, "aria-live": "polite" });
  #panel = itemPanel("Item sets", { id: "automaton", class: "grows" });
  root = element("div", { class: "by-hand" }, this.#action, this.#panel,
    element("p", { class: "key" }, "Faint items come from the closure. An arrow that ends at a number leads to a state that is drawn elsewhere."));

  #host;
  /** @type {{grammar: import("./grammar.js").Grammar, collection: Collection} | undefined} */
  #shown;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {Scene} scene */
  update(scene) {
    const { grammar } = scene;
    if (!grammar || !scene.data.course) return whyNoCourse(scene);
    this.#shown = { grammar, collection: new Collection(grammar) };
    return { count: this.#shown.collection.steps.length + 1, opening: Infinity };
  }

  /** @param {number} index */
  show(index) {
    if (!this.#shown) return;
    const { grammar, collection } = this.#shown;
    const step = collection.steps.at(index);
    const sofar = collection.steps.slice(0, index + 1);
    const isLarge = collection.states.size > MOST_STATES_DRAWN;
    const [title, why] = step ? tellDiscovery(grammar, step)
      : [`No goto gives a new state: there are ${counted(collection.states.size, "state")}`, `${isLarge ? "That is too many to draw at once. " : ""}Click a state to see it made, or press « to build them from the start.`];
    fill(this.#action, element("strong", {}, title), why);
    const { svg, scaleTo, fitting } = drawWholeAutomaton({
      grammar, collection,
      current: step?.state ?? -1,
      only: isLarge ? (step && sofar.filter(({ transition }) => transition).at(-1)?.transition?.from) ?? 0 : undefined,
      found: new Set(sofar.flatMap(({ added, transition }) => (transition ? [...added, transition] : added))),
      strong: step?.causes ?? [],
      taken: step?.transition,
      visit: (state) => this.#host.goTo(collection.steps.findIndex((it) => it.state === state)),
    });
    scaleTo(fitting(this.#panel));
    fill(this.#panel, svg);
    reveal(this.#panel, svg.querySelector(step?.transition?.isNew === false ? ".taken" : ".here"));
    const place = grammar.data.rules[step?.added[0]?.[0] ?? 0].place;
    this.#host.mark(...(place ? [{ span: place }] : []));
  }
}
