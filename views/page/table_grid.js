import { element, fill, hasModifier } from "./elements.js";
import { DEFAULT_COLUMN, isConflict } from "./grammar.js";

// A browser needs seconds to lay out a large table. So of a table with more cells than this, only
// those in sight are made, and a few more on each side.
const MOST_CELLS = 1500;
const SPARE = 4;
// In the font's size.
const LETTER_WIDTH = 0.62;
const CELL_PADDING = 1.1;
const CELL_HEIGHT = 1.7;

/** ACTION and GOTO, with a cursor that the arrow keys move. */
export class TableGrid {
  #table = element("table", { role: "grid", tabindex: 0, "aria-label": "ACTION and GOTO", "aria-activedescendant": "cursor" });
  root = element("div", { id: "table", class: "panel flush grows" }, this.#table);

  /** The cells that the parser reads. @type {TablePlace[]} */
  marked = [];
  /** Without a symbol, it is on the row's heading. @type {TablePlace} */
  #cursor = { state: 0 };
  #choose;
  /** @type {import("./grammar.js").Grammar | undefined} */
  #grammar;
  /** @type {number[]} */
  #rows = [];
  /** @type {number[]} */
  #columns = [];
  /** The left edge of each column, in the font's size, and then the right edge of the last. @type {number[]} */
  #edges = [];
  #lastAction = DEFAULT_COLUMN;
  #drawn = "";

  /** @param {(place: TablePlace) => void} choose */
  constructor(choose) {
    this.#choose = choose;
    this.root.addEventListener("scroll", () => this.#draw());
    this.#table.addEventListener("keydown", (event) => this.#move(event));
    this.#table.addEventListener("click", ({ target }) => {
      const { state, symbol } = /** @type {HTMLElement} */ (target).dataset;
      if (state) choose({ state: Number(state), symbol: symbol ? Number(symbol) : undefined });
    });
  }

  /**
   * A column is shown if it has an entry, or is among those `wanted`.
   * @param {import("./grammar.js").Grammar} grammar
   * @param {number[]} wanted
   */
  update(grammar, wanted) {
    const { states, terminalCount, stateCount } = grammar.data;
    const letters = new Map([grammar.hasDefaults ? DEFAULT_COLUMN : 0, ...wanted].map((symbol) => [symbol, 0]));
    for (const { cells } of states) for (const [symbol, text] of cells) letters.set(symbol, Math.max(letters.get(symbol) ?? 0, text.length));
    // As in the books, the end of the input is the last of the tokens.
    const rankOf = (/** @type {number} */ symbol) => (symbol === DEFAULT_COLUMN ? terminalCount - 0.25 : symbol || terminalCount - 0.5);
    this.#grammar = grammar;
    this.#lastAction = grammar.hasDefaults ? DEFAULT_COLUMN : 0;
    this.#rows = states.map(({ number }) => number);
    this.#columns = [...letters.keys()].sort((a, b) => rankOf(a) - rankOf(b));
    this.#edges = ["state".length * LETTER_WIDTH + CELL_PADDING];
    this.#columns.forEach((symbol, i) =>
      this.#edges.push(this.#edges[i] + Math.max(letters.get(symbol) ?? 0, grammar.nameOf(symbol).length) * LETTER_WIDTH + CELL_PADDING));
    this.#table.style.width = `${this.#edges.at(-1)}em`;
    this.#table.ariaRowCount = String(stateCount + 2);
    this.#drawn = "";
  }

  /** Puts the cursor there, and scrolls to it unless it is in sight. @param {TablePlace} place */
  point(place) {
    this.#cursor = place;
    if (this.#drawn === "") this.#draw();  // it has no size yet, so it could not scroll
    const { root } = this;
    const [row, column] = [this.#rows.indexOf(place.state), this.#columns.indexOf(place.symbol ?? NaN)];
    const em = this.#fontSize();
    const [top, height] = [(row + 2) * CELL_HEIGHT * em, CELL_HEIGHT * em];
    if (top < root.scrollTop + 2 * height || top + height > root.scrollTop + root.clientHeight) root.scrollTop = top - (root.clientHeight + height) / 2;
    const [heading, left, right] = [0, column, column + 1].map((index) => this.#edges[index] * em);
    if (left < root.scrollLeft + heading || (column >= 0 && right > root.scrollLeft + root.clientWidth)) {
      root.scrollLeft = (left + right - heading - root.clientWidth) / 2;
    }
    this.#draw(true);
  }

  #fontSize() {
    return parseFloat(getComputedStyle(this.#table).fontSize);
  }

  /** @param {KeyboardEvent} event */
  #move(event) {
    const [row, column] = [this.#rows.indexOf(this.#cursor.state), this.#columns.indexOf(this.#cursor.symbol ?? NaN)];
    const page = Math.floor(this.root.clientHeight / (CELL_HEIGHT * this.#fontSize())) - 2;
    const next = new Map([
      ["ArrowUp", [row - 1, column]], ["ArrowDown", [row + 1, column]], ["ArrowLeft", [row, column - 1]], ["ArrowRight", [row, column + 1]],
      ["PageUp", [row - page, column]], ["PageDown", [row + page, column]], ["Home", [row, -1]], ["End", [row, Infinity]],
    ]).get(event.key);
    if (!next || hasModifier(event)) return;
    event.preventDefault();
    this.#choose({
      state: this.#rows[Math.max(0, Math.min(next[0], this.#rows.length - 1))],
      symbol: this.#columns[Math.min(next[1], this.#columns.length - 1)],
    });
  }

  #draw(hasChanged = false) {
    const { root } = this;
    const em = this.#fontSize();
    const spare = this.#rows.length * this.#columns.length > MOST_CELLS ? SPARE : Infinity;
    const rowAt = (/** @type {number} */ y) => Math.floor(y / em / CELL_HEIGHT);
    const columnAt = (/** @type {number} */ x) => this.#edges.filter((edge) => edge <= x / em).length;
    const rows = [Math.max(0, rowAt(root.scrollTop) - spare), Math.min(this.#rows.length, rowAt(root.scrollTop + root.clientHeight) + spare)];
    const columns = [Math.max(0, columnAt(root.scrollLeft) - spare), Math.min(this.#columns.length, columnAt(root.scrollLeft + root.clientWidth) + spare)];
    if (!hasChanged && this.#drawn === String([rows, columns])) return;
    this.#drawn = String([rows, columns]);

    const symbols = this.#columns.slice(columns[0], columns[1]);
    const edges = [0, this.#edges[0], ...this.#edges.slice(columns[0], columns[1] + 1), this.#edges[this.#columns.length]];
    const gap = (/** @type {number} */ count) =>
      element("tr", { "aria-hidden": "true", style: `height: ${Math.max(0, count) * CELL_HEIGHT}em` });
    fill(this.#table,
      element("colgroup", {}, ...edges.slice(1).map((edge, i) => element("col", { style: `width: ${edge - edges[i]}em` }))),
      this.#drawHead(symbols),
      element("tbody", {}, gap(rows[0]), ...this.#rows.slice(rows[0], rows[1]).map((state) => this.#drawRow(state, symbols)), gap(this.#rows.length - rows[1])));
  }

  /** @param {number[]} symbols */
  #drawHead(symbols) {
    const actions = symbols.filter((symbol) => symbol < (this.#grammar?.data.terminalCount ?? 0)).length;
    const half = (/** @type {string} */ name, /** @type {number} */ count) =>
      count > 0 ? element("th", { colspan: count, class: name === "ACTION" ? "half divider" : "half" }, element("span", {}, name)) : "";
    return element("thead", {},
      tableRow({}, element("td", { class: "corner" }), [half("ACTION", actions), half("GOTO", symbols.length - actions)]),
      tableRow({}, element("th", { class: "corner" }, "state"), symbols.map((symbol) => element("th", {
        class: `${symbol === this.#lastAction ? "divider" : ""} ${symbol === this.marked[0]?.symbol ? "marked" : ""}`,
      }, this.#grammar?.nameOf(symbol) ?? ""))));
  }

  /**
   * @param {number} state
   * @param {number[]} symbols
   */
  #drawRow(state, symbols) {
    const cells = new Map(this.#grammar?.states.get(state)?.cells.map((cell) => [cell[0], cell]));
    const cursorAt = (/** @type {number | undefined} */ symbol) =>
      /** @type {Record<string, string>} */ (state === this.#cursor.state && symbol === this.#cursor.symbol ? { id: "cursor", "data-current": "" } : {});
    const isMarked = (/** @type {number} */ symbol) => this.marked.some((each) => each.state === state && each.symbol === symbol);
    return tableRow({ class: state === this.marked[0]?.state ? "current" : "", "aria-rowindex": state + 3 },
      element("th", { scope: "row", "data-state": state, ...cursorAt(undefined) }, String(state)),
      symbols.map((symbol) => {
        const cell = cells.get(symbol);
        const style = [symbol === this.#lastAction && "divider", cell && isConflict(cell) && "conflict", isMarked(symbol) && "marked"];
        return element("td", { class: style.filter(Boolean).join(" "), "data-state": state, "data-symbol": symbol, ...cursorAt(symbol) }, cell?.[1] ?? "");
      }));
  }
}

/**
 * An empty cell on each side stands for the columns that are out of sight.
 * @param {import("./elements.js").Attributes} attributes
 * @param {HTMLElement} heading
 * @param {(HTMLElement | string)[]} cells
 */
function tableRow(attributes, heading, cells) {
  const gap = () => element("td", { class: "gap", "aria-hidden": "true" });
  return element("tr", { ...attributes, style: `height: ${CELL_HEIGHT}em` }, heading, gap(), ...cells, gap());
}
