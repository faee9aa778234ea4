import { byId, element, fill } from "../../views/page/elements.js";
import { Explainer } from "../../views/page/explainer.js";
import type { SourceFile, SourceFiles } from "../../views/page/files.js";
import { programsLeftOut } from "../../views/page/messages.js";
import type { Desk } from "./desk.ts";
import type { Editor } from "./editor.ts";

/** The tabs of --explain, with the editors in the place of its listing. */
export class StepsPane {
  readonly #desk: Desk;
  readonly #onApplied: (editors: Editor[]) => void;
  #explainer?: Explainer;
  #files?: SourceFiles;
  #place: Partial<Place> = {};
  /** False from an edit until the new data has come. The old spans mean nothing then. */
  #isCurrent = false;
  #isUpdating = false;

  constructor(desk: Desk, onApplied: (editors: Editor[]) => void) {
    [this.#desk, this.#onApplied] = [desk, onApplied];
    addEventListener("keydown", (event) => this.isOpen && !document.querySelector("dialog[open]") && this.#explainer?.controls.handleKey(event));
    addEventListener("resize", () => this.isOpen && this.#explainer?.redraw());
  }

  get isOpen(): boolean {
    return !byId("steps-pane").hidden;
  }

  set isOpen(isOpen: boolean) {
    byId("steps-pane").hidden = byId("tests-box").hidden = !isOpen;
    byId("show-steps").textContent = isOpen ? "Hide steps" : "Show steps";
    if (!isOpen) this.#desk.clearMarks();
  }

  get place(): Partial<Place> {
    return this.isOpen ? this.#place : {};
  }

  /** For another work, which will open at that place. */
  reset(place: Partial<Place>): void {
    [this.#explainer, this.#place] = [undefined, place];
    if (place.tab !== undefined) this.isOpen = true;
    this.#say("Working out the steps…");
  }

  outdate(): void {
    this.#isCurrent = false;
    byId("steps-pane").ariaBusy = "true";
  }

  /** In place of the steps, if there are none. */
  explainAbsence(reason: string): void {
    this.#explainer = undefined;
    this.#say(reason);
    byId("steps-pane").ariaBusy = "false";
  }

  #say(text: string): void {
    fill(byId("steps-pane"), element("p", { id: "reason" }, text));
    fill(byId("tests-box"));
  }

  update(data: PageData): void {
    // Whoever has just changed a program first asks why it gives what it gives.
    if (data.firstTab === "parser" && data.tabs.includes("run")) data.firstTab = "run";
    const [wanted, isNew] = [this.#place, !this.#explainer];
    this.#explainer ??= this.#newExplainer();
    this.#isCurrent = this.#isUpdating = true;
    this.#explainer.update(data);
    if (isNew) this.#explainer.restore(wanted);
    this.#isUpdating = false;
    byId("steps-pane").ariaBusy = "false";
  }

  #newExplainer(): Explainer {
    const notice = element("p", { class: "notice" });
    const explainer = new Explainer({
      setFiles: (files) => (this.#files = files),
      setPlace: (place) => (this.#place = place),
      setScene: ({ data }) => (notice.textContent = programsLeftOut(data)),
      mark: (marks, isLink) => this.#mark(marks, isLink),
      apply: (edits) => this.#apply(edits),
      mayScroll: () => !this.#isUpdating,
    });
    fill(byId("steps-pane"), explainer.tabs, explainer.chooser, notice, explainer.stage);
    fill(byId("tests-box"), explainer.tests.root);
    return explainer;
  }

  #fileHolding(span: Span): SourceFile | undefined {
    return this.#isCurrent && this.isOpen ? this.#files?.all.find((file) => file.holds(span)) : undefined;
  }

  #mark(marks: Mark[], isLink: boolean): void {
    this.#desk.clearMarks();
    const marked: { editor: Editor; offset: number }[] = [];
    for (const file of new Set(marks.flatMap(({ span }) => this.#fileHolding(span) ?? []))) {
      const editor = this.#desk.editorOf(file.name) ?? (isLink ? this.#desk.host(file.name, file.text) : undefined);
      const own = marks.filter(({ span }) => file.holds(span)).map((mark) => ({ ...mark, span: within(file, mark.span) }));
      editor?.mark(own);
      if (editor) marked.push({ editor, offset: (own.find(({ style }) => style !== "other") ?? own[0]).span[0] });
    }
    // New data must not take away what the reader is looking at.
    if (this.#isUpdating || marked.length === 0 || (this.#desk.isBeingEdited && !isLink)) return;
    if (!marked.some(({ editor }) => this.#desk.isOnShow(editor))) this.#desk.show(marked[0].editor);
    for (const { editor, offset } of marked) editor.reveal(offset);
    if (isLink) marked[0].editor.root.scrollIntoView({ block: "nearest" });
  }

  #apply(edits: Edit[]): void {
    const editors: Editor[] = [];
    // The first change makes the spans stale, so all their files are found before it.
    for (const file of new Set(edits.flatMap(({ span }) => this.#fileHolding(span) ?? []))) {
      const editor = this.#desk.find(file.name);
      editor?.apply(edits.filter(({ span }) => file.holds(span)).map(({ span, text }) => ({ span: within(file, span), text })));
      if (editor) editors.push(editor);
    }
    if (editors.length > 0) this.#onApplied(editors);
  }
}

function within({ span: [start] }: SourceFile, [begin, end]: Span): Span {
  return [begin - start, end - start];
}
