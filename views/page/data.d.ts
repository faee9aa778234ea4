// The data that views/page_data/ writes into the page.

/** Byte offsets. Each file has its own range of them. */
type Span = [number, number];

interface PageFile {
  name: string;
  span: Span;
  text: string;
  wasCut: boolean;
}

/** A piece with a link names a place. */
type LinkedText = { text: string; link?: Span }[];

interface Message {
  headline: string;
  span: Span;
  /** The places of its notes, except those of the call stack. */
  otherSpans: Span[];
  places: LinkedText;
}

interface Token {
  symbol: number;
  span: Span;
}

/** What the parser does in one state. Many steps share one. */
interface Move {
  kind: "start" | "shift" | "reduce" | "accept" | "refuse" | "error" | "pop" | "shiftError" | "discard" | "stop";
  title: string;
  why: string;
  state: number;
  rule: number;
  target: number;
  popped: number;
  /** The state and the symbol of each cell that it reads. The default's symbol is -1. */
  cells: [number, number][];
  isDecided: boolean;
}

interface ParseStep {
  /** It jumps where steps are left out. */
  number: number;
  move: number;
  /** The id of the stack's top entry, or -1 if that is not known. */
  top: number;
  /** The index of the next token in `input`. */
  token: number;
  error?: Message;
}

/** The bottom of the stack has the id 0. */
interface StackEntry {
  id: number;
  symbol: number;
  state: number;
  below: number;
  span: Span;
  /** A token has none. */
  rule?: number;
  /** They are missing if it was built in steps that are left out. */
  parts?: number[];
}

interface Parse {
  steps: ParseStep[];
  input: Token[];
  entries: StackEntry[];
  wasCut: boolean;
}

/** Trees are lists of these, in preorder. */
interface TreeNode {
  depth: number;
  label: string;
  style?: string;
}

/** As in trace/step.hpp and trace/recording.hpp. */
interface TraceStep {
  kind: "begin" | "continue" | "detail" | "result" | "error" | "verdict" | "cut" | "resume";
  depth: number;
  text: string;
  span: Span;
  /** The innermost of the run's calls. It is -1 outside any call, and -2 if that is not known. */
  call: number;
  /** How the evaluation that begins or continues here has ended. */
  ending?: "value" | "error" | "notRecorded";
  value?: string;
  code?: string;
  endsInTailCall?: boolean;
  endsCall?: boolean;
  /** An index into the page's drawings. */
  drawing?: number;
  assumptions?: [string, string][];
  error?: Message;
}

interface Call {
  text: string;
  place: Span;
  caller: number;
  /** It has taken the place of its caller. */
  isTail?: boolean;
  /** Calls between it and its caller. */
  leftOut?: number;
  step?: number;
}

interface Test {
  name: string;
  span: Span;
  passed: boolean;
  why: string;
  expected: string;
  got: string;
}

/** An inference, an evaluation under one model, or one test. */
interface Run {
  model: string;
  test: Test | null;
  fails: boolean;
  answer: string;
  steps: TraceStep[];
  calls: Call[];
}

interface Parting {
  kind: "found" | "never" | "notRecorded";
  runs: [number, number];
  steps: [number, number];
  reason: string;
}

/** As in trace/step.hpp. */
interface DrawnBinding {
  name: string;
  value: string;
  outer: number;
  captured?: number;
  isShadowed?: boolean;
}

interface Program {
  number: number;
  span: Span;
  summary: string;
  tokens: (Token & { rule: string; why: string })[];
  tokensWereCut: boolean;
  parse: Parse;
  tree: (TreeNode & { span: Span })[];
  treeWasCut: boolean;
  types: Run;
  runs: Run[];
  testsLeftOut: number;
  partings: Parting[];
  answer: LinkedText;
  error: Message | null;
}

interface Rule {
  left: number;
  right: number[];
  place?: Span;
  isUseless?: boolean;
  isForPrompt?: boolean;
}

type Item = [rule: number, dot: number, lookaheads?: number[]];
/** Its target is a state, or else -1. Its rules are those that it may reduce. */
type Cell = [symbol: number, text: string, target: number, rules?: number[]];

interface State {
  number: number;
  items: Item[];
  cells: Cell[];
  /** The LR(1) states that an LALR state merges. */
  merged?: number[];
  /** By token, how precedence has decided. */
  reasons?: Record<number, string>;
}

interface GrammarData {
  symbols: string[];
  terminalCount: number;
  rules: Rule[];
  /** Who settles the conflicts. */
  tool: string;
  method: string;
  /** Then the added rule has no end token, and to accept is to reduce by it. */
  endsAsInBooks: boolean;
  precedence: string;
  sets: { name: string; isNullable: boolean; first: string; follow: string }[];
  /** Of a huge grammar, only those that the parse visits. */
  states: State[];
  stateCount: number;
}

interface CureReport {
  cure: string;
  /** The lines that go and come, for people. */
  changes: string;
  /** They have been tried. There are none if the cure is only advice. */
  edits: Edit[];
}

/** A conflict, or the place where an input's two trees first differ. */
interface ConflictReport extends CureReport {
  message: string;
  span: Span;
  line: number;
  state: number;
  token: string;
  situation: string;
  sides: { action: string; item: string; input: string; nodes: TreeNode[] }[];
  chosen: number;
  consequence: string;
}

interface Edit {
  span: Span;
  text: string;
}

/** What engine/learner/findings.cpp has found in a learner's files. */
interface Findings {
  summary: string;
  messages: ({ kind: string; headline: string; places: LinkedText } & CureReport)[];
  conflict: ConflictReport[];
  ambiguity: ConflictReport[];
  /** A sentence, if the search for two trees has found fewer. */
  treeCount?: string;
  fix?: { diff: string; edits: Edit[]; notes: string[] };
}

/** As in lr/constructions/sets.hpp. */
interface Growth {
  set: "nullable" | "FIRST" | "FOLLOW";
  symbol: number;
  rule: number;
  place: number;
  source: number;
  tokens: number[];
}

/** An entry of the LL(1) table. */
interface Prediction {
  rule: number;
  token: number;
  isByFollow: boolean;
}

interface TopDownStep {
  kind: "predict" | "match" | "accept" | "error" | "loop";
  /** Of the next token. */
  position: number;
  rule: number;
  isInConflict: boolean;
}

interface TopDownParse {
  steps: TopDownStep[];
  input: Token[];
  wasCut: boolean;
}

/** Its middle is what the rule has just put in. */
type SententialForm = [before: string, middle: string, after: string, rule: number];

interface Rewriting {
  grammar: string;
  note: string;
}

/** What views/learner/course.cpp writes. */
interface Course {
  /** The columns of a table. */
  tokens: number[];
  nonterminals: number[];
  /** By token, how an input writes it. */
  words: string[];
  growths: Growth[];
  predictions: Prediction[];
  llConflicts: { title: string; text: string }[];
  /** A class that the grammar is in has no conflict. */
  classes: { name: string; conflict: string }[];
  withoutLeftRecursion: Rewriting;
  factored: Rewriting;
  /** By the program's number. */
  inputs?: Record<number, { topDown?: TopDownParse; leftmost?: SententialForm[]; rightmost?: SententialForm[]; wasCut?: boolean }>;
}

interface PageData {
  language: string;
  name: string;
  tabs: string[];
  firstTab: string;
  files: PageFile[];
  programsLeftOut: number;
  programs: Program[];
  drawings: DrawnBinding[][];
  moves: Move[];
  grammar: GrammarData | null;
  findings: Findings | null;
  course: Course | null;
}

/** As in views/page.hpp. */
interface WatchStatus {
  state: "ready" | "running" | "failed" | "stopped";
  text: string;
  version: string;
}
