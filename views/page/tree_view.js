import { button, element, fill, link, onActivate, panel } from "./elements.js";
import { FoldingTree } from "./folding_tree.js";
import { whyNoSteps } from "./messages.js";
import { counted } from "./words.js";

const ZOOM_FACTOR = 1.3;
const MOST_LEVELS_ABOVE = 20;

/** Its steps are the nodes, in preorder. @implements {View} */
export class TreeView {
  #panel = panel("Tree", { id: "tree", class: "grows", "data-steps": "" });
  #trees = new FoldingTree(this.#panel);
  #hint = element("span", {});
  root = element("div", {},
    element("div", { class: "zoom" }, this.#hint,
      button(() => this.#restart(false), {}, "Fit"),
      button(() => this.#restart(true), {}, "Open all"),
      button(() => this.#zoom(1 / ZOOM_FACTOR), { "aria-label": "Zoom out" }, "−"),
      button(() => this.#zoom(ZOOM_FACTOR), { "aria-label": "Zoom in" }, "+")),
    this.#panel);

  #host;
  /** @type {Scene | undefined} */
  #scene;
  /** @type {{parent: number, children: number[], end: number}[]} */
  #links = [];
  #current = 0;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    onActivate(this.#panel, () => this.#toggle(this.#current));
  }

  /** @param {Scene} scene */
  update(scene) {
    const { program } = scene;
    if (!program?.tree.length) return whyNoSteps(scene, "This input has no tree.");
    if (program.number !== this.#scene?.program?.number) this.#trees.choices.clear();
    this.#scene = scene;
    /** @type {number[]} */
    const ancestors = [];
    this.#links = [];
    program.tree.forEach(({ depth }, id) => {
      ancestors.length = depth;
      this.#links.push({ parent: ancestors.at(-1) ?? -1, children: [], end: id });
      this.#links[ancestors[depth - 1]]?.children.push(id);
      ancestors.push(id);
    });
    for (const node of [...this.#links].reverse()) node.end = this.#links[node.children.at(-1) ?? -1]?.end ?? node.end;
    return {
      count: program.tree.length,
      notice: program.treeWasCut ? `This view was cut after ${counted(program.tree.length, "node")}.` : "",
      over: (/** @type {number} */ id) => this.#links[id].end + 1,
      out: (/** @type {number} */ id) => Math.max(0, this.#links[id].parent),
    };
  }

  /** @param {number} current */
  show(current) {
    if (!this.#scene?.program) return;
    const { program: { tree }, files } = this.#scene;
    this.#current = current;
    /** @type {number[]} */
    const path = [];
    for (let id = this.#links[current].parent; id >= 0; id = this.#links[id].parent) path.push(id);
    path.reverse();
    /** @type {(above: number) => import("./folding_tree.js").Trees} */
    const treesBelow = (above) => ({
      roots: above > 0 ? [path[above]] : tree.flatMap(({ depth }, id) => (depth === 0 ? [id] : [])),
      path: path.slice(above),
      first: [current],
      childrenOf: (id) => this.#links[id].children,
      labelOf: (id) => tree[id].label,
      summaryOf: (id) => files.excerpt(tree[id].span, 14) || "…",
      styleOf: (id) => (id === current ? "current" : ""),
      connect: (group, id, isSummary) => {
        group.toggleAttribute("data-current", id === current && !isSummary);
        // Unlike pointerenter, this does not fire when a new drawing appears under a resting pointer.
        group.addEventListener("pointermove", () => this.#host.mark({ span: tree[id].span }));
        group.addEventListener("click", () => (isSummary || id === current ? this.#toggle(id) : this.#host.goTo(id)));
      },
    });
    // The levels that do not fit above the current node are left out.
    let above = this.#trees.opensAll ? 0 : Math.max(0, path.length - MOST_LEVELS_ABOVE);
    while (!this.#trees.opensAll && above < path.length - 1 && !this.#trees.fits(treesBelow(above), (id) => id === current)) above++;
    fill(this.#hint, above > 0 ? link(`${counted(above, "level")} above`, () => this.#host.goTo(path[above - 1]))
      : "Click a node twice, or press Enter, to fold it.");
    this.#trees.draw(treesBelow(above));
    this.#host.mark({ span: tree[current].span });
  }

  /** @param {number} id */
  #toggle(id) {
    this.#trees.toggle(id);
    this.#host.goTo(id);
  }

  /** @param {boolean} opensAll */
  #restart(opensAll) {
    Object.assign(this.#trees, { opensAll, zoom: 1 }).choices.clear();
    this.show(this.#current);
  }

  /** @param {number} factor */
  #zoom(factor) {
    this.#trees.zoom *= factor;
    this.show(this.#current);
  }
}
