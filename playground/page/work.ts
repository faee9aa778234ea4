// Makes works, and checks those that come from a link or from storage.

import { shortened } from "../../views/page/words.js";
import { GRAMMAR, languageNamed } from "./embedded.ts";
import { type Language, ROLES, type Role, type Work, type WorkFile } from "./protocol.ts";

/** The editor and the steps stay quick up to here. */
export const MOST_CHARACTERS = 2_000_000;
export const TOO_LONG = "is too long: the page takes up to 2 million characters in a file";

/** What the commands call a program that has no file. */
export const NO_NAME = "<stdin>";
const USUAL_NAMES: Record<Role, string> = { text: NO_NAME, grammar: "parser.y", scanner: "scanner.l", header: "header.h", other: "other.y" };

/** Its message can follow "because". */
export class Unreadable extends Error {}

export function newFile(role: Role, text = ""): WorkFile {
  return { role, name: USUAL_NAMES[role], text };
}

/** Adds the default options, and an empty file for each role that needs one. */
export function completed(language: Language, files: WorkFile[], options: Work["options"] = {}): Work {
  const roles: Role[] = language.name === GRAMMAR ? ["grammar", "scanner", "header", "other", "text"] : ["text"];
  return {
    language: language.name,
    options: Object.fromEntries(language.choices.map(({ name, values }) => [name, options[name] ?? values[0] ?? ""])),
    files: roles.flatMap((role) => {
      const given = files.filter((file) => file.role === role);
      return role === "header" ? given : role === "other" ? given.slice(0, 1) : [given[0] ?? newFile(role)];
    }),
  };
}

function isFile(it: Partial<Record<keyof WorkFile, unknown>> | null): it is WorkFile {
  return ROLES.some((role) => role === it?.role) && typeof it?.name === "string" && it.name !== "" && typeof it.text === "string";
}

/** It throws Unreadable. */
export function checkedWork(given: Partial<Record<keyof Work, unknown>>): Work {
  const language = languageNamed(given.language);
  if (!language) throw new Unreadable(`there is no language "${shortened(String(given.language), 30)}"`);
  const { files } = given;
  if (!Array.isArray(files) || !files.every(isFile)) throw new Unreadable("it is damaged");
  if (files.some(({ text }) => text.length > MOST_CHARACTERS)) throw new Unreadable(`it ${TOO_LONG}`);
  const work = completed(language, files.map(({ role, name, text }) => ({ role, name, text })), { ...(given.options as Work["options"]) });
  const isWhole = files.every(({ name }) => work.files.some((kept) => kept.name === name));
  if (!isWhole || new Set(work.files.map(({ name }) => name)).size < work.files.length) throw new Unreadable("it is damaged");
  for (const { name, values } of language.choices) {
    if (typeof work.options[name] !== "string") throw new Unreadable("it is damaged");
    if (values.length > 0 && !values.includes(work.options[name])) throw new Unreadable(`its ${name} is none of ${values.join(", ")}`);
  }
  return work;
}

/** The first file's own name, or else its first words. */
export function titleOf({ files: [{ role, name, text }] }: Work): string {
  const words = text.slice(0, 500).replace(/^#lang .*/, "").replace(/^[\s#;/*]+/, "").split("\n")[0];
  return shortened(name === USUAL_NAMES[role] ? words || "(empty)" : name, 32);
}

/** As the engine needs it. An empty scanner, input or other grammar is none, and half a surrogate pair has no UTF-8. */
export function forEngine(work: Work): Work {
  const files = work.files.filter(({ role, text }) => work.language !== GRAMMAR || role === "grammar" || role === "header" || text !== "");
  const whole = (text: string) => text.replace(/\p{Surrogate}/gu, "\uFFFD");
  return { ...work, files: files.map(({ role, name, text }) => ({ role, name: whole(name), text: whole(text) })) };
}
