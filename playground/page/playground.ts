import { byId, element, link } from "../../views/page/elements.js";
import { Desk } from "./desk.ts";
import { readFile, saveFile, seemsFlangInterpreter, worksOf } from "./disk.ts";
import { Drafts } from "./drafts.ts";
import { FLANG, LANGUAGES, languageNamed } from "./embedded.ts";
import { Engine } from "./engine.ts";
import { fragmentOf, readLink } from "./links.ts";
import { type Entry, Menu, draftEntry, exampleEntries } from "./menu.ts";
import { dismiss, notify, warnOfStorage } from "./notices.ts";
import type { Language, Work, WorkFile } from "./protocol.ts";
import { Runner } from "./runner.ts";
import { StepsPane } from "./steps.ts";
import { TOO_LONG, Unreadable, completed } from "./work.ts";

function reasonOf(error: unknown): string {
  if (error instanceof Unreadable) return error.message;
  throw error;
}

/** The work that is open, and all that the reader can do with it. */
export class Playground {
  readonly #drafts = new Drafts();
  readonly #desk = new Desk({
    onChange: () => this.#change({ files: this.#desk.files }),
    onTooLong: () => notify(`That text was not put in, because it ${TOO_LONG}.`),
    onNewHeader: () => this.#askForHeader(),
  });
  readonly steps = new StepsPane(this.#desk, (editors) => this.#offerUndo("The cure is in your text.", () => editors.forEach((it) => it.undo())));
  readonly #menu = new Menu({
    onLanguage: (language) => this.#open(this.#firstEntryOf(language)),
    onEntry: (key) => this.#open(this.#entryFor(key) ?? this.#entry),
    onOption: (name, value) => this.#change({ options: { ...this.#entry.work.options, [name]: value } }),
  });
  readonly runner = new Runner(this.#desk, this.steps);
  readonly #decoder = new Engine();
  #entry!: Entry;
  /** An offer to undo holds only until the next change. */
  #offersUndo = false;

  constructor() {
    addEventListener("storage", () => this.#entry && this.#listEntries());
    addEventListener("beforeunload", (event) => this.#drafts.areAllStored || event.preventDefault());
  }

  get language(): Language {
    return languageNamed(this.#entry.work.language) as Language;
  }

  /** Opens the address's link, or what this tab had before a reload, or the newest draft, or the first example. */
  async openAddress(): Promise<void> {
    let problem = "";
    try {
      if (location.hash.length > 1) return await this.#openLink();
    } catch (error) {
      problem = `This link cannot be opened, because ${reasonOf(error)}.`;
    }
    const [newest] = this.#drafts.all();
    if (!this.#entry) this.#open(this.#entryFor(history.state?.key) ?? (newest ? draftEntry(newest) : exampleEntries(LANGUAGES[0])[0]));
    if (problem) notify(problem);
  }

  async #openLink(): Promise<void> {
    const { work, place, hasFiles } = await readLink(location.hash);
    const files = hasFiles ? work.files : exampleEntries(languageNamed(work.language) as Language)[0].work.files;
    this.#open({ key: "", work: { ...work, files }, place });
  }

  #entryFor(key: unknown): Entry | undefined {
    const draft = typeof key === "string" ? this.#drafts.find(key) : undefined;
    return draft ? draftEntry(draft) : LANGUAGES.flatMap(exampleEntries).find((entry) => entry.key === key);
  }

  #firstEntryOf(language: Language): Entry {
    const draft = this.#drafts.all().find(({ work }) => work.language === language.name);
    return draft ? draftEntry(draft) : exampleEntries(language)[0];
  }

  #open(entry: Entry): void {
    this.#entry = entry;
    dismiss();
    this.#desk.open(entry.work);
    this.steps.reset(entry.place ?? {});
    this.#menu.showLanguage(this.language, entry.work);
    this.#listEntries();
    this.#remember();
    this.runner.open({ ...entry.work, files: this.#desk.files });
  }

  /** An example or a link becomes a draft when its text is changed. */
  #change(part: Partial<Work>): void {
    const { key, draft } = this.#entry;
    const work = { ...this.#entry.work, ...part };
    this.runner.follow(work);
    this.#entry = draft || part.files ? draftEntry(this.#drafts.save(work, draft)) : { key, work };
    if (this.#offersUndo) dismiss();
    this.#offersUndo = false;
    this.#reportOnStorage();
    if (this.#entry.key === key) return void (draft && this.#menu.retitle(this.#entry));
    this.#listEntries();
    this.#remember();
    if (draft) notify("Another tab has changed this draft. Both versions are kept, under Your drafts.");
  }

  #listEntries(): void {
    this.#menu.showEntries(this.language, this.#drafts.all(), this.#entry);
    this.#reportOnStorage();
  }

  #reportOnStorage(): void {
    warnOfStorage(!this.#drafts.hasStorage ? "This browser gives the page no storage, so nothing is kept when you close it. Save or Share keeps your text."
      : this.#drafts.areAllStored ? "" : "The browser's storage is full, so your changes are not kept when you close the page. Save your text, or delete a draft.");
  }

  /** So that a reload opens the same entry, and not a link that it has outgrown. */
  #remember(): void {
    try {
      if (this.#entry.key !== "") history.replaceState({ key: this.#entry.key }, "", location.href.split("#")[0]);
    } catch {
      // A page in a sandboxed frame may not change its address. It works without.
    }
  }

  #offerUndo(text: string, undo: () => void): void {
    notify(text, " ", link("Undo", undo));
    this.#offersUndo = true;
  }

  deleteDraft(): void {
    const { draft } = this.#entry;
    if (!draft) return;
    this.#drafts.remove(draft);
    this.#open(this.#firstEntryOf(this.language));
    notify("The draft is deleted. ", link("Undo", () => this.#open(draftEntry(this.#drafts.save(draft.work)))));
    byId("example").focus();
  }

  #askForHeader(): void {
    const name = element("input", { id: "header-name", required: "", pattern: "[^\\/]+", value: "header.h" });
    const form = element("form", {}, element("label", {}, "The file's name, as in its #include, or with .py for an import: ", name), " ", element("button", {}, "Add"));
    // A sandboxed frame never submits a form, so the click itself is taken.
    form.querySelector("button")?.addEventListener("click", (event) => {
      event.preventDefault();
      if (!name.reportValidity()) return;
      dismiss();
      if (!this.#desk.find(name.value)) this.#desk.addFile({ role: "header", name: name.value, text: "" });
    });
    notify(form);
    name.focus();
    name.select();
  }

  async openFiles(chosen: File[]): Promise<void> {
    const files: WorkFile[] = [];
    const problems: string[] = [];
    for (const file of chosen) {
      await readFile(file, this.#decoder).then((read) => files.push(read), (error) => problems.push(`${file.name} was not opened, because ${reasonOf(error)}.`));
    }
    const drafts = files.length > 0 ? worksOf(files, this.#entry.work).map((work) => this.#drafts.save(work)) : [];
    const unused = files.filter((file) => !drafts.some(({ work }) => work.files.includes(file)));
    problems.push(...unused.map(({ name }) => `${name} was not opened, because there is room for two grammars, one scanner and one input.`));
    if (drafts.length > 0) this.#open(draftEntry(drafts[0]));
    if (drafts.length > 1) problems.push("The other files are under Your drafts, each with its language.");
    if (problems.length > 0) notify(problems.join(" "));
    else if (this.language.name === "pl" && files.length === 1 && seemsFlangInterpreter(files[0].text)) this.#offerCheck();
  }

  #offerCheck(): void {
    const check = () => this.#open(draftEntry(this.#drafts.save(completed(languageNamed(FLANG) as Language, this.#desk.files))));
    notify("This file has a run function. ", link("Find its faults as an interpreter of FLANG", check));
  }

  save(): void {
    saveFile(this.#desk.shownFile, this.language);
  }

  async share(): Promise<void> {
    const address = location.href.split("#")[0] + (await fragmentOf({ work: this.#entry.work, place: this.steps.place }));
    const isCopied = await navigator.clipboard?.writeText(address).then(() => true, () => false);
    const field = element("input", { id: "link", readonly: "", value: address, "aria-label": "Link" });
    notify(isCopied ? "The link is copied. " : "Copy this link. ", "It holds your text, so nothing is sent anywhere. ",
      location.protocol === "file:" ? "Others need the part from the #, after the address of their own copy. " : "", field);
    field.focus();
    field.select();
  }
}
