/* global grammar, element, excerpt, reveal, markSource */
/* exported tokensView */

const TOKENS_AROUND = 100;

/**
 * Its steps are the tokens.
 * @param {HTMLElement} root
 * @param {Program} program
 * @param {(step: number) => void} goTo
 * @returns {View}
 */
function tokensView(root, program, goTo) {
  const tokens = program.tokens.filter(({ isWritten }) => isWritten);
  const body = element("tbody");
  const head = element("tr", {}, ...["text", "token", "scanner's rule", "why it won"].map((name) => element("th", {}, name)));
  const panel = element("div", { id: "tokens", class: "panel flush grows", tabindex: "0" },
    element("table", {}, element("thead", {}, head), body));
  root.append(panel);

  /** @param {number} current */
  function show(current) {
    const first = Math.max(0, current - TOKENS_AROUND);
    const rows = tokens.slice(first, current + TOKENS_AROUND).map(({ span, symbol, rule, why }, i) => {
      const row = element("tr", { class: first + i === current ? "current" : "" },
        ...[excerpt(span, 20), grammar.symbols[symbol], rule, why].map((text) => element("td", {}, text)));
      row.addEventListener("click", () => goTo(first + i));
      return row;
    });
    body.replaceChildren(...rows);
    reveal(panel, rows[current - first]);
    markSource(tokens[current].span);
  }

  return { steps: tokens.length, show, notice: "" };
}
