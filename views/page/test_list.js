import { element, fill, item, itemPanel, reveal } from "./elements.js";
import { counted } from "./words.js";

/** The tests of all the programs in the input. */
export class TestList {
  #heading = element("h2", { id: "score" });
  #panel = itemPanel("Tests", { id: "tests", "data-column": "" });
  root = element("div", { id: "test-list", hidden: "" }, this.#heading, this.#panel);

  #host;
  /** @type {Map<Run, HTMLElement>} */
  #rows = new Map();

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /**
   * @param {PageData} data
   * @param {import("./files.js").SourceFiles} files
   */
  update({ programs, programsLeftOut }, files) {
    this.#rows = new Map();
    programs.forEach(({ runs }, program) => runs.forEach((each, run) => {
      if (!each.test) return;
      const { name, passed, span } = each.test;
      const row = element("pre", { class: passed ? "passed" : "failed" },
        element("b", { role: "img", "aria-label": passed ? "passed" : "failed" }, passed ? "✓ " : "✗ "),
        element("code", {}, name), element("span", {}, files.lineOf(span)));
      this.#rows.set(each, item(row, `test ${this.#rows.size}`, () => this.#host.open({ tab: "run", program, run })));
    }));
    const tests = [...this.#rows.keys()];
    const failed = tests.filter(({ fails }) => fails).length;
    const leftOut = programs.reduce((sum, { testsLeftOut }) => sum + testsLeftOut, 0);
    const hasStopped = programs.length === 1 && programs[0].error !== null;
    this.#heading.textContent = [`${leftOut + programsLeftOut > 0 ? "Tests on this page" : "Tests"}: ${tests.length - failed} passed, ${failed} failed.`,
      leftOut > 0 ? `The page has no room for ${counted(leftOut, "more test")}.` : "",
      hasStopped ? "An error has ended the run, so any later test was not tried." : ""].join(" ").trim();
    fill(this.#panel, ...this.#rows.values());
    this.root.hidden = tests.length === 0;
  }

  /** @param {Run | undefined} run */
  choose(run) {
    for (const [each, row] of this.#rows) {
      row.ariaCurrent = String(each === run);
      if (run?.test) row.tabIndex = each === run ? 0 : -1;
    }
    reveal(this.#panel, run && this.#rows.get(run));
  }
}
