import { AutomatonView } from "./automaton_view.js";
import { ClassesView, DerivationView } from "./course_views.js";
import { FixView } from "./cure_view.js";
import { CheckView, ConflictView } from "./findings_view.js";
import { GrammarView } from "./grammar_view.js";
import { ItemSetsView } from "./item_sets_view.js";
import { ModelsView } from "./models_view.js";
import { ParserView } from "./parser_view.js";
import { RunView } from "./run_view.js";
import { setsSheet } from "./sets_sheet.js";
import { SheetView } from "./sheet_view.js";
import { llSheet, lrSheet } from "./table_sheets.js";
import { TableView } from "./table_view.js";
import { TokensView } from "./tokens_view.js";
import { TopDownView } from "./top_down_view.js";
import { TreeView } from "./tree_view.js";
import { TypesView } from "./types_view.js";

/**
 * @typedef {object} Tab
 * @property {string} title
 * @property {(host: Host) => View} make
 * @property {"roomy" | "wide"} [layout] a wide tab is about the grammar, and takes the source's room too
 * @property {string} [stepsOf] another tab, whose steps it shares
 * @property {boolean} [isByHand] it is in the second row, with what a course does on paper
 */

/** @type {Map<string, Tab>} */
export const TABS = new Map(/** @type {[string, Tab][]} */ ([
  ["tokens", { title: "Tokens", make: (host) => new TokensView(host), layout: "roomy" }],
  ["parser", { title: "Parser", make: (host) => new ParserView(host), layout: "roomy" }],
  ["top-down", { title: "Parser", make: (host) => new TopDownView(host), layout: "roomy" }],
  ["automaton", { title: "Automaton", make: (host) => new AutomatonView(host), layout: "roomy", stepsOf: "parser" }],
  ["table", { title: "Table", make: (host) => new TableView(host), layout: "roomy", stepsOf: "parser" }],
  ["tree", { title: "Tree", make: (host) => new TreeView(host) }],
  ["types", { title: "Types", make: (host) => new TypesView(host) }],
  ["run", { title: "Run", make: (host) => new RunView(host) }],
  ["models", { title: "Models", make: (host) => new ModelsView(host), layout: "roomy" }],
  ["grammar", { title: "Grammar", make: (host) => new GrammarView(host), layout: "wide" }],
  ["conflict", { title: "Conflicts", make: (host) => new ConflictView(host, "conflict"), layout: "wide" }],
  ["ambiguity", { title: "Two trees", make: (host) => new ConflictView(host, "ambiguity"), layout: "wide" }],
  ["check", { title: "Check", make: (host) => new CheckView(host), layout: "wide" }],
  ["fix", { title: "Fix", make: (host) => new FixView(host), layout: "wide" }],
  ["sets", { title: "Sets", make: (host) => new SheetView(host, "sets", setsSheet), layout: "wide", isByHand: true }],
  ["ll-table", { title: "LL(1) table", make: (host) => new SheetView(host, "ll-table", llSheet), layout: "wide", isByHand: true }],
  ["item-sets", { title: "Item sets", make: (host) => new ItemSetsView(host), layout: "wide", isByHand: true }],
  ["lr-table", { title: "LR table", make: (host) => new SheetView(host, "lr-table", lrSheet), layout: "wide", isByHand: true }],
  ["derivation", { title: "Derivations", make: (host) => new DerivationView(host), layout: "roomy", isByHand: true }],
  ["classes", { title: "Classes", make: (host) => new ClassesView(host), layout: "wide", isByHand: true }],
]));

/** @param {Program} program */
export function programFails({ error, runs }) {
  return error !== null || runs.some(({ fails }) => fails);
}

/** The first run that fails, or else the first test, or else the first of all. @param {Program | undefined} program */
export function openingRunOf(program) {
  const runs = program?.runs ?? [];
  const failingTest = runs.findIndex(({ test, fails }) => test && fails);
  return [failingTest, runs.findIndex(({ fails }) => fails), runs.findIndex(({ test }) => test), 0].find((index) => index >= 0) ?? 0;
}

/**
 * The tab in which a program fails. Nothing if it does not.
 * @param {Program | undefined} program
 */
export function failingTabOf(program) {
  if (!program || !programFails(program)) return undefined;
  if (program.parse.steps.some(({ error }) => error)) return "parser";
  const run = program.runs.find(({ fails }) => fails);
  // A run that has only its error was refused before it began.
  if (program.types.fails && (run?.steps.length ?? 1) === 1) return "types";
  return run ? "run" : undefined;
}
