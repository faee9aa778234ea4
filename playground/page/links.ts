// A work and a place, in the fragment of an address. docs/playground.md gives the format.

import { placeIn } from "../../views/page/address.js";
import { languageNamed } from "./embedded.ts";
import { gunzipped, gzipped } from "./packing.ts";
import { ROLES, type Work } from "./protocol.ts";
import { MOST_CHARACTERS, Unreadable, checkedWork, newFile } from "./work.ts";

const VERSION = "1";
const MOST_BYTES = 8 * MOST_CHARACTERS;

export interface Link {
  work: Work;
  place: Partial<Place>;
}

/** The files come last, so a link that was cut short is always noticed. */
export async function fragmentOf({ work, place: { program, tab, run, step } }: Link): Promise<string> {
  const parts = { v: VERSION, language: work.language, ...work.options, program, tab, run: tab === "run" ? (run ?? 0) + 1 : undefined, step };
  const given = Object.entries(parts).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  return `#${new URLSearchParams([...given, ["files", await gzipped(new TextEncoder().encode(JSON.stringify(work.files)))]])}`;
}

async function filesIn(parts: URLSearchParams): Promise<unknown> {
  const packed = parts.get("files");
  const written = ROLES.flatMap((role) => (parts.has(role) ? [newFile(role, parts.get(role) ?? "")] : []));
  if (packed === null && (written.length > 0 || !parts.has("v"))) return written;
  try {
    return JSON.parse(new TextDecoder().decode(await gunzipped(packed ?? "", MOST_BYTES)));
  } catch {
    throw new Unreadable("it is damaged, or was cut short");
  }
}

/** It throws Unreadable. A link that names only a language has no files. */
export async function readLink(fragment: string): Promise<Link & { hasFiles: boolean }> {
  const parts = new URLSearchParams(fragment.slice(1));
  const [version, language] = [parts.get("v") ?? VERSION, parts.get("language")];
  if (version !== VERSION) throw new Unreadable(/^\d+$/.test(version) ? "a newer playground has made it" : "it is damaged");
  if (language === null) throw new Unreadable("it names no language");
  const options = Object.fromEntries((languageNamed(language)?.choices ?? []).map(({ name }) => [name, parts.get(name)]));
  const files = await filesIn(parts);
  const place = placeIn(parts);
  return { work: checkedWork({ language, options, files }), place: { ...place, tab: parts.get("tab") ?? place.tab }, hasFiles: (files as unknown[]).length > 0 };
}
