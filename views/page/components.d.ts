// How the page's components talk to one another. None of them reads a global.

/** All that a view may show. */
interface Scene {
  data: PageData;
  files: import("./files.js").SourceFiles;
  grammar: import("./grammar.js").Grammar | null;
  program: Program | undefined;
  run: Run | undefined;
}

interface Mark {
  span: Span;
  style?: "failed" | "other";
}

/** A state, or one cell of its row. */
interface TablePlace {
  state: number;
  symbol?: number;
}

/** What a view may ask for. */
interface Host {
  goTo(step: number): void;
  /** What is left out stays as it is. `program` and `run` are indices. */
  open(where: { tab: string; program?: number; run?: number; step?: number; at?: TablePlace }): void;
  /** Marks the source. The file that is on show stays, if it holds one of the marks. */
  mark(...marks: Mark[]): void;
  /** The same for a link, so the source is brought into sight. */
  follow(span: Span): void;
  /** Changes the source, where that can be edited. */
  readonly canApply: boolean;
  apply(edits: Edit[]): void;
}

/** The steps of a view, which count from 0. */
interface Steps {
  count: number;
  notice?: string;
  /** Where it opens. */
  opening?: number;
  /** The number that a step has for people, if that is not one more than its index. */
  numberOf?(step: number): number;
  /** Where those buttons lead from a step. */
  over?(step: number): number;
  out?(step: number): number;
}

/** One tab. It lasts while its data changes, so it keeps its folds and its focus. */
interface View {
  root: HTMLElement;
  /** Returns its steps or, if it has nothing to show, the reason. */
  update(scene: Scene): Steps | string;
  /** Whatever must stay in sight gets the attribute data-current. */
  show(step: number): void;
  lookAt?(place: TablePlace): void;
}

/** Where the reader is. */
interface Place {
  program: number;
  tab: string;
  run: number;
  /** As people count it. */
  step: number;
}
