// What ../bundle/page.ts has put into the page.

import { byId } from "../../views/page/elements.js";
import type { Language } from "./protocol.ts";

export const LANGUAGES: Language[] = JSON.parse(byId("languages").textContent ?? "");

/** The language whose programs are inputs for the reader's own grammar. */
export const GRAMMAR = "grammar";
export const FLANG = "flang";

export function languageNamed(name: unknown): Language | undefined {
  return LANGUAGES.find((language) => language.name === name);
}

export const WORKER_ADDRESS = URL.createObjectURL(new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" }));

/** By name, as packing.ts unpacks them. */
export function packedModules(): Record<string, string> {
  return Object.fromEntries([...document.querySelectorAll<HTMLElement>("[data-module]")].map((it) => [it.dataset.module, it.textContent]));
}
