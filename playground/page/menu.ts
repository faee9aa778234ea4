import { byId, element, fill } from "../../views/page/elements.js";
import type { Draft } from "./drafts.ts";
import { LANGUAGES } from "./embedded.ts";
import type { Example, Language, Work } from "./protocol.ts";
import { completed, titleOf } from "./work.ts";

/** A work, and where it has come from. */
export interface Entry {
  /** It names an example or a draft. Any other work has none. */
  key: string;
  work: Work;
  draft?: Draft;
  place?: Partial<Place>;
}

export interface MenuEvents {
  onLanguage(language: Language): void;
  onEntry(key: string): void;
  onOption(name: string, value: string): void;
}

export function draftEntry(draft: Draft): Entry {
  return { key: draft.id, work: draft.work, draft };
}

/** The last is an empty one. */
export function exampleEntries(language: Language): (Entry & { title: string })[] {
  const all: Example[] = [...language.examples, { title: "An empty editor", work: completed(language, []) }];
  return all.map(({ title, work, step }) => ({ key: `${language.name}/${title}`, title, place: { step }, work: completed(language, work.files, work.options) }));
}

/** The lists of languages, of examples and drafts, and of options. */
export class Menu {
  readonly #languages = byId("language") as HTMLSelectElement;
  readonly #entries = byId("example") as HTMLSelectElement;
  readonly #events: MenuEvents;

  constructor(events: MenuEvents) {
    this.#events = events;
    fill(this.#languages, ...LANGUAGES.map(({ name, title }) => element("option", { value: name }, title)));
    this.#languages.addEventListener("change", () => events.onLanguage(LANGUAGES[this.#languages.selectedIndex]));
    this.#entries.addEventListener("change", () => events.onEntry(this.#entries.value));
  }

  showLanguage(language: Language, { options }: Work): void {
    this.#languages.value = language.name;
    fill(byId("options"), ...language.choices.map(({ name, help, values }) => {
      const attributes = { id: `option-${name}`, title: help };
      const field = values.length > 0 ? element("select", attributes, ...values.map((value) => element("option", {}, value)))
        : element("input", { ...attributes, size: 6, autocapitalize: "off", spellcheck: "false" });
      field.value = options[name];
      field.addEventListener("input", () => this.#events.onOption(name, field.value.trim()));
      return element("label", {}, name === "lr" ? "table " : `${name} `, field);
    }));
  }

  showEntries(language: Language, drafts: Draft[], current: Entry): void {
    const option = (key: string, title: string) => element("option", { value: key }, title);
    const when = ({ savedAt }: Draft) => new Date(savedAt).toLocaleString("en-GB", { month: "short", day: "numeric", hour: "numeric", minute: "numeric" });
    const own = drafts.filter(({ work }) => work.language === language.name).map((draft) => option(draft.id, `${titleOf(draft.work)} · ${when(draft)}`));
    fill(this.#entries,
      ...(current.key === "" ? [option("", "From a link")] : []),
      element("optgroup", { label: "Examples" }, ...exampleEntries(language).map(({ key, title }) => option(key, title))),
      ...(own.length > 0 ? [element("optgroup", { label: "Your drafts" }, ...own)] : []));
    this.#entries.value = current.key;
    byId("delete").hidden = !current.draft;
  }

  /** The cheap way to follow the typing. */
  retitle({ work }: Entry): void {
    const [shown] = this.#entries.selectedOptions;
    if (shown) shown.textContent = titleOf(work);
  }
}
