import { element, fill, item, itemPanel, link, panel } from "./elements.js";
import { GrammarLinks } from "./grammar_links.js";
import { linkedText, marksOf } from "./messages.js";
import { ParseHistory } from "./parse.js";

const MOST_ENTRIES = 300;
const MOST_TOKENS = 30;

/**
 * The parser, as it is about to take a step.
 * @typedef {{move: Move, entries: StackEntry[]}} Moment
 */

/** What the Parser, Automaton and Table tabs have in common: the action, the stack and the input. */
export class ParseStepper {
  #action = element("div", { id: "action", role: "group", "aria-label": "Action", tabindex: 0, "aria-live": "polite", "data-current": "" });
  #stack = itemPanel("Stack", { id: "stack", class: "chips" });
  #input = panel("Rest of the input", { id: "input", class: "chips" });
  #details = element("p", { id: "entry", class: "details" });
  root = element("div", { class: "stepper" }, this.#action,
    element("div", { class: "rows" }, element("h2", {}, "Stack"), this.#stack, element("h2", {}, "Input"), this.#input),
    this.#details);

  #host;
  /** @type {{history: ParseHistory, links: GrammarLinks} | undefined} */
  #shown;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  get history() {
    return this.#shown?.history;
  }

  /**
   * Without a parse it hides, and gives nothing.
   * @param {Scene} scene
   */
  update({ program, grammar, files, data }) {
    this.#shown = grammar && program?.parse.steps.length
      ? { history: new ParseHistory(program.parse, data.moves), links: new GrammarLinks(this.#host, grammar, files) } : undefined;
    this.root.hidden = !this.#shown;
    return this.#shown?.history.describe();
  }

  /**
   * Gives nothing if the stack is not known.
   * @param {number} index
   * @returns {Moment | undefined}
   */
  show(index) {
    if (!this.#shown) return undefined;
    const { history, links } = this.#shown;
    const { move, top, token, error } = history.steps[index];
    const { entries, isWhole } = history.stackAt(index, Math.max(MOST_ENTRIES, move.popped + 1));
    const handle = entries.slice(entries.length - move.popped);
    const ahead = history.input.slice(token, token + MOST_TOKENS);

    this.#showAction(move, error, links);
    this.#showStack(entries, handle, top < 0 ? "not recorded" : isWhole ? "" : "…");
    fill(this.#input, ...ahead.map(({ symbol, span }, i) =>
      element("span", { class: i === 0 && handle.length === 0 ? "chip current" : "chip", title: links.grammar.nameOf(symbol) },
        links.files.excerpt(span, 14) || links.grammar.nameOf(symbol))));
    fill(this.#details);

    /** @type {Mark[]} */
    const inInput = error ? marksOf(error).slice(0, 1)
      : handle.length > 0 ? [{ span: [handle[0].span[0], handle[handle.length - 1].span[1]] }]
        : ahead.slice(0, 1).map(({ span }) => ({ span }));
    const rules = move.kind === "reduce" || move.kind === "refuse" ? [move.rule]
      : [...links.grammar.decidingItems(move), ...links.grammar.kernelOf(move.state), [1]].map(([rule]) => rule);
    const place = rules.map((rule) => links.grammar.data.rules[rule].place).find(Boolean);
    this.#host.mark(...inInput, ...(place && inInput.length > 0 ? [{ span: place }] : []));
    return top < 0 ? undefined : { move, entries };
  }

  /**
   * @param {Move} move
   * @param {Message | undefined} error
   * @param {GrammarLinks} links
   */
  #showAction(move, error, links) {
    const isRoutine = ["start", "shift", "reduce", "accept"].includes(move.kind);
    this.#action.className = `action ${!isRoutine ? "failed" : move.isDecided ? "decided" : ""}`;
    const line = move.kind === "reduce" || move.kind === "refuse" ? links.lineOfRule(move.rule) : "";
    const related = [...move.cells.map(([state, symbol]) => links.toTable({ state, symbol })), line && link(line, () => links.followRule(move.rule))];
    fill(this.#action, element("strong", {}, move.title), move.why, " ", element("span", { class: "details" }, ...related),
      error ? element("pre", {}, element("b", {}, `${error.headline}\n`), ...linkedText(error.places, this.#host)) : "");
  }

  /**
   * @param {StackEntry[]} entries
   * @param {StackEntry[]} handle
   * @param {string} rest what stands for the entries below, if there are any
   */
  #showStack(entries, handle, rest) {
    const chipOf = (/** @type {StackEntry | undefined} */ entry) => item(
      element("span", { class: entry && handle.includes(entry) ? "chip current" : "chip" },
        entry ? element("span", {}, this.#shown?.links.grammar.nameOf(entry.symbol) ?? "") : "",
        element(entry ? "sub" : "b", {}, String(entry?.state ?? 0))),
      `entry ${entry?.id ?? 0}`, () => this.#showEntry(entry));
    fill(this.#stack, rest || chipOf(undefined), ...entries.map(chipOf));
    this.#stack.scrollTop = this.#stack.scrollHeight;
  }

  /** @param {StackEntry | undefined} entry nothing for the bottom of the stack */
  #showEntry(entry) {
    if (!this.#shown) return;
    const { history, links } = this.#shown;
    const state = entry?.state ?? 0;
    const step = entry ? history.stepThatPushed(entry) : 0;
    // A token belongs to a rule that is not finished yet.
    const rules = entry?.rule !== undefined ? [links.toRule(entry.rule)]
      : links.grammar.kernelOf(state).slice(0, 3).map((each) => links.toRule(each[0], links.grammar.itemText(each)));
    fill(this.#details, links.toState(state), links.toTable({ state }),
      step === undefined ? "" : link(`pushed at step ${history.steps[step].number}`, () => this.#host.goTo(step)), ...rules);
    if (entry) this.#host.mark({ span: entry.span });
  }
}
