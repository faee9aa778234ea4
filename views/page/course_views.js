import { element, fill, panel } from "./elements.js";
import { whyNoSteps } from "./messages.js";
import { whyNoCourse } from "./sheet_view.js";

/**
 * Two panels side by side.
 * @param {{title: string, content: (Node | string)[]}[]} sides
 */
function pairOf(sides) {
  return element("div", { class: "pair" }, ...sides.map(({ title, content }) =>
    element("div", {}, element("h2", {}, title), panel(title, { class: "grows", "data-key": title }, ...content))));
}

/** @implements {View} */
export class DerivationView {
  root = element("div", { id: "derivations", tabindex: -1 });
  #host;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {Scene} scene */
  update(scene) {
    const { grammar, program, data: { course } } = scene;
    if (!grammar || !course) return whyNoCourse(scene);
    const { leftmost, rightmost, wasCut } = (program && course.inputs?.[program.number]) ?? {};
    if (!leftmost || !rightmost) return whyNoSteps(scene, "This input has no tree.");
    const linesOf = (/** @type {SententialForm[]} */ forms, /** @type {"b" | "mark"} */ tag) => [
      element("pre", {}, `  ${grammar.nameOf(grammar.data.rules[0].right[0])}`),
      ...forms.map(([before, middle, after, rule]) =>
        element("pre", { title: grammar.ruleText(rule) }, `⇒ ${before && `${before} `}`, element(tag, {}, middle || (before + after ? "" : "ε")), after && ` ${after}`))];
    fill(this.root, pairOf([{ title: "Leftmost, with what each rule puts in", content: linesOf(leftmost, "b") },
      { title: "Rightmost, with each handle marked", content: linesOf(rightmost, "mark") }]),
    element("p", { class: "key" }, "An LL parser makes the leftmost derivation. An LR parser makes the rightmost one backwards: the handle is what it reduces next."));
    return { count: 1, notice: wasCut ? "These derivations were cut." : "" };
  }

  show() {
    this.#host.mark();
  }
}

/** Which methods can parse the grammar, and how to rewrite it for LL(1). @implements {View} */
export class ClassesView {
  root = element("div", { id: "classes", tabindex: -1 });
  #host;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {Scene} scene */
  update(scene) {
    const { course } = scene.data;
    if (!course) return whyNoCourse(scene);
    const rows = course.classes.map(({ name, conflict }) => element("tr", {}, element("th", { scope: "row" }, name),
      element("td", { class: conflict ? "failed" : "good" }, conflict ? "no" : "yes"), element("td", {}, conflict)));
    const contentOf = (/** @type {Rewriting} */ { grammar, note }) => [element("pre", {}, grammar), element("p", { class: "key" }, note)];
    fill(this.root, element("h2", {}, "Before any precedence, the grammar is"),
      panel("Classes", { class: "flush", "data-key": "classes" }, rows.length > 0 ? element("table", {}, element("tbody", {}, ...rows)) : "Its automata are too large to tell."),
      pairOf([{ title: "Without left recursion", content: contentOf(course.withoutLeftRecursion) }, { title: "Left-factored", content: contentOf(course.factored) }]));
    return { count: 1 };
  }

  show() {
    this.#host.mark();
  }
}
