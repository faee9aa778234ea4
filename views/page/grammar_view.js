import { element, fill, item, itemPanel, panel } from "./elements.js";
import { GrammarLinks } from "./grammar_links.js";
import { whyNoProgram } from "./messages.js";

/** The rules, the precedence, FIRST and FOLLOW. @implements {View} */
export class GrammarView {
  #rules = itemPanel("Rules", { id: "rules", class: "grows" });
  #sets = panel("FIRST and FOLLOW", { id: "sets", class: "grows" });
  root = element("div", {}, element("div", { class: "pair" }, element("div", {}, this.#rules), element("div", {}, this.#sets)));

  #host;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {Scene} scene */
  update(scene) {
    const { grammar, files } = scene;
    if (!grammar) return whyNoProgram(scene);
    const links = new GrammarLinks(this.#host, grammar, files);
    const rules = grammar.data.rules.map(({ isUseless, isForPrompt }, number) => isForPrompt ? "" : item(
      element("pre", {}, `${String(number).padStart(4)}  ${grammar.ruleText(number)}${isUseless ? "  (useless)" : ""}  `,
        element("span", { class: "link" }, links.lineOfRule(number))),
      `rule ${number}`, () => links.followRule(number)));
    fill(this.#rules, element("pre", {}, "Rules"), ...rules, element("pre", {}, `\n${grammar.data.precedence}`));

    const rowOf = (/** @type {"th" | "td"} */ tag, /** @type {string[]} */ texts) => element("tr", {}, ...texts.map((text) => element(tag, {}, text)));
    fill(this.#sets, element("table", {},
      element("thead", {}, rowOf("th", ["symbol", "nullable", "FIRST", "FOLLOW"])),
      element("tbody", {}, ...grammar.data.sets.map(({ name, isNullable, first, follow }) => rowOf("td", [name, isNullable ? "yes" : "no", first, follow])))));
    return { count: 1 };
  }

  show() {
    this.#host.mark();
  }
}
