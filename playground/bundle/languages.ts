// Joins playground/languages.json to the examples' texts, and to the options that the engine says it has.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { Instance, textOf } from "../host/instance.ts";
import type { Choice, Example, Language, WorkFile } from "../page/protocol.ts";
import { FOLDERS, read } from "./scripts.ts";

interface Listed {
  title: string;
  text?: string;
  grammar?: string;
  scanner?: string;
  other?: string;
  input?: string;
  step?: number;
  options?: Record<string, string>;
}

function choicesByLanguage(): Record<string, Choice[]> {
  const path = resolve(FOLDERS.modules, "page_engine");
  let json = "";
  new Instance(createRequire(path)(`${path}.js`), new WebAssembly.Module(readFileSync(`${path}.wasm`)), {
    stackBytes: 500_000,
    milliseconds: () => performance.now(),
    services: { request: () => [JSON.stringify({ job: "describe" })], result: (text) => void (json = textOf(text)) },
  }).run([]);
  return JSON.parse(json);
}

function exampleOf(language: string, { title, text, grammar, scanner, other, input, step, options = {} }: Listed): Example {
  // An example states its answer in a comment, which the first change would make false.
  const textIn = (name: string) => read(`examples/${language}/${name}`).replace(/^(#|;+) => .*\n/gm, "").replace(/\n{3,}/g, "\n\n").replace(/\n+$/, "\n");
  const files: WorkFile[] = [{ role: "text", name: "<stdin>", text: text === undefined ? input ?? "" : textIn(text) }];
  if (grammar) files.push({ role: "grammar", name: grammar, text: textIn(grammar) });
  if (scanner) files.push({ role: "scanner", name: scanner, text: textIn(scanner) });
  if (other) files.push({ role: "other", name: other, text: textIn(other) });
  return { title, step, work: { language, options, files } };
}

export function languages(): Language[] {
  const choices = choicesByLanguage();
  const listed: (Omit<Language, "examples"> & { examples: Listed[] })[] = JSON.parse(read("playground/languages.json"));
  return listed.map((it) => ({ ...it, choices: choices[it.name], examples: it.examples.map((each) => exampleOf(it.name, each)) }));
}
