// Nullable, FIRST and FOLLOW, with the reason for each entry.

const SET_COLUMNS = ["nullable", "FIRST", "FOLLOW"];

/**
 * @param {import("./grammar.js").Grammar} grammar
 * @param {Growth} growth
 */
function reasonForGrowth(grammar, { set, symbol, rule, place, source }) {
  const { left, right } = grammar.data.rules[rule];
  const [name, text] = [grammar.nameOf(symbol), grammar.ruleText(rule)];
  if (set === "nullable") return right.length === 0 ? `It has the rule ${text}.` : `Each symbol on the right of ${text} is nullable.`;
  if (rule === 0) return "The end of the input comes after the start symbol.";
  const skipped = right.slice(set === "FIRST" ? 0 : place + 1, source).map((it) => grammar.nameOf(it)).join(" ");
  const start = `In ${text}, ${skipped && `${skipped} can be empty, and then `}`;
  if (source === right.length) return `${start}${name} comes last. So FOLLOW(${name}) holds FOLLOW(${grammar.nameOf(left)}).`;
  const other = grammar.nameOf(right[source]);
  const so = right[source] < grammar.data.terminalCount ? "" : ` So ${set}(${name}) holds FIRST(${other}).`;
  return `${start}${other} comes ${set === "FIRST" ? "first" : `after ${name}`}.${so}`;
}

/**
 * Why a token is in FOLLOW of a symbol.
 * @param {import("./grammar.js").Grammar} grammar
 * @param {Course} course
 * @param {number} symbol
 * @param {number} token
 */
export function whyItFollows(grammar, { growths }, symbol, token) {
  const growth = growths.find((it) => it.set === "FOLLOW" && it.symbol === symbol && it.tokens.includes(token));
  return `${grammar.nameOf(token)} is ${growth ? "" : "not "}in FOLLOW(${grammar.nameOf(symbol)}).${growth ? ` ${reasonForGrowth(grammar, growth)}` : ""}`;
}

/**
 * @param {import("./grammar.js").Grammar} grammar
 * @param {Course} course
 * @returns {import("./sheet_view.js").Sheet}
 */
export function setsSheet(grammar, course) {
  const names = new Map(course.tokens.flatMap((token) => [course.words[token], grammar.nameOf(token)].map((word) => [word, grammar.nameOf(token)])));
  if (!names.has("$")) names.set("$", grammar.nameOf(0));
  const isNullable = (/** @type {number} */ symbol) => course.growths.some((it) => it.set === "nullable" && it.symbol === symbol);
  const isEmptyWord = (/** @type {string} */ word) => !names.has(word) && /^(ε|ϵ|λ|eps|epsilon)$/.test(word);
  return {
    name: "the sets",
    rows: course.nonterminals.map((id) => ({ id, name: grammar.nameOf(id) })),
    columns: SET_COLUMNS.map((name, id) => ({ id, name, isYesOrNo: id === 0 })),
    steps: course.growths.map((it) => {
      const entries = it.set === "nullable" ? ["yes"] : it.tokens.map((token) => grammar.nameOf(token));
      const name = grammar.nameOf(it.symbol);
      const title = it.set === "nullable" ? `${name} is nullable` : `${it.set}(${name}) gets ${entries.join(" ")}`;
      return { row: it.symbol, column: SET_COLUMNS.indexOf(it.set), entries, title, why: reasonForGrowth(grammar, it), rule: it.rule };
    }),
    method: "A symbol is nullable if it can derive nothing. FIRST holds the tokens that can start it, and FOLLOW those that can come after it. " +
      "Go through the rules again and again, until nothing is added.",
    outcome: "No rule adds anything more",
    howToType: "Tick the symbols that are nullable. Write the tokens with spaces or commas between them, and $ for the end of the input.",
    separator: " ",
    // Many books write ε in FIRST of a nullable symbol.
    entriesIn: (text, row, column) => text.split(/\s+/).flatMap((word) => (names.has(word) ? [word] : word.replace(/^{|}$/g, "").split(",")))
      .filter((word) => word && !(isEmptyWord(word) && column === 1 && isNullable(row))).map((word) => names.get(word) ?? word),
    whyNot(entry, row, column) {
      const name = grammar.nameOf(row);
      if (column === 0 || (column === 1 && isEmptyWord(entry))) return `Each rule of ${name} has a symbol that cannot be empty.`;
      if (![...names.values()].includes(entry)) return "These sets hold only the grammar's tokens.";
      const rules = grammar.data.rules.flatMap(({ left, right, isUseless }, number) =>
        (!isUseless && (column === 1 ? left === row : right.includes(row)) ? [grammar.ruleText(number)] : []));
      return `It cannot ${column === 1 ? `start ${name}` : `come just after ${name}`} by any of: ${rules.slice(0, 6).join(";  ")}${rules.length > 6 ? ";  …" : "."}`;
    },
    notes: () => grammar.listRules(),
  };
}
