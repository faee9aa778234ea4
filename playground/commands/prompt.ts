import { createInterface } from "node:readline";
import type { Typing } from "./messages.ts";

/** Reads the REPL's lines. Between two of them the terminal is left alone, for the program to read. */
export class Prompt {
  readonly #report: (typing: Typing) => void;
  #history: string[] = [];
  /** What was pasted after the line that was asked for. */
  readonly #ahead: string[] = [];
  #unfinished = "";
  #offer?: (error: null, completion: [string[], string]) => void;

  constructor(report: (typing: Typing) => void) {
    this.#report = report;
  }

  readLine(prompt: string): void {
    const pasted = this.#ahead.shift();
    if (pasted !== undefined) return this.#report(["line", pasted]);
    const editor = createInterface({
      input: process.stdin,
      output: process.stdout,
      prompt,
      history: this.#history,
      historySize: 1000,
      completer: (before: string, offer: (error: null, completion: [string[], string]) => void) => {
        this.#offer = offer;
        this.#report(["complete", before]);
      },
    });
    let typing: Typing | undefined;
    const finish = (event: Typing) => {
      typing = event;
      // By then, all the lines of a paste have arrived.
      setImmediate(() => {
        this.#unfinished = event[0] === "line" ? editor.line : "";
        editor.close();
      });
    };
    editor.on("history", (history) => (this.#history = history));
    editor.on("line", (line) => (typing ? this.#ahead.push(line) : finish(["line", line])));
    editor.on("SIGINT", () => finish(["interrupted"]));
    editor.on("close", () => this.#report(typing ?? ["end"]));
    editor.prompt();
    editor.write(this.#unfinished);
  }

  complete(words: string[], replaced: string): void {
    this.#offer?.(null, [[...new Set(words)].sort(), replaced]);
  }
}
