/** Stands for a symbol, in the column of the default reductions. */
export const DEFAULT_COLUMN = -1;

/** A grammar with its automaton, ready to be looked up. */
export class Grammar {
  /** @param {GrammarData} data */
  constructor(data) {
    this.data = data;
    this.states = new Map(data.states.map((state) => [state.number, state]));
    this.hasDefaults = data.states.some(({ cells }) => cells.some(([symbol]) => symbol === DEFAULT_COLUMN));
  }

  /** @param {number} symbol */
  nameOf(symbol) {
    return this.data.symbols[symbol] ?? "default";
  }

  /** @param {number} number */
  ruleText(number) {
    const { left, right } = this.data.rules[number];
    return `${this.nameOf(left)} → ${right.map((symbol) => this.nameOf(symbol)).join(" ") || "ε"}`;
  }

  /** @param {Item} item */
  itemText([rule, dot]) {
    const { left, right } = this.data.rules[rule];
    const words = right.map((symbol) => this.nameOf(symbol));
    words.splice(dot, 0, "•");
    return `${this.nameOf(left)} → ${words.join(" ")}`;
  }

  /** @param {Item} item */
  lookaheadsOf([, , tokens = []]) {
    return tokens.map((token) => this.nameOf(token)).join(" ");
  }

  listRules() {
    return this.data.rules.flatMap(({ isUseless }, number) => (isUseless ? [] : [`${String(number).padStart(2)}  ${this.ruleText(number)}`])).join("\n");
  }

  /** @param {TablePlace} place */
  cellAt({ state, symbol }) {
    return this.states.get(state)?.cells.find((cell) => cell[0] === symbol);
  }

  /** The items that the state was made from. @param {number} state */
  kernelOf(state) {
    return this.states.get(state)?.items.filter(isKernel) ?? [];
  }

  /**
   * The items that say what to do with a symbol: those that shift it, and those that its cell reduces.
   * @param {TablePlace} place
   */
  itemsBehind(place) {
    const rules = this.cellAt(place)?.[3] ?? [];
    return this.states.get(place.state)?.items.filter(([rule, dot]) => {
      const next = this.data.rules[rule].right[dot];
      return next === undefined ? rules.includes(rule) : next === place.symbol;
    }) ?? [];
  }

  /**
   * The items that a move acts on. Where precedence decides, those that lose are among them.
   * @param {Move} move
   */
  decidingItems({ state, cells, isDecided }) {
    const acting = cells.length > 0 ? this.itemsBehind({ state, symbol: cells[0][1] }) : [];
    const completed = isDecided ? this.states.get(state)?.items.filter(([rule, dot]) => dot === this.data.rules[rule].right.length) : [];
    return [...new Set([...acting, ...completed ?? []])];
  }
}

/** @param {Item} item */
export function isKernel([rule, dot]) {
  return dot > 0 || rule === 0;
}

/** @param {Cell} cell */
export function isConflict([, , target, rules = []]) {
  return rules.length + (target >= 0 ? 1 : 0) > 1;
}
