import { element, link } from "./elements.js";

/** Links among states, the table's rows and the lines of the grammar's file. */
export class GrammarLinks {
  /**
   * @param {Host} host
   * @param {import("./grammar.js").Grammar} grammar
   * @param {import("./files.js").SourceFiles} files
   */
  constructor(host, grammar, files) {
    this.host = host;
    this.grammar = grammar;
    this.files = files;
  }

  /** @param {number} state */
  toState(state) {
    return this.grammar.states.has(state) ? link(`state ${state}`, () => this.host.open({ tab: "automaton", at: { state } })) : `state ${state}`;
  }

  /** @param {TablePlace} at */
  toTable(at) {
    const text = at.symbol === undefined ? `row ${at.state}` : `cell ${at.state}, ${this.grammar.nameOf(at.symbol)}`;
    return this.grammar.states.has(at.state) ? link(text, () => this.host.open({ tab: "table", at })) : "";
  }

  /** @param {number} rule */
  followRule(rule) {
    const { place } = this.grammar.data.rules[rule];
    if (place) this.host.follow(place);
  }

  /** Bison adds rule 0 itself, so that has no line. @param {number} rule */
  lineOfRule(rule) {
    const { place } = this.grammar.data.rules[rule];
    return place ? this.files.locationOf(place) : "";
  }

  /**
   * @param {number} rule
   * @param {string} text the rule, or one of its items
   */
  toRule(rule, text = this.grammar.ruleText(rule)) {
    const line = this.lineOfRule(rule);
    return element("span", {}, element("code", {}, text), " ", line && link(line, () => this.followRule(rule)));
  }
}
