// What the editor draws on its text: colours, matching brackets, and the marks of the steps.

import { type EditorState, type Extension, type Range, StateEffect, type StateEffectType, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import { element } from "../../views/page/elements.js";
import { TOKEN_CLASSES } from "./protocol.ts";

export const setTokens = StateEffect.define<DecorationSet>();
export const setMarks = StateEffect.define<DecorationSet>();

function fieldFor(effect: StateEffectType<DecorationSet>, survivesEdits: boolean, facet: typeof EditorView.decorations) {
  return StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(old, { effects, docChanged, changes }) {
      const given = effects.find((it) => it.is(effect));
      return given?.value ?? (docChanged && !survivesEdits ? Decoration.none : old.map(changes));
    },
    provide: (field) => facet.from(field),
  });
}

const tokens = fieldFor(setTokens, true, EditorView.decorations);
const marks = fieldFor(setMarks, false, EditorView.outerDecorations);

const TOKEN_STYLES = TOKEN_CLASSES.map((name) => [-1, 0, 1].map((nesting) => Decoration.mark({ class: `token-${name}`, nesting })));

/** A browser takes minutes to replace a line that has thousands of coloured pieces. */
const MOST_COLOURED_COLUMNS = 1000;

/** The numbers are those of Outcome.tokens. */
export function tokenDecorations(doc: Text, numbers: Int32Array, indexOf: (offset: number) => number): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  for (let [i, line] = [0, doc.line(1)]; i < numbers.length; i += 4) {
    const [name, from, to, nesting] = [TOKEN_CLASSES[numbers[i]], indexOf(numbers[i + 1]), indexOf(numbers[i + 2]), numbers[i + 3]];
    const isPlain = nesting === 0 && (name === "name" || name === "punctuation");
    if (from > line.to) line = doc.lineAt(from);
    if (from < to && !isPlain && line.length <= MOST_COLOURED_COLUMNS) ranges.push(TOKEN_STYLES[numbers[i]][nesting + 1].range(from, to));
  }
  return Decoration.set(ranges, true);
}

class Gap extends WidgetType {
  readonly #style: string;

  constructor(style: string) {
    super();
    this.#style = style;
  }

  toDOM(): HTMLElement {
    return element("mark", { class: this.#style });
  }
}

export function markDecoration(from: number, to: number, style = ""): Range<Decoration> {
  return from < to ? Decoration.mark({ tagName: "mark", class: style }).range(from, to) : Decoration.widget({ widget: new Gap(style) }).range(from);
}

/** Only so much text is searched on each side of the cursor. */
const REACH = 20_000;
const MATCHED = Decoration.mark({ class: "matched" });

/** The scanner says what a bracket is. So let and tel match, and a bracket in a string does not. */
function matchingBrackets(state: EditorState): DecorationSet {
  const { head, empty } = state.selection.main;
  const brackets: { from: number; to: number; nesting: number }[] = [];
  state.field(tokens).between(head - REACH, head + REACH, (from, to, { spec }) => void (spec.nesting !== 0 && brackets.push({ from, to, nesting: spec.nesting })));
  const closing = brackets.findIndex(({ to, nesting }) => to === head && nesting < 0);
  const first = closing >= 0 ? closing : brackets.findIndex(({ from, to }) => from <= head && head <= to);
  if (!empty || first < 0) return Decoration.none;
  for (let [i, depth] = [first, 0]; brackets[i]; i += brackets[first].nesting) {
    if ((depth += brackets[i].nesting) === 0) return Decoration.set([brackets[first], brackets[i]].map(({ from, to }) => MATCHED.range(from, to)), true);
  }
  return Decoration.none;
}

export const DECORATIONS: Extension = [tokens, marks, EditorView.decorations.compute([tokens, "selection"], matchingBrackets)];
