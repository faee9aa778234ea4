import { Controls } from "./controls.js";
import { button, element, fill, link } from "./elements.js";
import { SourceFiles } from "./files.js";
import { Grammar } from "./grammar.js";
import { isRefused, marksOf } from "./messages.js";
import { nameOfRun } from "./run_view.js";
import { TABS, failingTabOf, openingRunOf, programFails } from "./tabs.js";
import { TestList } from "./test_list.js";

/**
 * What lies around the tabs: on the page of --explain, the source, the answer and the address.
 * @typedef {object} Surroundings
 * @property {(files: SourceFiles) => void} setFiles
 * @property {(marks: Mark[], isLink: boolean) => void} mark
 * @property {(scene: Scene, layout: string) => void} setScene
 * @property {(place: Place) => void} setPlace
 * @property {(edits: Edit[]) => void} [apply]
 * @property {() => boolean} [mayScroll] whether the whole page may scroll now
 */

/**
 * The tabs, the steps and the reader's place among them. New data leaves that place as it is, even
 * if the place does not exist for a while, as after a save with a syntax error.
 * @implements {Host}
 */
export class Explainer {
  chooser = element("select", { id: "chooser", "aria-label": "Program", hidden: "" });
  tabs = element("nav", { id: "tabs", "aria-label": "Views", tabindex: -1 });
  tests = new TestList(this);
  controls = new Controls((step) => this.goTo(step));
  #notice = element("p", { id: "view-notice", class: "notice", hidden: "" });
  #frame = element("div", { id: "view", tabindex: -1 });
  stage = element("section", { id: "stage", "aria-label": "Steps", tabindex: -1 }, this.controls.root, this.#notice, this.#frame);

  #around;
  /** @type {Scene | undefined} */
  #scene;
  /** @type {Map<string, View>} */
  #views = new Map();
  /** @type {View | undefined} */
  #view;
  /** @type {Steps} */
  #steps = { count: 0 };
  /** What had the focus in a view that now has nothing to show. @type {Element | null} */
  #hiddenFocus = null;

  // The place that the reader wants. A program is known by its number in the input.
  #tab = "";
  #programNumber = 1;
  #run = { index: 0, name: "" };
  /** @type {Map<string, number>} */
  #stepsSeen = new Map();

  /** @param {Surroundings} around */
  constructor(around) {
    this.#around = around;
    this.chooser.addEventListener("change", () => this.#openProgram(this.chooser.selectedIndex));
  }

  /**
   * The first data opens at the first failure.
   * @param {PageData} data
   */
  update(data) {
    const files = new SourceFiles(data.files);
    this.#scene = { data, files, grammar: data.grammar && new Grammar(data.grammar), program: undefined, run: undefined };
    this.#around.setFiles(files);
    this.tests.update(data, files);
    fill(this.chooser, ...data.programs.map((it) => element("option", {}, `${programFails(it) ? "✗ " : ""}${it.number}. ${it.summary}`)));
    this.chooser.hidden = data.programs.length < 2 && document.activeElement !== this.chooser;
    // The two parsers share one place among the tabs.
    const twin = { parser: "top-down", "top-down": "parser" }[this.#tab];
    if (twin && data.tabs.includes(twin)) this.#tab = twin;
    if (this.#tab !== "") return this.#enter();
    if (data.tabs.length === 0) return;
    this.#tab = data.firstTab;
    // Two trees were asked for, or the files were refused.
    const isTabFixed = data.firstTab === "ambiguity" || data.firstTab === "check";
    if (isTabFixed) this.#enter();
    else this.#openProgram(Math.max(0, data.programs.findIndex(programFails)));
  }

  /** As in an address. What is left out is as the page would open. @param {Partial<Place>} place */
  restore({ program, tab, run, step }) {
    if ([program, tab, run, step].every((part) => part === undefined)) return;
    const programs = this.#scene?.data.programs ?? [];
    const index = Math.max(0, programs.findIndex(({ number }) => number === program));
    const name = tab ?? (step === undefined ? failingTabOf(programs[index]) : undefined);
    this.open({ program: index, run, tab: name !== undefined && this.#scene?.data.tabs.includes(name) ? name : this.#scene?.data.firstTab ?? "" });
    if (step === undefined) return;
    const { count, numberOf = (/** @type {number} */ at) => at + 1 } = this.#steps;
    let wanted = 0;
    while (wanted < count - 1 && numberOf(wanted) < step) wanted++;
    this.goTo(wanted);
  }

  /** @param {Parameters<Host["open"]>[0]} where */
  open({ tab, program, run, step, at }) {
    const { programs = [] } = this.#scene?.data ?? {};
    const chosen = program === undefined ? this.#scene?.program : programs[program];
    if (chosen && (program !== undefined || run !== undefined)) {
      const index = run !== undefined && chosen.runs[run] ? run : openingRunOf(chosen);
      this.#programNumber = chosen.number;
      this.#run = { index, name: chosen.runs[index] ? nameOfRun(chosen.runs, index) : "" };
    }
    this.#tab = tab;
    if (step !== undefined) this.#stepsSeen.set(this.#stepKey(), step);
    this.#enter();
    if (at) this.#view?.lookAt?.(at);
    this.#keepInSight();
  }

  #openFailure() {
    const tab = this.#failingTab();
    if (!tab) return;
    this.open({ tab, run: openingRunOf(this.#scene?.program) });
    this.goTo(this.#steps.opening ?? 0);
  }

  /** @param {number} step */
  goTo(step) {
    if (!this.#view) return;
    this.#stepsSeen.set(this.#stepKey(), Math.max(0, Math.min(step, this.#steps.count - 1)));
    this.redraw();
    this.#keepInSight();
  }

  /** @param {Mark[]} marks */
  mark(...marks) {
    this.#around.mark(marks, false);
  }

  /** @param {Span} span */
  follow(span) {
    this.#around.mark([{ span }], true);
  }

  get canApply() {
    return this.#around.apply !== undefined;
  }

  /** @param {Edit[]} edits */
  apply(edits) {
    this.#around.apply?.(edits);
  }

  /** Call it when the room has changed. */
  redraw() {
    const step = Math.max(0, Math.min(this.#stepsSeen.get(this.#stepKey()) ?? 0, this.#steps.count - 1));
    this.controls.show(this.#steps, step);
    if (!this.#view) return;
    this.#view.show(step);
    this.#around.setPlace({ program: this.#programNumber, tab: this.#tab, run: this.#run.index, step: this.#steps.numberOf?.(step) ?? step + 1 });
  }

  /** @param {number} program */
  #openProgram(program) {
    this.open({ program, tab: failingTabOf(this.#scene?.data.programs[program]) ?? this.#tab });
  }

  #failingTab() {
    return this.#scene && isRefused(this.#scene.data) ? "check" : failingTabOf(this.#scene?.program);
  }

  #stepKey() {
    return `${this.#programNumber} ${TABS.get(this.#tab)?.stepsOf ?? this.#tab} ${this.#tab === "run" ? this.#run.name : ""}`;
  }

  /** On a small screen the page itself scrolls. */
  #keepInSight() {
    if (this.#around.mayScroll?.() === false) return;
    for (const current of this.#frame.querySelectorAll("[data-current]")) current.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** Finds the wanted program and run in the data. @param {Scene} scene */
  #locate(scene) {
    const { programs } = scene.data;
    const program = programs.find(({ number }) => number >= this.#programNumber) ?? programs.at(-1);
    const runs = program?.runs ?? [];
    const isNamed = (/** @type {number} */ index) => nameOfRun(runs, index) === this.#run.name;
    const named = runs[this.#run.index] && isNamed(this.#run.index) ? this.#run.index : runs.findIndex((_, index) => isNamed(index));
    if (named >= 0) this.#run.index = named;
    return { ...scene, program, run: runs[this.#run.index] ?? runs[0] };
  }

  #enter() {
    const tab = TABS.get(this.#tab);
    if (!this.#scene || !tab) return;
    const scene = (this.#scene = this.#locate(this.#scene));
    this.chooser.selectedIndex = scene.program ? scene.data.programs.indexOf(scene.program) : -1;
    this.#drawTabs(scene.data);
    this.#around.setScene(scene, tab.layout ?? "");

    const view = this.#views.get(this.#tab) ?? tab.make(this);
    this.#views.set(this.#tab, view);
    const steps = view.update(scene);
    if (typeof steps === "string") this.#showReason(steps);
    else this.#showView(view, steps);
    this.#notice.textContent = this.#steps.notice ?? "";
    this.#notice.hidden = !this.#steps.notice;
    this.tests.choose(scene.run);
    this.redraw();
  }

  /**
   * @param {View} view
   * @param {Steps} steps
   */
  #showView(view, steps) {
    [this.#view, this.#steps] = [view, steps];
    if (!this.#stepsSeen.has(this.#stepKey())) this.#stepsSeen.set(this.#stepKey(), steps.opening ?? 0);
    if (view.root.parentNode === this.#frame) return;
    fill(this.#frame, view.root);
    const focus = this.#hiddenFocus;
    if (document.activeElement !== this.#frame || !(focus instanceof HTMLElement)) return;
    /** @type {HTMLElement | null} */ (focus.isConnected ? focus : view.root.querySelector(`[data-key="${CSS.escape(focus.dataset.key ?? "")}"]`))?.focus();
  }

  /** @param {string} reason why the tab has nothing to show */
  #showReason(reason) {
    if (this.#view) this.#hiddenFocus = document.activeElement;
    [this.#view, this.#steps] = [undefined, { count: 0 }];
    const error = this.#scene?.program?.error;
    fill(this.#frame, element("p", { id: "reason", role: "status" }, reason, " ", this.#failingTab() ? link("Go to the error", () => this.#openFailure()) : ""));
    this.mark(...(error ? marksOf(error) : []));
    this.#around.setPlace({ program: this.#programNumber, tab: this.#tab, run: this.#run.index, step: (this.#stepsSeen.get(this.#stepKey()) ?? 0) + 1 });
  }

  /** @param {PageData} data */
  #drawTabs({ tabs, findings }) {
    const counts = new Map([["check", findings?.messages.length], ["conflict", findings?.conflict.length]]);
    const row = (/** @type {boolean} */ byHand) => [...TABS].filter(([name, { isByHand = false }]) => isByHand === byHand && (tabs.includes(name) || name === this.#tab))
      .map(([name, { title }]) => button(() => this.open({ tab: name }), { id: `tab-${name}`, "data-key": name, "aria-current": String(name === this.#tab) },
        title, counts.get(name) ? ` (${counts.get(name)})` : ""));
    const second = row(true);
    fill(this.tabs, ...row(false), second.length > 0 ? element("div", {}, element("span", {}, "By hand"), ...second) : "");
  }
}
