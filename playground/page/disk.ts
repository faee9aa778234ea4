// Opens and saves the reader's files.

import { element } from "../../views/page/elements.js";
import { FLANG, GRAMMAR, LANGUAGES, languageNamed } from "./embedded.ts";
import type { Engine } from "./engine.ts";
import { type Language, type Role, SUCCESS, type Work, type WorkFile } from "./protocol.ts";
import { MOST_CHARACTERS, NO_NAME, TOO_LONG, Unreadable, completed } from "./work.ts";

/** A file of DrRacket's with pictures is much larger than its text. */
const MOST_BYTES = 16 * 2 ** 20;
const ENDINGS: [Role, RegExp][] = [["grammar", /\.(y|yy|ypp|y\+\+|yacc|mly|ly|bnf|cfg)$/i], ["scanner", /\.(l|ll|lpp|l\+\+|lex|flex)$/i], ["header", /\.(h|hh|hpp|hxx|py)$/i]];
/** A rule of PLY's, or a first line in the books' notation. */
const PLY_RULE = /^[ \t]*def +p_/m;
const BOOK_RULE = /^(\s*(#|\/\/).*\n)*\s*(<[^>\n]+>|[^\s(]+?)[ \t]*(->|→|::=)/;

/** The engine decodes it, as the commands do. It throws Unreadable. */
export async function readFile(file: File, engine: Engine): Promise<WorkFile> {
  if (file.size > MOST_BYTES) throw new Unreadable(`it ${TOO_LONG}`);
  const buffer = await file.arrayBuffer().catch(() => Promise.reject(new Unreadable("the browser cannot read it")));
  const outcome = await engine.serve({ job: "decode", bytes: new Uint8Array(buffer) });
  if (outcome?.status !== SUCCESS) throw new Unreadable(outcome?.result || "the page cannot decode it");
  if (outcome.result.length > MOST_CHARACTERS) throw new Unreadable(`it ${TOO_LONG}`);
  if (outcome.result.includes("\0")) throw new Unreadable("it is not a text file");
  const isGrammar = /\.py$/i.test(file.name) ? PLY_RULE.test(outcome.result) : BOOK_RULE.test(outcome.result.slice(0, 2000));
  return { role: isGrammar ? "grammar" : ENDINGS.find(([, ending]) => ending.test(file.name))?.[0] ?? "text", name: file.name, text: outcome.result };
}

/** In FLANG's editor, the answer to such a file is a check of its interpreter. */
export function seemsFlangInterpreter(text: string): boolean {
  return /^#lang +pl\b/m.test(text) && /\(define\s+\(?run\s/.test(text);
}

/** Three languages are saved as .rkt files, so the #lang line tells them apart. */
function languageOf({ name, text }: WorkFile, open: Language): Language | undefined {
  const word = /^#lang +([\w-]+)/m.exec(text)?.[1];
  if (open.name === FLANG && seemsFlangInterpreter(text)) return open;
  if (word !== undefined) return languageNamed({ pl: "pl", plait: "firstorder", racket: "fr" }[word]);
  return LANGUAGES.find((it) => it.name !== GRAMMAR && it.ending !== ".rkt" && name.endsWith(it.ending));
}

/**
 * A grammar's files join those that are open. But a grammar with its scanner is a new project, and a
 * grammar alone has no use for an example's files.
 */
function projectOf(files: WorkFile[], open: Work): Work {
  const language = languageNamed(GRAMMAR) as Language;
  // Of two grammars, the second is compared with the first.
  const second = files.filter(({ role }) => role === "grammar")[1];
  if (second) second.role = "other";
  const has = (wanted: Role) => files.some(({ role }) => role === wanted);
  if (open.language !== GRAMMAR || (has("grammar") && has("scanner"))) return completed(language, files);
  const unwanted = has("grammar") ? language.examples.flatMap(({ work }) => work.files) : [];
  const kept = open.files.filter(({ name, text }) => !files.some((it) => it.name === name) && !unwanted.some((it) => it.text === text));
  return completed(language, [...files, ...kept], open.options);
}

/** Each program is a work of its own. */
export function worksOf(files: WorkFile[], open: Work): Work[] {
  if (open.language === GRAMMAR || files.some(({ role }) => role !== "text")) return [projectOf(files, open)];
  const current = languageNamed(open.language) as Language;
  return files.map((file) => {
    const language = languageOf(file, current) ?? current;
    return completed(language, [file], language === current ? open.options : {});
  });
}

export function saveFile({ name, text }: WorkFile, language: Language): void {
  const ending = seemsFlangInterpreter(text) ? ".rkt" : language.ending;
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name === NO_NAME ? `program${ending}` : name }).click();
  // The browser reads it a little later.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
