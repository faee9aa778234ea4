// A table that is built step by step, or that the reader fills in.
import { button, element, fill, item, itemPanel, panel, reveal } from "./elements.js";
import { whyNoProgram } from "./messages.js";
import { counted } from "./words.js";

// Of a larger table, so many cells are shown at a time.
const MOST_CELLS_OF_A_SHEET = 1500;
const MOST_FAULTS_LISTED = 30;

/**
 * @typedef {{id: number, name: string, isYesOrNo?: boolean}} Heading
 * @typedef {{row: number, column: number, entries: string[], title: string, why: string, rule?: number}} SheetStep
 * @typedef {object} Sheet
 * @property {string} name
 * @property {Heading[]} rows
 * @property {Heading[]} columns
 * @property {SheetStep[]} steps
 * @property {string} method how it is built, in a sentence or two
 * @property {string} outcome what the finished one says
 * @property {string} howToType
 * @property {string} separator between the entries of a cell. With a slash, two are a conflict
 * @property {(text: string, row: number, column: number) => string[]} entriesIn
 * @property {(entry: string, row: number, column: number) => string} whyNot
 * @property {(row: number) => string} notes what the reader needs beside the table
 * @property {string[]} [remarks] on the finished one
 */

/** Its first step is the empty table, and its last the whole. @implements {View} */
export class SheetView {
  #action = element("div", { class: "action", role: "group", "aria-label": "Step", tabindex: 0, "aria-live": "polite" });
  #grid = itemPanel("Table", { class: "sheet flush grows" });
  #notes = element("pre");
  #reasons = panel("Reasons", { id: "reasons", "aria-live": "polite" });
  #switch = button(() => this.#toggle(), { id: "fill-in" });
  #check = button(() => this.#judge(), { id: "check-sheet", class: "primary" }, "Check");
  #rowChoice = element("select", { "aria-label": "Rows" });
  root = element("div", { class: "by-hand" }, this.#action,
    element("div", { class: "beside" }, this.#grid, panel("Rules", { class: "notes" }, this.#notes)),
    element("div", { class: "options" }, this.#check, this.#switch, this.#rowChoice), this.#reasons);

  #host;
  #tab;
  #sheetOf;
  /** @type {{sheet: Sheet, grammar: import("./grammar.js").Grammar, byCell: Map<string, number[]>} | undefined} */
  #shown;
  #isExercise = false;
  #step = 0;
  /** By the names of its row and column, so that it outlasts a change of the grammar. @type {Map<string, string>} */
  #typed = new Map();
  /** @type {Set<string>} */
  #wrong = new Set();

  /**
   * @param {Host} host
   * @param {string} tab
   * @param {(grammar: import("./grammar.js").Grammar, course: Course) => Sheet} sheetOf
   */
  constructor(host, tab, sheetOf) {
    this.#host = host;
    this.#tab = tab;
    this.#sheetOf = sheetOf;
    this.#rowChoice.addEventListener("change", () => this.#draw());
  }

  /** @param {Scene} scene */
  update(scene) {
    const { grammar, data: { course } } = scene;
    if (!grammar || !course) return whyNoCourse(scene);
    const sheet = this.#sheetOf(grammar, course);
    /** @type {Map<string, number[]>} */
    const byCell = new Map();
    sheet.steps.forEach(({ row, column }, index) => byCell.set(`${row} ${column}`, [...byCell.get(`${row} ${column}`) ?? [], index]));
    this.#shown = { sheet, grammar, byCell };
    this.#wrong.clear();
    const starts = sheet.rows.filter((_, index) => index % rowsAtATime(sheet) === 0);
    fill(this.#rowChoice, ...starts.map(({ name }) => element("option", {}, `from row ${name}`)));
    this.#rowChoice.hidden = starts.length < 2;
    this.#switch.textContent = this.#isExercise ? "Show the answer" : "Hide it, and fill it in";
    this.#check.hidden = !this.#isExercise;
    return this.#isExercise ? { count: 1 } : { count: sheet.steps.length + 2, opening: Infinity };
  }

  /** @param {number} step */
  show(step) {
    if (!this.#shown) return;
    const { sheet, grammar } = this.#shown;
    this.#step = step;
    const current = this.#isExercise ? undefined : sheet.steps[step - 1];
    const [title, why] = this.#isExercise ? [`Fill in ${sheet.name}`, sheet.howToType] : current ? [current.title, current.why]
      : step === 0 ? [`How to build ${sheet.name}`, sheet.method] : [sheet.outcome, "Click a cell for its reasons, or press « to build it from the start."];
    fill(this.#action, element("strong", {}, title), why);
    if (current) this.#rowChoice.selectedIndex = Math.floor(sheet.rows.findIndex(({ id }) => id === current.row) / rowsAtATime(sheet));
    this.#notes.textContent = sheet.notes(current?.row ?? -1);
    const remarks = step > sheet.steps.length ? sheet.remarks ?? [] : [];
    if (this.#wrong.size === 0) fill(this.#reasons, ...remarks.map((it) => element("pre", {}, it)));
    this.#draw();
    const place = grammar.data.rules[current?.rule ?? 0].place;
    this.#host.mark(...(place ? [{ span: place }] : []));
  }

  #toggle() {
    this.#isExercise = !this.#isExercise;
    this.#host.open({ tab: this.#tab });
  }

  #rowsOnShow() {
    if (!this.#shown) return [];
    const count = rowsAtATime(this.#shown.sheet);
    return this.#shown.sheet.rows.slice(this.#rowChoice.selectedIndex * count).slice(0, count);
  }

  /**
   * The steps that have filled a cell so far.
   * @param {Heading} row
   * @param {Heading} column
   */
  #stepsOf(row, column) {
    if (!this.#shown) return [];
    const { sheet, byCell } = this.#shown;
    return (byCell.get(`${row.id} ${column.id}`) ?? []).filter((index) => this.#isExercise || index < this.#step).map((index) => sheet.steps[index]);
  }

  #draw() {
    if (!this.#shown) return;
    const { sheet } = this.#shown;
    fill(this.#grid, element("table", {},
      element("thead", {}, element("tr", {}, element("td"), ...sheet.columns.map(({ name }) => element("th", { scope: "col" }, name)))),
      element("tbody", {}, ...this.#rowsOnShow().map((row) => element("tr", {}, element("th", { scope: "row" }, row.name),
        ...sheet.columns.map((column) => (this.#isExercise ? this.#drawField(sheet, row, column) : this.#drawCell(sheet, row, column))))))));
    reveal(this.#grid, this.#grid.querySelector(".marked"));
  }

  /**
   * @param {Sheet} sheet
   * @param {Heading} row
   * @param {Heading} column
   */
  #drawCell(sheet, row, column) {
    const steps = this.#stepsOf(row, column);
    const entries = steps.flatMap((it) => it.entries);
    const style = [steps.includes(sheet.steps[this.#step - 1]) && "marked", entries.length > 1 && sheet.separator.includes("/") && "conflict"];
    const explain = () => {
      this.#notes.textContent = sheet.notes(row.id);
      fill(this.#reasons, ...steps.map(({ title, why }) => element("p", {}, element("b", {}, `${title}. `), why)));
    };
    const isNo = column.isYesOrNo && this.#step > sheet.steps.length;
    return element("td", { class: style.filter(Boolean).join(" ") },
      entries.length > 0 ? item(element("span", {}, entries.join(sheet.separator)), `${row.id} ${column.id}`, explain) : isNo ? "no" : "");
  }

  /**
   * @param {Sheet} sheet
   * @param {Heading} row
   * @param {Heading} column
   */
  #drawField(sheet, row, column) {
    const key = keyOfCell(row, column);
    const field = element("input", { type: column.isYesOrNo ? "checkbox" : "text", "aria-label": key, "data-key": key, size: 1,
      autocapitalize: "off", spellcheck: "false", "aria-invalid": String(this.#wrong.has(key)) });
    if (column.isYesOrNo) field.checked = Boolean(this.#typed.get(key));
    else field.value = this.#typed.get(key) ?? "";
    field.addEventListener("input", () => this.#typed.set(key, column.isYesOrNo ? (field.checked ? "yes" : "") : field.value));
    field.addEventListener("focus", () => (this.#notes.textContent = sheet.notes(row.id)));
    field.addEventListener("keydown", ({ key: pressed }) => pressed === "Enter" && this.#judge());
    return element("td", { class: this.#wrong.has(key) ? "field wrong" : "field" }, field);
  }

  /**
   * @param {Sheet} sheet
   * @param {Heading} row
   */
  #faultsIn(sheet, row) {
    return sheet.columns.flatMap((column) => {
      const key = keyOfCell(row, column);
      const steps = this.#stepsOf(row, column);
      const given = sheet.entriesIn(this.#typed.get(key) ?? "", row.id, column.id);
      const extra = given.filter((entry) => !steps.some(({ entries }) => entries.includes(entry))).map((entry) => `${entry} is wrong. ${sheet.whyNot(entry, row.id, column.id)}`);
      const missing = steps.flatMap(({ entries, why }) => {
        const lacking = entries.filter((entry) => !given.includes(entry));
        return lacking.length > 0 ? [`${lacking.join(" ")} ${lacking.length === 1 ? "is" : "are"} missing. ${why}`] : [];
      });
      return [...extra, ...missing].map((text) => ({ key, text }));
    });
  }

  #judge() {
    if (!this.#shown) return;
    const { sheet } = this.#shown;
    // A row that the reader has not begun keeps its answers hidden.
    const isBegun = (/** @type {Heading} */ row) => sheet.columns.some((column) => this.#typed.get(keyOfCell(row, column))?.trim());
    const faults = this.#rowsOnShow().filter(isBegun).flatMap((row) => this.#faultsIn(sheet, row));
    const rowsLeft = this.#rowsOnShow().filter((row) => !isBegun(row) && this.#faultsIn(sheet, row).length > 0).length;
    this.#wrong = new Set(faults.map(({ key }) => key));
    const verdict = [faults.length > 0 ? `${counted(this.#wrong.size, "cell")} to correct.` : rowsLeft > 0 ? "No mistake so far." : "All right.",
      rowsLeft > 0 ? ` ${counted(rowsLeft, "row")} still to fill in.` : ""];
    fill(this.#reasons, element("p", { class: faults.length === 0 ? "good" : "failed" }, ...verdict),
      ...faults.slice(0, MOST_FAULTS_LISTED).map(({ key, text }) => element("p", {}, element("b", {}, `${key}: `), text)));
    this.#draw();
  }
}

/**
 * @param {Heading} row
 * @param {Heading} column
 */
function keyOfCell(row, column) {
  return `${row.name}, ${column.name}`;
}

/** @param {Sheet} sheet */
function rowsAtATime({ columns }) {
  return Math.max(1, Math.floor(MOST_CELLS_OF_A_SHEET / columns.length));
}

/** @param {Scene} scene */
export function whyNoCourse(scene) {
  return scene.grammar ? "This grammar has too many rules to follow by hand." : whyNoProgram(scene);
}
