import { element, fill, panel, reveal } from "./elements.js";
import { whyNoSteps } from "./messages.js";
import { counted } from "./words.js";

const TOKENS_AROUND = 100;

/** Its steps are the tokens. @implements {View} */
export class TokensView {
  #body = element("tbody");
  #panel = panel("Tokens", { id: "tokens", class: "flush grows", "data-steps": "" }, element("table", {},
    element("thead", {}, element("tr", {}, ...["text", "token", "scanner's rule", "why it won"].map((name) => element("th", {}, name)))),
    this.#body));
  root = element("div", {}, this.#panel);

  #host;
  /** @type {Scene | undefined} */
  #scene;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {Scene} scene */
  update(scene) {
    this.#scene = scene;
    const count = scene.program?.tokens.length;
    if (!count) return whyNoSteps(scene, "The input has no tokens.");
    return { count, notice: scene.program?.tokensWereCut ? `This view was cut after ${counted(count, "token")}.` : "" };
  }

  /** @param {number} current */
  show(current) {
    if (!this.#scene?.program) return;
    const { program: { tokens }, files, grammar } = this.#scene;
    const first = Math.max(0, current - TOKENS_AROUND);
    const rows = tokens.slice(first, current + TOKENS_AROUND).map(({ span, symbol, rule, why }, i) => {
      const row = element("tr", first + i === current ? { class: "current", "data-current": "" } : {},
        ...[files.excerpt(span, 20), grammar?.nameOf(symbol) ?? "", rule, why].map((text) => element("td", {}, text)));
      row.addEventListener("click", () => this.#host.goTo(first + i));
      return row;
    });
    fill(this.#body, ...rows);
    reveal(this.#panel, rows[current - first]);
    this.#host.mark({ span: tokens[current].span });
  }
}
