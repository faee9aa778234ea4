/* global grammar, element, parseStepper, STILL */
/* exported tableView */

/** Stands for a symbol, in the column of the default reductions. */
const DEFAULT_COLUMN = -1;

function tableColumns() {
  const filled = new Set(grammar.states.flatMap(({ cells }) => cells.map(([symbol]) => symbol)));
  const columns = grammar.columns.filter((symbol) => filled.has(symbol));
  return [
    ...columns.filter((symbol) => symbol < grammar.terminalCount),
    DEFAULT_COLUMN,
    ...columns.filter((symbol) => symbol >= grammar.terminalCount),
  ];
}

/** @param {number[]} columns */
function drawTable(columns) {
  const actions = columns.indexOf(DEFAULT_COLUMN) + 1;
  const names = element("tr", {}, element("th", {}, "state"), ...columns.map((symbol) =>
    element("th", symbol === DEFAULT_COLUMN ? { class: "divider" } : {}, grammar.symbols[symbol] ?? "default")));
  const head = element("thead", {},
    element("tr", {}, element("th"), element("th", { colspan: String(actions), class: "divider" }, "ACTION"),
      element("th", { colspan: String(columns.length - actions) }, "GOTO")),
    names);
  const rows = new Map(grammar.states.map(({ number, cells, otherwise }) => {
    const texts = new Map(cells.map(([symbol, text]) => [symbol, text])).set(DEFAULT_COLUMN, otherwise);
    return [number, element("tr", {}, element("th", {}, String(number)), ...columns.map((symbol) => {
      const text = texts.get(symbol) ?? "";
      const style = symbol === DEFAULT_COLUMN ? "divider" : text.includes("/") ? "conflict" : "";
      return element("td", style ? { class: style } : {}, text);
    }))];
  }));
  return { table: element("table", {}, head, element("tbody", {}, ...rows.values())), names, rows };
}

/**
 * Scrolls the cell to the middle, unless it is well in sight. The headings cover the panel's edges.
 * @param {HTMLElement} panel
 * @param {Element} cell
 */
function centre(panel, cell) {
  const frame = panel.getBoundingClientRect();
  const box = cell.getBoundingClientRect();
  if (box.top < frame.top + 2.2 * box.height || box.bottom > frame.top + panel.clientHeight) {
    panel.scrollTop += box.top - frame.top - frame.height / 2;
  }
  if (box.left < frame.left + 3 * box.height || box.right > frame.left + panel.clientWidth) {
    panel.scrollLeft += box.left - frame.left - frame.width / 2;
  }
}

/**
 * @param {HTMLElement} root
 * @param {Program | undefined} program
 * @returns {View}
 */
function tableView(root, program) {
  const columns = tableColumns();
  const { table, names, rows } = drawTable(columns);
  const panel = element("div", { id: "table", class: "panel flush grows", tabindex: "0" }, table);
  const cut = grammar.states.length < grammar.stateCount
    ? ` Of ${grammar.stateCount} states, only those that the parse visits are here.` : "";
  root.append(panel, element("p", { class: "key" },
    `s4: shift, to state 4. r2: reduce by rule 2, then take the GOTO of the state below. Red: a conflict.${cut}`));
  if (!program?.parse.length) return STILL;

  const cellAt = (/** @type {number} */ state, /** @type {number} */ symbol) =>
    columns.includes(symbol) ? rows.get(state)?.children[columns.indexOf(symbol) + 1] : undefined;

  return parseStepper(root, program, ({ step, phrases, lookahead }) => {
    for (const old of table.querySelectorAll(".marked, .current")) old.classList.remove("marked", "current");
    const reduces = step.action.startsWith("reduce");
    const token = step.pushed === "error" ? grammar.symbols.indexOf("error") : lookahead;
    const column = reduces && !cellAt(step.state, token)?.textContent ? DEFAULT_COLUMN : token;
    const cell = cellAt(step.state, column);
    rows.get(step.state)?.classList.add("current");
    cell?.classList.add("marked");
    if (cell) names.children[columns.indexOf(column) + 1].classList.add("marked");
    const below = phrases[phrases.length - step.popped - 1]?.state ?? 0;
    if (reduces) cellAt(below, grammar.symbols.indexOf(step.pushed))?.classList.add("marked");
    centre(panel, cell ?? rows.get(step.state)?.children[1] ?? table);
  });
}
