// The data that views/page.cpp writes into the page.

/** Byte offsets into the UTF-8 source. */
type Span = [number, number];

interface Token {
  kind: string;
  span: Span;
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
  span: Span;
  style?: string;
}

interface TraceStep {
  depth: number;
  text: string;
  span: Span;
  bindings: [string, string][];
  isError?: boolean;
}

interface Program {
  span: Span;
  summary: string;
  tokens: Token[];
  parse: ParseStep[];
  parseWasCut: boolean;
  tree: TreeNode[];
  treeWasCut: boolean;
  types: TraceStep[];
  run: TraceStep[];
  answer: string;
  error: { headline: string; span: Span } | null;
}

interface PageData {
  language: string;
  hasTypes: boolean;
  name: string;
  source: string;
  sourceWasCut: boolean;
  programsLeftOut: number;
  programs: Program[];
  states: Record<string, string[]>;
}

/** One tab, for one program. */
interface View {
  steps: number;
  notice: string;
  /** Steps count from 0. */
  show(step: number): void;
}

/** A tree on the parser's stack. */
interface Phrase {
  symbol: string;
  state: number;
  span: Span;
  parts: Phrase[] | null;
  below: Phrase | null;
}
