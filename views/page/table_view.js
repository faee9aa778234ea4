import { element, fill } from "./elements.js";
import { GrammarLinks } from "./grammar_links.js";
import { whyNoProgram } from "./messages.js";
import { ParseStepper } from "./parse_stepper.js";
import { TableGrid } from "./table_grid.js";

const MOST_ITEMS_OF_A_CELL = 3;

/** @implements {View} */
export class TableView {
  #grid = new TableGrid((place) => this.lookAt(place));
  #details = element("p", { id: "cell", class: "details", "aria-live": "polite" });
  #key = element("p", { class: "key" });

  #host;
  #stepper;
  /** @type {GrammarLinks | undefined} */
  #links;
  /** @type {TablePlace} */
  #place = { state: 0 };
  #shown = "";

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    this.#stepper = new ParseStepper(host);
    this.root = element("div", {}, this.#stepper.root, this.#grid.root, this.#details, this.#key);
  }

  /** @param {Scene} scene */
  update(scene) {
    if (!scene.grammar) return whyNoProgram(scene);
    this.#links = new GrammarLinks(this.#host, scene.grammar, scene.files);
    this.#grid.update(scene.grammar, scene.data.moves.flatMap(({ cells }) => cells.map(([, symbol]) => symbol)));
    const { states, stateCount } = scene.grammar.data;
    this.#key.textContent = "s4: shift, to state 4. r2: reduce by rule 2, then take the GOTO of the state below. s4/r2: a conflict." +
      (states.length < stateCount ? ` Of ${stateCount} states, only those that the parse visits are here.` : "");
    return this.#stepper.update(scene) ?? { count: 1 };
  }

  /** @param {number} step */
  show(step) {
    const move = this.#stepper.show(step)?.move;
    const cells = move?.cells.map(([state, symbol]) => ({ state, symbol })) ?? [];
    this.#grid.marked = move && cells.length === 0 ? [{ state: move.state }] : cells;
    // The reader may be looking at another cell, and stays there until the parser moves.
    const shown = JSON.stringify([step, this.#grid.marked]);
    const stays = shown === this.#shown && this.#links?.grammar.states.has(this.#place.state);
    this.#shown = shown;
    this.lookAt(stays ? this.#place : this.#grid.marked[0] ?? { state: 0 });
  }

  /** @param {TablePlace} place */
  lookAt(place) {
    if (!this.#links) return;
    const links = this.#links;
    const { grammar } = links;
    const { state, symbol } = (this.#place = place);
    const target = grammar.cellAt(place)?.[2] ?? -1;
    const items = symbol === undefined ? grammar.kernelOf(state) : grammar.itemsBehind(place);
    fill(this.#details,
      element("span", {}, "In ", links.toState(state), symbol === undefined ? "" : `, ${meaningOf(place, grammar)}`,
        ...(target >= 0 ? [" ", links.toState(target)] : [])),
      target >= 0 ? links.toTable({ state: target }) : "",
      ...items.slice(0, MOST_ITEMS_OF_A_CELL).map((each) => links.toRule(each[0], grammar.itemText(each))),
      items.length > MOST_ITEMS_OF_A_CELL ? `and ${items.length - MOST_ITEMS_OF_A_CELL} more` : "");
    this.#grid.point(place);
  }
}

/**
 * If the cell leads to a state, these words come just before that.
 * @param {TablePlace} place
 * @param {import("./grammar.js").Grammar} grammar
 */
function meaningOf(place, grammar) {
  const symbol = Number(place.symbol);
  const [, text, target = -1, rules = []] = grammar.cellAt(place) ?? [];
  if (symbol >= grammar.data.terminalCount) return `after ${grammar.nameOf(symbol)}: ${target >= 0 ? "go to" : "no entry"}`;
  const when = symbol < 0 ? "by default" : `on ${grammar.nameOf(symbol)}`;
  const reductions = rules.filter((rule) => rule > 0).map((rule) => `rule ${rule}`).join(" or ");
  if (rules.includes(0)) return `${when}: accept${reductions && `; a conflict with ${reductions}`}`;
  if (target >= 0 && text?.startsWith("r")) return `${when}: reduce by ${reductions}, in a conflict with a shift to`;
  if (target >= 0) return `${when}: ${reductions && `a conflict with ${reductions}; `}${text?.startsWith("acc") ? "accept, in" : "shift, to"}`;
  if (reductions) return `${when}: ${rules.length > 1 ? "a conflict; " : ""}reduce by ${reductions}`;
  if (text) return `${when}: ${symbol < 0 ? "accept" : "an error, by %nonassoc"}`;
  return `${when}: ${symbol >= 0 && grammar.cellAt({ state: place.state, symbol: -1 }) ? "no entry, so the default is taken" : "an error"}`;
}
