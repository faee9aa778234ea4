import { button, byId, fill, link } from "../../views/page/elements.js";
import { counted } from "../../views/page/words.js";
import { Editor } from "./editor.ts";
import { GRAMMAR } from "./embedded.ts";
import type { Outcome, Problem, Role, Work, WorkFile } from "./protocol.ts";
import { NO_NAME, newFile } from "./work.ts";

const HINTS: Record<Role, string> = {
  grammar: "Write a grammar here, such as E -> E + T | T, or open a file of Bison's, PLY's, ocamlyacc's, Menhir's or Happy's.",
  scanner: "A Bison grammar may have a Flex scanner here. Without one, the input is a list of token names.",
  header: "C declarations that your grammar or scanner includes, or Python that it imports.",
  other: "Write a second grammar here, in any notation. The answer tells where it differs from the first.",
  text: "Type an input to parse. Without one, the answer is a check of the grammar.",
};

export interface DeskEvents {
  onChange(): void;
  onTooLong(): void;
  onNewHeader(): void;
}

/** The editors of a work. A grammar's input is always on show, and of the other files one at a time. */
export class Desk {
  readonly #events: DeskEvents;
  #editors: Editor[] = [];
  /** Our own grammar, once a step has pointed into it. */
  #guest?: Editor;
  #input?: Editor;
  #shown!: Editor;

  constructor(events: DeskEvents) {
    this.#events = events;
  }

  get files(): WorkFile[] {
    return this.#editors.map(({ file }) => file);
  }

  /** The one that Save writes. */
  get shownFile(): WorkFile {
    return (this.#shown === this.#guest ? this.#editors[0] : this.#shown).file;
  }

  open({ language, files }: Work): void {
    for (const editor of this.#all()) editor.destroy();
    this.#guest = undefined;
    this.#editors = files.map((file) => this.#newEditor(file, language === GRAMMAR));
    this.#input = language === GRAMMAR ? this.#editors.find(({ role }) => role === "text") : undefined;
    byId("input-box").hidden = !this.#input;
    fill(byId("input-editor"), ...(this.#input ? [this.#input.root] : []));
    fill(byId("problems"));
    this.show(this.#editors[0]);
  }

  addFile(file: WorkFile): void {
    this.#editors.splice(-1, 0, this.#newEditor(file, true));
    this.find(file.name)?.goTo(1, 1);
    this.#events.onChange();
  }

  #newEditor(file: WorkFile, isForGrammar: boolean): Editor {
    const label = file.role !== "text" ? file.name : isForGrammar ? "Input" : "Program";
    return new Editor(file, { label, hint: isForGrammar ? HINTS[file.role] : "Write a program here, or drop a file.", ...this.#events });
  }

  #all(): Editor[] {
    return this.#guest ? [...this.#editors, this.#guest] : this.#editors;
  }

  editorOf(name: string): Editor | undefined {
    return this.#all().find((editor) => editor.name === name);
  }

  /** The same, and it puts that editor on show. */
  find(name: string): Editor | undefined {
    const editor = this.editorOf(name);
    if (editor) this.show(editor);
    return editor;
  }

  /** Adds a file that can only be read. */
  host(name: string, text: string): Editor {
    this.#guest?.destroy();
    return (this.#guest = new Editor({ role: "grammar", name, text }, { label: name }));
  }

  isOnShow(editor: Editor): boolean {
    return editor === this.#shown || editor === this.#input;
  }

  get isBeingEdited(): boolean {
    return this.#editors.some(({ hasFocus }) => hasFocus);
  }

  show(editor: Editor): void {
    if (editor === this.#input || editor === this.#shown) return;
    this.#shown = editor;
    const tabs = this.#all().filter((each) => each !== this.#input).map((each) =>
      button(() => this.show(each), { "aria-current": String(each === editor), "data-key": each.name }, each.name === NO_NAME ? "Your program" : each.name));
    if (this.#input) tabs.push(button(this.#events.onNewHeader, { id: "add-header", "data-key": "+" }, "Add a file"));
    if (this.#input && !this.#editors.some(({ role }) => role === "other")) {
      tabs.push(button(() => this.addFile(newFile("other")), { id: "add-other", "data-key": "=" }, "Compare"));
    }
    fill(byId("files"), ...(tabs.length > 1 ? tabs : []));
    fill(byId("editor"), editor.root);
  }

  clearMarks(): void {
    for (const editor of this.#all()) editor.mark([]);
  }

  showCheck({ problems, tokens }: Outcome): void {
    for (const editor of this.#editors) editor.showCheck(problems.filter(({ file }) => file === editor.name), tokens.get(editor.name));
    this.#listProblems(problems);
  }

  /** A phone has no mouse to hold over an underline, so the first one is spelled out. */
  #listProblems(problems: Problem[]): void {
    const first = problems.find(({ severity }) => severity === "error") ?? problems[0];
    const more = problems.length > 1 ? ` (and ${counted(problems.length - 1, "other")})` : "";
    byId("problems").className = first?.severity ?? "";
    if (!first) return fill(byId("problems"));
    fill(byId("problems"), link(first.headline, () => this.find(first.file)?.select(first.span)), more);
  }
}
