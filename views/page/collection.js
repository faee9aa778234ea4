// The order in which the books find the item sets.
import { isKernel } from "./grammar.js";

/**
 * @typedef {{from: number, symbol: number, to: number, isNew: boolean}} Transition
 * @typedef {object} Discovery
 * @property {number} state the one that grows
 * @property {Item[]} added
 * @property {Item[]} causes the items that the added ones come from
 * @property {Transition} [transition]
 * @property {number} [expanded] the nonterminal whose rules the closure adds
 */

/**
 * A state's kernel, and then one step for each nonterminal of its closure.
 * @param {import("./grammar.js").Grammar} grammar
 * @param {State} state
 */
function growthOf(grammar, { number, items }) {
  const { rules } = grammar.data;
  /** @type {Discovery[]} */
  const steps = [{ state: number, added: items.filter(isKernel), causes: [] }];
  for (const { added } of steps) {
    for (const [rule, dot] of added) {
      const expanded = rules[rule].right[dot];
      if (!(expanded >= grammar.data.terminalCount) || steps.some((it) => it.expanded === expanded)) continue;
      steps.push({ state: number, expanded, added: items.filter((it) => !isKernel(it) && rules[it[0]].left === expanded), causes: grammar.itemsBehind({ state: number, symbol: expanded }) });
    }
  }
  return steps;
}

export class Collection {
  /** @type {Discovery[]} */
  steps = [];
  /** By state, in the order in which they were found. @type {Map<number, {items: Item[], transitions: Transition[]}>} */
  states = new Map();

  /** @param {import("./grammar.js").Grammar} grammar */
  constructor(grammar) {
    this.#add(grammar, 0);
    for (const [from, { items, transitions }] of this.states) {
      for (const symbol of new Set(items.map(([rule, dot]) => grammar.data.rules[rule].right[dot]))) {
        const to = grammar.cellAt({ state: from, symbol })?.[2] ?? -1;
        if (!grammar.states.has(to)) continue;
        const transition = { from, symbol, to, isNew: !this.states.has(to) };
        const causes = items.filter(([rule, dot]) => grammar.data.rules[rule].right[dot] === symbol);
        transitions.push(transition);
        if (transition.isNew) Object.assign(this.#add(grammar, to), { transition, causes });
        else this.steps.push({ state: to, added: [], causes, transition });
      }
    }
  }

  /**
   * Gives the step that makes its kernel.
   * @param {import("./grammar.js").Grammar} grammar
   * @param {number} number
   */
  #add(grammar, number) {
    const steps = growthOf(grammar, /** @type {State} */ (grammar.states.get(number)));
    this.steps.push(...steps);
    this.states.set(number, { items: steps.flatMap(({ added }) => added), transitions: [] });
    return steps[0];
  }
}
