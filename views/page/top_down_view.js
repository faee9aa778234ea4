import { element, fill, item, itemPanel, panel } from "./elements.js";
import { FoldingTree } from "./folding_tree.js";
import { whyNoSteps } from "./messages.js";
import { whyNoCourse } from "./sheet_view.js";
import { counted } from "./words.js";

const MOST_CHIPS = 40;

/** The predictive parser. A step shows the stack before its action, and the tree after it. @implements {View} */
export class TopDownView {
  #action = element("div", { id: "action", role: "group", "aria-label": "Action", tabindex: 0, "aria-live": "polite", "data-current": "" });
  #stack = panel("Stack, top first", { id: "stack", class: "chips" });
  #input = panel("Rest of the input", { id: "input", class: "chips" });
  #panel = itemPanel("Tree", { id: "forest", class: "grows" });
  #tree = new FoldingTree(this.#panel);
  root = element("div", {}, element("div", { class: "stepper" }, this.#action,
    element("div", { class: "rows" }, element("h2", {}, "Stack"), this.#stack, element("h2", {}, "Input"), this.#input)), element("h2", {}, "The tree so far"), this.#panel);

  #host;
  /** @type {{scene: Scene, grammar: import("./grammar.js").Grammar, parse: TopDownParse} | undefined} */
  #shown;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {Scene} scene */
  update(scene) {
    const { grammar, program, data: { course } } = scene;
    if (!grammar || !course) return whyNoCourse(scene);
    const parse = program && course.inputs?.[program.number]?.topDown;
    if (!parse) return whyNoSteps(scene, "The parser was not run, because only the tokens were asked for.");
    this.#shown = { scene, grammar, parse };
    return { count: parse.steps.length, opening: program.error ? Infinity : 0, notice: parse.wasCut ? `This view was cut after ${counted(parse.steps.length, "step")}.` : "" };
  }

  /** @param {number} index */
  show(index) {
    if (!this.#shown) return;
    const { scene, grammar, parse: { steps, input } } = this.#shown;
    const { rules } = grammar.data;
    /** @type {{symbol: number, parts: number[], parent: number}[]} */
    const nodes = [{ symbol: rules[0].right[0], parts: [], parent: -1 }];
    const stack = [0];
    const take = (/** @type {TopDownStep} */ { kind, rule }) => {
      const parent = kind === "predict" || kind === "match" ? stack.pop() : undefined;
      if (kind !== "predict" || parent === undefined) return;
      const { right } = rules[rule];
      nodes[parent].parts = (right.length > 0 ? right : [-1]).map((symbol) => nodes.push({ symbol, parts: [], parent }) - 1);
      if (right.length > 0) stack.push(...[...nodes[parent].parts].reverse());
    };
    steps.slice(0, index).forEach(take);
    const step = steps[index];
    const top = stack.at(-1);
    const chips = (/** @type {string[]} */ texts) => texts.slice(0, MOST_CHIPS).map((text, i) => element("span", { class: i === 0 ? "chip current" : "chip" }, text));
    fill(this.#stack, ...chips([...stack.map((id) => nodes[id].symbol).reverse(), 0].map((symbol) => grammar.nameOf(symbol))));
    fill(this.#input, ...chips(input.slice(step.position).map(({ symbol, span }) => scene.files.excerpt(span, 14) || grammar.nameOf(symbol))));
    this.#tell(step, nodes[top ?? -1]?.symbol ?? 0);
    take(step);

    const path = [];
    for (let id = top ?? -1; id >= 0; id = nodes[id].parent) path.unshift(id);
    this.#tree.draw({
      roots: [0], path, first: [],
      childrenOf: (id) => nodes[id].parts,
      labelOf: (id) => (nodes[id].symbol < 0 ? "ε" : grammar.nameOf(nodes[id].symbol)),
      summaryOf: () => "…",
      styleOf: (id) => (id === top ? "current" : stack.includes(id) ? "waiting" : ""),
      connect: (group, id, isSummary) => {
        const toggle = () => {
          this.#tree.toggle(id);
          this.show(index);
        };
        if (isSummary) group.addEventListener("click", toggle);
        else item(group, `node ${id}`, toggle);
      },
    });
    const place = step.kind === "predict" ? rules[step.rule].place : undefined;
    this.#host.mark({ span: input[step.position].span, style: step.kind === "error" ? "failed" : undefined }, ...(place ? [{ span: place }] : []));
  }

  /**
   * @param {TopDownStep} step
   * @param {number} symbol on top of the stack
   */
  #tell({ kind, rule, position, isInConflict }, symbol) {
    if (!this.#shown) return;
    const { grammar, parse } = this.#shown;
    const [top, token] = [grammar.nameOf(symbol), grammar.nameOf(parse.input[position].symbol)];
    const [title, why] = {
      predict: [`predict ${grammar.ruleText(rule)}`, `The table has ${isInConflict ? "several rules" : "this rule"} in row ${top}, under ${token}. ${isInConflict ? "We take the first. " : ""}Its right side takes the place of ${top}.`],
      match: [`match ${top}`, "The token on the stack is the next one of the input, so both go."],
      accept: ["accept", "The stack is empty, and the input has ended."],
      error: ["error", symbol < grammar.data.terminalCount ? `The stack needs ${top}, but the input has ${token}.` : `The table has no rule in row ${top}, under ${token}.`],
      loop: ["stop", `${top} has come to the top again, and no token has been read. It is left-recursive, so this would go on forever.`],
    }[kind];
    this.#action.className = `action ${kind === "error" || kind === "loop" ? "failed" : isInConflict ? "decided" : ""}`;
    fill(this.#action, element("strong", {}, title), why);
  }
}
