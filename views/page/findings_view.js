import { drawCure } from "./cure_view.js";
import { drawTrees } from "./drawing.js";
import { element, fill, link, panel } from "./elements.js";
import { GrammarLinks } from "./grammar_links.js";
import { linkedText, whyNoProgram } from "./messages.js";

/**
 * What has been read is dark, and what is to come is faint.
 * @param {string} input
 */
function drawSentence(input) {
  const dot = input.indexOf("•");
  return element("pre", { class: "sentence" }, input.slice(0, dot), element("mark", {}, "•"), element("span", {}, input.slice(dot + 1)));
}

/** Its steps are the groups of conflicts, or the one that gives the input two trees. @implements {View} */
export class ConflictView {
  #title = element("div", { class: "details" });
  #list = element("select", { "aria-label": "Conflict" });
  #body = element("div", { class: "column", tabindex: -1 });
  root = element("div", {}, element("div", { class: "heading" }, this.#title, this.#list), this.#body);

  #host;
  #kind;
  /** @type {ConflictReport[]} */
  #all = [];
  /** @type {GrammarLinks | undefined} */
  #links;

  /**
   * @param {Host} host
   * @param {"conflict" | "ambiguity"} kind
   */
  constructor(host, kind) {
    this.#host = host;
    this.#kind = kind;
    this.#list.addEventListener("change", () => host.goTo(this.#list.selectedIndex));
  }

  /** @param {Scene} scene */
  update(scene) {
    const { data: { findings }, grammar, files, program } = scene;
    if (!grammar || !findings?.summary || (this.#kind === "ambiguity" && !program)) return whyNoProgram({ ...scene, grammar: findings?.summary ? grammar : null });
    this.#all = findings[this.#kind];
    if (this.#all.length === 0) {
      return this.#kind === "conflict" ? "The grammar has no conflict." : findings.treeCount ?? "We found no second tree for this input.";
    }
    this.#links = new GrammarLinks(this.#host, grammar, files);
    fill(this.#list, ...this.#all.map(({ message, line }) => element("option", {}, `line ${line}: ${message}`)));
    this.#list.hidden = this.#all.length === 1;
    return { count: this.#all.length };
  }

  /** @param {number} index */
  show(index) {
    if (!this.#links) return;
    const it = this.#all[index];
    this.#list.selectedIndex = index;
    const symbol = this.#links.grammar.data.symbols.indexOf(it.token);
    fill(this.#title, element("strong", { id: "conflict-title" }, it.message),
      link(this.#links.files.locationOf(it.span) || `line ${it.line}`, () => this.#host.follow(it.span)),
      this.#links.toState(it.state), this.#links.toTable({ state: it.state, symbol: symbol < 0 ? undefined : symbol }));
    this.#host.mark({ span: it.span });

    const { tool } = this.#links.grammar.data;
    const isOneInput = it.sides[0].input === it.sides[1].input;
    const panels = it.sides.map(({ action }, i) => panel(`Tree for ${action}`, { class: "grows", "data-key": `side ${i}` }));
    fill(this.#body,
      element("div", {}, `${it.situation} ${it.consequence}`),
      isOneInput && it.sides[0].input ? drawSentence(it.sides[0].input) : "",
      element("div", { class: "pair" }, ...it.sides.map(({ action, item, input }, i) =>
        element("div", { class: "side" },
          element("h2", {}, action, element("span", {}, i === it.chosen ? `${tool}'s choice` : "the other way")),
          element("pre", {}, item), isOneInput || !input ? "" : drawSentence(input), panels[i]))),
      element("div", { id: "cure", class: "action cure", role: "group", "aria-label": "Cure", tabindex: 0, "data-key": "cure" }, ...drawCure(this.#host, it)));
    const drawings = it.sides.map(({ nodes }) => drawTrees(nodes));
    const scale = Math.min(...drawings.map(({ fitting }, i) => fitting(panels[i], 1.9)));
    drawings.forEach(({ svg, scaleTo }, i) => {
      scaleTo(scale);
      panels[i].append(it.sides[i].nodes.length > 0 ? svg : "We found no tree for this side.");
    });
  }
}

/** @implements {View} */
export class CheckView {
  #panel = panel("Errors and warnings", { id: "check", class: "grows" });
  root = element("div", {}, this.#panel);

  #host;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {Scene} scene */
  update({ data: { findings } }) {
    if (!findings?.messages.length) return findings?.summary ? "There is no warning." : "A limit was reached before the check was finished.";
    fill(this.#panel, ...findings.messages.flatMap((it) => [
      element("pre", { class: `message ${it.kind}` }, element("strong", {}, it.headline), ...linkedText(it.places, this.#host)),
      it.cure ? element("div", { class: "action cure" }, ...drawCure(this.#host, it)) : ""]));
    return { count: 1 };
  }

  show() {
    this.#host.mark();
  }
}
