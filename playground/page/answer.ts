import { byId, fill, link } from "../../views/page/elements.js";
import { styledLines } from "../../views/page/messages.js";
import type { Desk } from "./desk.ts";
import type { Output } from "./protocol.ts";

const PLACE = /(?<=^ *)(\S[^\n]*?):(\d+):(\d+)(?=:)/gm;
/** Past this, a link for each place and a style for each line would make the page slow. */
const MOST_STYLED = 20_000;

/** What the command would print, on both of its streams. */
export class Answer {
  readonly #root = byId("answer");
  readonly #desk: Desk;
  #isOutdated = false;
  #length = 0;
  #onPrinted?: () => void;

  constructor(desk: Desk) {
    this.#desk = desk;
  }

  /** The old answer stays until there is a new one, so that typing does not make it flicker. */
  begin(): void {
    this.#isOutdated = true;
    this.#root.ariaBusy = "true";
  }

  whenPrinted(): Promise<void> {
    return new Promise((resolve) => (this.#onPrinted = resolve));
  }

  print(output: Output[]): void {
    this.#onPrinted?.();
    if (this.#isOutdated) this.clear();
    for (const { stream, text } of output) {
      this.#length += text.length;
      this.#root.append(...(stream === "out" || this.#length > MOST_STYLED ? [text] : this.#linked(text)));
    }
  }

  /** The failure is a last line of the page's own. */
  end(failure?: string): void {
    this.print([]);
    const isMidLine = /[^\n]$/.test(this.#root.lastChild?.textContent?.slice(-1) ?? "");
    if (failure) this.print([{ stream: "err", text: `${isMidLine ? "\n" : ""}${failure}\n` }]);
    this.#root.ariaBusy = "false";
  }

  clear(): void {
    [this.#isOutdated, this.#length] = [false, 0];
    fill(this.#root);
  }

  #linked(text: string): Node[] {
    const pieces: Node[] = [];
    let done = 0;
    for (const { 0: place, 1: name, 2: line, 3: column, index } of text.matchAll(PLACE)) {
      if (!this.#desk.editorOf(name)) continue;
      pieces.push(...styledLines(text.slice(done, index)), link(place, () => this.#desk.find(name)?.goTo(Number(line), Number(column))));
      done = index + place.length;
    }
    return [...pieces, ...styledLines(text.slice(done))];
  }
}
