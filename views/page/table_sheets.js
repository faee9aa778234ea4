// The LL(1) table and the LR table, with the item or the set that puts each entry there.
import { DEFAULT_COLUMN, isConflict } from "./grammar.js";
import { whyItFollows } from "./sets_sheet.js";
import { counted } from "./words.js";

/** @typedef {import("./grammar.js").Grammar} PageGrammar */

/**
 * @param {PageGrammar} grammar
 * @param {number[]} symbols
 */
function headingsOf(grammar, symbols) {
  return symbols.map((id) => ({ id, name: grammar.nameOf(id) }));
}

/**
 * @param {PageGrammar} grammar
 * @param {Course} course
 * @returns {import("./sheet_view.js").Sheet}
 */
export function llSheet(grammar, course) {
  const { rules } = grammar.data;
  const rightOf = (/** @type {number} */ rule) => grammar.ruleText(rule).slice(`${grammar.nameOf(rules[rule].left)} → `.length);
  const squeezed = (/** @type {string} */ text) => text.replace(/\s+/g, "").replace(/^(ϵ|λ|eps|epsilon)$/, "ε");
  const ruleIn = (/** @type {string} */ text, /** @type {number} */ row) => {
    const left = squeezed(grammar.nameOf(row));
    const right = squeezed(["->", "→", "::="].reduce((rest, arrow) => (rest.startsWith(left + arrow) ? rest.slice((left + arrow).length) || "ε" : rest), squeezed(text)));
    const byText = rules.findIndex((it, number) => it.left === row && [rightOf(number), it.right.map((each) => course.words[each] ?? grammar.nameOf(each)).join("")].map(squeezed).includes(right));
    return byText >= 0 ? byText : /^\d+$/.test(right) && rules[Number(right)] ? Number(right) : -1;
  };
  const order = (/** @type {Prediction} */ it) => 2 * it.rule + Number(it.isByFollow);
  return {
    name: "the LL(1) table",
    rows: headingsOf(grammar, course.nonterminals),
    columns: headingsOf(grammar, course.tokens),
    steps: [...course.predictions].sort((a, b) => order(a) - order(b)).map(({ rule, token, isByFollow }) => ({
      row: rules[rule].left, column: token, rule, entries: [grammar.ruleText(rule)],
      title: `Under ${grammar.nameOf(token)}: ${grammar.ruleText(rule)}`,
      why: isByFollow ? `The right side can be empty, and ${whyItFollows(grammar, course, rules[rule].left, token)}` : `${grammar.nameOf(token)} is in FIRST(${rightOf(rule)}).`,
    })),
    method: "Put each rule A → α in row A, under each token of FIRST(α). If α can be empty, put it under each token of FOLLOW(A) too.",
    outcome: course.llConflicts.length === 0 ? "No cell has two rules, so the grammar is LL(1)" : "Some cells have two rules, so the grammar is not LL(1)",
    howToType: "Write a rule's right side, or its number. Use eps for ε, and / between two rules of one cell.",
    separator: " / ",
    entriesIn: (text, row) => (ruleIn(text, row) >= 0 && text.trim() ? [text] : text.split(/[/|]/)).filter((it) => it.trim())
      .map((it) => (ruleIn(it, row) >= 0 ? grammar.ruleText(ruleIn(it, row)) : it.trim())),
    whyNot(entry, row, column) {
      const rule = rules.findIndex((it, number) => it.left === row && grammar.ruleText(number) === entry);
      if (rule < 0) return `It is no rule of ${grammar.nameOf(row)}.`;
      const isEmpty = rules[rule].right.every((symbol) => course.growths.some((it) => it.set === "nullable" && it.symbol === symbol));
      return `${grammar.nameOf(column)} is not in FIRST(${rightOf(rule)}), and ${isEmpty ? whyItFollows(grammar, course, row, column) : "that cannot be empty."}`;
    },
    notes: () => grammar.listRules(),
    remarks: course.llConflicts.map(({ title, text }) => `${title}\n${text}`),
  };
}

/**
 * Why one entry is in its cell.
 * @param {PageGrammar} grammar
 * @param {Course} course
 * @param {Required<TablePlace>} place
 * @param {string} entry
 */
function reasonForEntry(grammar, course, place, entry) {
  const name = grammar.nameOf(place.symbol);
  const rule = entry[0] === "r" ? Number(entry.slice(1)) : undefined;
  const items = grammar.itemsBehind(place).filter(([its, dot]) => (dot === grammar.data.rules[its].right.length ? its === (rule ?? 0) : rule === undefined));
  const item = items[0] ? grammar.itemText(items[0]) : "";
  const reason = grammar.states.get(place.state)?.reasons?.[place.symbol];
  const decided = reason ? ` Precedence decides: ${reason}.` : "";
  if (entry === "err") return { why: `It is an error on purpose.${decided}` };
  if (entry === "acc") return { why: `${item || "The added rule"} has the start symbol, so the parser accepts at the end of the input.` };
  if (rule === undefined) return { rule: items[0]?.[0], why: `${item} has its dot before ${name}, and goto on ${name} is state ${entry.replace("s", "")}.${decided}` };
  const because = place.symbol === DEFAULT_COLUMN ? `${grammar.data.tool} reduces by it on any token that has no entry.`
    : grammar.data.method === "LR(0)" ? "LR(0) reduces on every token."
      : grammar.data.method === "SLR(1)" ? whyItFollows(grammar, course, grammar.data.rules[rule].left, place.symbol)
        : `${name} is among its lookaheads.`;
  return { rule, why: `${item} is complete, and ${because}${decided}` };
}

/**
 * @param {PageGrammar} grammar
 * @param {Course} course
 * @param {Required<TablePlace>} place
 * @param {string} entry one that is not in the cell
 */
function reasonAgainstEntry(grammar, course, { state, symbol }, entry) {
  const { items = [], reasons = {} } = grammar.states.get(state) ?? {};
  const { rules, terminalCount, method } = grammar.data;
  const name = grammar.nameOf(symbol);
  if (entry === "acc") return "The parser accepts only after the start symbol, at the end of the input.";
  if (!(symbol < terminalCount ? /^[sr]\d+$/ : /^\d+$/).test(entry)) return symbol < terminalCount ? "Write s4, r2 or acc." : "Under a nonterminal, write the number of a state.";
  const number = Number(entry.replace(/\D/, ""));
  const isThere = entry[0] === "r" ? items.some(([rule, dot]) => rule === number && dot === rules[rule].right.length) : items.some(([rule, dot]) => rules[rule].right[dot] === symbol);
  if (!isThere) return entry[0] === "r" ? `State ${state} has no complete item of rule ${number}.` : `No item of state ${state} has its dot before ${name}.`;
  if (entry[0] !== "r" && (grammar.cellAt({ state, symbol })?.[2] ?? -1) >= 0) return `Moving the dot over ${name} gives the items of another state.`;
  if (reasons[symbol]) return `Precedence decides: ${reasons[symbol]}.`;
  if (grammar.cellAt({ state, symbol: DEFAULT_COLUMN })?.[1] === entry) return "This table has it only once, as the state's default.";
  if (symbol === DEFAULT_COLUMN || number === 0) return number === 0 ? "In place of reducing by the added rule, the parser accepts." : "It is not this state's default.";
  return method === "SLR(1)" ? whyItFollows(grammar, course, rules[number].left, symbol) : `${name} is not among the lookaheads of that item.`;
}

/**
 * @param {PageGrammar} grammar
 * @param {Course} course
 * @returns {import("./sheet_view.js").Sheet}
 */
export function lrSheet(grammar, course) {
  const { states, method } = grammar.data;
  const symbols = [...course.tokens, ...(grammar.hasDefaults ? [DEFAULT_COLUMN] : []), ...course.nonterminals];
  const conflicts = states.flatMap(({ cells }) => cells.filter(isConflict)).length;
  const reduces = { "LR(0)": "on every token", "SLR(1)": "on each token of FOLLOW of its left side" }[method] ?? "on each of its lookaheads";
  return {
    name: `the ${method} table`,
    rows: states.map(({ number }) => ({ id: number, name: String(number) })),
    columns: headingsOf(grammar, symbols),
    steps: states.flatMap(({ number: state }) => symbols.flatMap((symbol) => (grammar.cellAt({ state, symbol })?.[1].split("/") ?? []).map((entry) => ({
      row: state, column: symbol, entries: [entry], title: `State ${state}, under ${grammar.nameOf(symbol)}: ${entry}`, ...reasonForEntry(grammar, course, { state, symbol }, entry),
    })))),
    method: `Take each item of each state. A dot before a token gives a shift, and before a nonterminal a goto. A complete item reduces ${reduces}.`,
    outcome: conflicts === 0 ? `The ${method} table has no conflict` : `The ${method} table has a conflict in ${counted(conflicts, "cell")}`,
    howToType: "Write s4 to shift to state 4, r2 to reduce by rule 2, acc, or a state's number for a goto. Write a conflict as s4/r2. The states are those of Item sets.",
    separator: "/",
    entriesIn: (text) => text.toLowerCase().replace(/([srg])\s+(?=\d)/g, "$1").split(/[\s/,]+/).filter(Boolean).map((it) => it.replace(/^g(?=\d)/, "").replace(/^accept$/, "acc")),
    whyNot: (entry, state, symbol) => reasonAgainstEntry(grammar, course, { state, symbol }, entry),
    notes: (row) => {
      const items = grammar.states.get(row)?.items.map((it) => `  ${grammar.itemText(it)}${grammar.lookaheadsOf(it) && `  [${grammar.lookaheadsOf(it)}]`}\n`);
      return (items ? `State ${row}\n${items.join("")}\n` : "") + grammar.listRules();
    },
  };
}
