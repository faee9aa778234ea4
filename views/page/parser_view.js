import { element, fill, item, itemPanel } from "./elements.js";
import { FoldingTree } from "./folding_tree.js";
import { GrammarLinks } from "./grammar_links.js";
import { whyNoSteps } from "./messages.js";
import { ParseStepper } from "./parse_stepper.js";

const MOST_TREES = 7;

/** @implements {View} */
export class ParserView {
  #forestHeading = element("h2");
  #forest = itemPanel("Trees on the stack", { id: "forest", class: "grows" });
  #trees = new FoldingTree(this.#forest);
  #heading = element("h2", { class: "details" });
  #items = itemPanel("Items", { id: "items" });

  #host;
  #stepper;
  /** @type {GrammarLinks | undefined} */
  #links;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    this.#stepper = new ParseStepper(host);
    this.root = element("div", {}, this.#stepper.root, this.#forestHeading, this.#forest, this.#heading, this.#items);
  }

  /** @param {Scene} scene */
  update(scene) {
    if (scene.grammar) this.#links = new GrammarLinks(this.#host, scene.grammar, scene.files);
    return this.#stepper.update(scene) ?? whyNoSteps(scene, "The parser was not run, because only the tokens were asked for.");
  }

  /** @param {number} step */
  show(step) {
    const moment = this.#stepper.show(step);
    if (moment && this.#links) {
      this.#showItems(moment.move, this.#links);
      this.#showForest(moment, this.#links);
    } else {
      for (const part of [this.#heading, this.#forestHeading]) fill(part, "Not recorded");
      for (const part of [this.#items, this.#forest]) fill(part);
    }
  }

  /**
   * @param {Move} move
   * @param {GrammarLinks} links
   */
  #showItems(move, links) {
    const { grammar } = links;
    const deciding = grammar.decidingItems(move);
    const all = new Set([...deciding, ...grammar.kernelOf(move.state), ...grammar.states.get(move.state)?.items ?? []]);
    fill(this.#heading, element("span", {}, "Items of ", links.toState(move.state)), links.toTable({ state: move.state }));
    fill(this.#items, element("div", {}, ...[...all].map((each) => item(
      element("pre", { class: deciding.includes(each) ? "deciding" : "", title: links.lineOfRule(each[0]) }, grammar.itemText(each)),
      `item ${each[0]} ${each[1]}`, () => links.followRule(each[0])))));
  }

  /**
   * @param {import("./parse_stepper.js").Moment} moment
   * @param {GrammarLinks} links
   */
  #showForest(moment, links) {
    const { move, entries } = moment;
    const entryOf = (/** @type {number} */ id) => /** @type {StackEntry} */ (this.#stepper.history?.entries.get(id));
    const roots = entries.slice(-Math.max(MOST_TREES, move.popped)).map(({ id }) => id);
    const handle = roots.slice(roots.length - move.popped);
    const isToken = (/** @type {number} */ id) => entryOf(id).rule === undefined;
    const textOf = (/** @type {number} */ id) => links.files.excerpt(entryOf(id).span, 14);
    fill(this.#forestHeading, roots.length < entries.length ? `The top ${roots.length} trees on the stack` : "Trees on the stack");
    this.#trees.draw({
      roots,
      path: [],
      first: [],
      childrenOf: (id) => (isToken(id) ? [] : entryOf(id).parts),
      labelOf: (id) => (isToken(id) && textOf(id)) || links.grammar.nameOf(entryOf(id).symbol),
      summaryOf: (id) => textOf(id) || "ε",
      styleOf: (id) => (handle.includes(id) ? "current" : ""),
      connect: (group, id, isSummary) => {
        const toggle = () => {
          this.#trees.toggle(id);
          this.#showForest(moment, links);
          this.#host.mark({ span: entryOf(id).span });
        };
        if (isSummary) group.addEventListener("click", toggle);
        else item(group, `node ${id}`, toggle);
      },
    });
  }
}
