// What the page and its workers say to each other. ../client/ is the C++ side.

/** "text" is a program, or the input of a grammar. "other" is a grammar to compare with, and "header" any file that is included or imported. */
export const ROLES = ["text", "grammar", "scanner", "header", "other"] as const;
export type Role = (typeof ROLES)[number];

export interface WorkFile {
  role: Role;
  name: string;
  text: string;
}

/** All that an answer depends on. */
export interface Work {
  language: string;
  options: Record<string, string>;
  files: WorkFile[];
}

export interface Choice {
  name: string;
  help: string;
  /** The first is the default. With none, the option is a text. */
  values: string[];
}

export interface Example {
  title: string;
  work: Work;
  /** Where its steps open. */
  step?: number;
}

export interface Language {
  name: string;
  title: string;
  /** Of a program's file. */
  ending: string;
  choices: Choice[];
  examples: Example[];
}

export type Request =
  | { job: "describe" }
  | { job: "decode"; bytes: Uint8Array }
  | ({ job: "check" | "run" | "explain"; timeout?: number } & Work);

export interface Problem {
  file: string;
  /** In bytes, from the start of its file. */
  span: Span;
  severity: "error" | "warning" | "info";
  headline: string;
  notes: string[];
}

export interface Output {
  stream: "out" | "err";
  text: string;
}

/** As ClassifiedToken::Class. */
export const TOKEN_CLASSES = ["keyword", "name", "literal", "punctuation", "comment", "invalid"] as const;

/** The exit statuses that the page tells apart. */
export const SUCCESS = 0;
export const LIMIT_REACHED = 3;

export interface Outcome {
  status: number;
  result: string;
  problems: Problem[];
  /** By file. Each token is four numbers: its class, its span, and 1 or -1 if it opens or closes something. */
  tokens: Map<string, Int32Array>;
  /** The page's own message, if the engine did not come to an end. */
  failure?: string;
}

/** The modules come first. */
export type ToWorker = { modules: Record<string, string> } | { request: Request };
export type FromWorker = { output: Output[] } | { outcome: Outcome };

export function emptyOutcome(): Outcome {
  return { status: LIMIT_REACHED, result: "", problems: [], tokens: new Map() };
}
