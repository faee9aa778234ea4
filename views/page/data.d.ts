// The data that views/page.cpp writes into the page.

/** Byte offsets into the UTF-8 source. */
type Span = [number, number];

interface Token {
  symbol: number;
  span: Span;
  rule: string;
  why: string;
  isWritten: boolean;
}

interface ParseStep {
  state: number;
  target: number;
  token: number;
  action: string;
  reason: string;
  popped: number;
  pushed: string;
}

/** Trees are lists of these, in preorder. */
interface TreeNode {
  depth: number;
  label: string;
  span?: Span;
  style?: string;
}

interface TraceStep {
  depth: number;
  text: string;
  span: Span;
  /** The height of the call stack. */
  calls: number;
  /** It is part of the evaluation that last began at its depth. */
  continues?: boolean;
  assumptions?: [string, string][];
  /** An index into the page's drawings. */
  drawing?: number;
  opens?: { text: string; place: Span };
  isError?: boolean;
}

/** An inference or an evaluation. If it has a message, its last step is an error. */
interface Run {
  variant: string;
  steps: TraceStep[];
  message: string | null;
}

/** As in trace/step.hpp. */
interface DrawnBinding {
  name: string;
  value: string;
  outer: number;
  captured: number | null;
}

interface ActiveCall {
  text: string;
  place: Span;
  step: number;
  caller: ActiveCall | null;
}

interface Program {
  span: Span;
  summary: string;
  tokens: Token[];
  parse: ParseStep[];
  parseWasCut: boolean;
  tree: (TreeNode & { span: Span })[];
  treeWasCut: boolean;
  types: Run;
  runs: Run[];
  answer: string;
  error: { headline: string; span: Span } | null;
}

interface State {
  number: number;
  /** Each one's text, whether it is of the kernel, and its lookaheads. */
  items: [string, boolean, string][];
  /** Each one's symbol, its text, and the state that it leads to, or else -1. */
  cells: [number, string, number][];
  otherwise: string;
}

interface Grammar {
  symbols: string[];
  terminalCount: number;
  columns: number[];
  description: string;
  sets: { name: string; isNullable: boolean; first: string; follow: string }[];
  /** Of a large grammar, only those that the parse visits. */
  states: State[];
  stateCount: number;
}

/** A conflict, or the place where an input's two trees first differ. */
interface ConflictReport {
  message: string;
  file: string;
  line: number;
  situation: string;
  sides: { action: string; item: string; input: string; nodes: TreeNode[] }[];
  consequence: string;
  cure: string;
  declarations: string[];
}

/** What engine/learner/findings.cpp has found in a learner's files. */
interface Findings {
  summary: string;
  messages: { kind: string; headline: string; places: string }[];
  conflict: ConflictReport[];
  ambiguity: ConflictReport[];
}

interface PageData {
  language: string;
  tabs: string[];
  followsFile: boolean;
  name: string;
  source: string;
  sourceWasCut: boolean;
  programsLeftOut: number;
  programs: Program[];
  drawings: DrawnBinding[][];
  grammar: Grammar | null;
  findings: Findings | null;
}

/** One tab, for one program. */
interface View {
  steps: number;
  notice: string;
  /** Steps count from 0. */
  show(step: number): void;
  /** Where those buttons lead from a step. */
  over?(step: number): number;
  out?(step: number): number;
  isStill?: boolean;
}

/** The parser, as it is about to take a step. */
interface Moment {
  step: ParseStep;
  /** The top of its stack. */
  phrases: ParseNode[];
  lookahead: number;
}

/** A tree on the parser's stack. */
interface ParseNode {
  symbol: string;
  state: number;
  span: Span;
  parts: ParseNode[] | null;
  below: ParseNode | null;
}
