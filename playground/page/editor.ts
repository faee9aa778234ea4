import { defaultKeymap, history, historyKeymap, isolateHistory, undo } from "@codemirror/commands";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, Transaction } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { DECORATIONS, markDecoration, setMarks, setTokens, tokenDecorations } from "./decorations.ts";
import { indexerOf } from "./offsets.ts";
import type { Problem, Role, WorkFile } from "./protocol.ts";
import { MOST_CHARACTERS } from "./work.ts";

/** More underlines would only slow the typing. */
const MOST_PROBLEMS = 100;

export interface EditorSetup {
  label: string;
  hint?: string;
  /** Without it the text cannot be changed. */
  onChange?: () => void;
  onTooLong?: () => void;
}

/** One file. Every span that it takes is in bytes from the file's start, for the text that it has now. */
export class Editor {
  readonly role: Role;
  readonly name: string;
  readonly #view: EditorView;
  #text: string;
  #indexer?: (offset: number) => number;

  constructor({ role, name, text }: WorkFile, { label, hint = "", onChange, onTooLong }: EditorSetup) {
    [this.role, this.name] = [role, name];
    this.#view = new EditorView({
      doc: text,
      extensions: [
        lineNumbers(),
        lintGutter(),
        highlightSpecialChars(),
        history(),
        placeholder(hint),
        // Ctrl-Enter is the page's. Tab is left alone, so that it leads out of the editor.
        keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap, ...lintKeymap]),
        DECORATIONS,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        // The page opens a dropped file. The editor would paste it.
        EditorView.domEventHandlers({ drop: ({ dataTransfer }) => (dataTransfer?.files.length ?? 0) > 0 }),
        EditorState.readOnly.of(!onChange),
        EditorState.transactionFilter.of((it) => (it.newDoc.length <= MOST_CHARACTERS ? it : (onTooLong?.(), []))),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (!docChanged) return;
          [this.#text, this.#indexer] = [state.doc.toString(), undefined];
          onChange?.();
        }),
      ],
    });
    this.#text = this.#view.state.doc.toString();
  }

  get root(): HTMLElement {
    return this.#view.dom;
  }

  get file(): WorkFile {
    return { role: this.role, name: this.name, text: this.#text };
  }

  get hasFocus(): boolean {
    return this.#view.hasFocus;
  }

  destroy(): void {
    this.#view.destroy();
  }

  #indexOf(offset: number): number {
    return (this.#indexer ??= indexerOf(this.#text))(offset);
  }

  /** Without tokens, the colours stay as they are. */
  showCheck(problems: Problem[], tokens?: Int32Array): void {
    const diagnostics = problems.slice(0, MOST_PROBLEMS).map(({ span, severity, headline, notes }) =>
      ({ from: this.#indexOf(span[0]), to: this.#indexOf(span[1]), severity, message: [headline, ...notes].join("\n") }));
    const effects = tokens ? [setTokens.of(tokenDecorations(this.#view.state.doc, tokens, (offset) => this.#indexOf(offset)))] : [];
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics), { effects });
  }

  mark(marks: Mark[]): void {
    const ranges = marks.map(({ span, style }) => markDecoration(this.#indexOf(span[0]), this.#indexOf(span[1]), style));
    this.#view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
  }

  /** It scrolls the editor, and never the page. */
  reveal(offset: number): void {
    const { scrollDOM: frame } = this.#view;
    const { top, bottom } = this.#view.lineBlockAt(this.#indexOf(offset));
    if (top < frame.scrollTop || bottom > frame.scrollTop + frame.clientHeight) frame.scrollTop = top - frame.clientHeight / 3;
  }

  select([begin, end]: Span): void {
    this.#putCursor(this.#indexOf(begin), this.#indexOf(end));
  }

  /** Both count from 1, and the column counts characters. */
  goTo(line: number, column: number): void {
    const { doc } = this.#view.state;
    const { from, text } = doc.line(Math.min(Math.max(line, 1), doc.lines));
    const at = from + [...text].slice(0, column - 1).join("").length;
    this.#putCursor(at, at);
  }

  #putCursor(anchor: number, head: number): void {
    this.#view.focus();
    this.#view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
  }

  /** One Undo takes them all back. */
  apply(edits: Edit[]): void {
    const changes = edits.map(({ span, text }) => ({ from: this.#indexOf(span[0]), to: this.#indexOf(span[1]), insert: text }));
    this.#view.dispatch({ changes, annotations: [isolateHistory.of("full"), Transaction.userEvent.of("input")] });
    this.#putCursor(changes[0].from, changes[0].from + changes[0].insert.length);
  }

  undo(): void {
    undo(this.#view);
    this.#view.focus();
  }
}
