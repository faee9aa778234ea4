import { drawTrees, layOut, roomIn } from "./drawing.js";
import { fill, reveal } from "./elements.js";

// No screen has room for more open nodes than this.
const MOST_OPENED = 400;

/**
 * Trees whose nodes are numbers.
 * @typedef {object} Trees
 * @property {number[]} roots
 * @property {(id: number) => number[] | undefined} childrenOf nothing if they were not recorded
 * @property {(id: number) => string} labelOf
 * @property {(id: number) => string} summaryOf what stands for the children of a folded node
 * @property {(id: number) => string} styleOf
 * @property {number[]} path nodes that must be open
 * @property {number[]} first nodes to open before any other, if there is room
 * @property {(group: SVGGElement, id: number, isSummary: boolean) => void} connect
 */

/** Draws trees in a panel. It opens as many nodes as fit, and the reader may fold or open any. */
export class FoldingTree {
  /** What the reader has chosen: whether a node is open. @type {Map<number, boolean>} */
  choices = new Map();
  opensAll = false;
  zoom = 1;

  #panel;
  /** @type {Set<number>} */
  #open = new Set();

  /** @param {HTMLElement} panel */
  constructor(panel) {
    this.#panel = panel;
  }

  /** @param {number} id */
  toggle(id) {
    this.choices.set(id, !this.#open.has(id));
  }

  /**
   * @param {Trees} trees
   * @param {(id: number) => boolean} opensByItself
   */
  fits(trees, opensByItself) {
    const [room, size] = [roomIn(this.#panel), layOut(this.#flatten(trees, opensByItself))];
    return size.width <= room.width && size.height <= room.height;
  }

  /** @param {Trees} trees */
  draw(trees) {
    const nodes = this.#flatten(trees, this.opensAll ? () => true : this.#fitting(trees));
    this.#open = new Set(nodes.filter(({ isOpen }) => isOpen).map(({ id }) => id));
    const { svg, groups, scaleTo, fitting } = drawTrees(nodes);
    nodes.forEach(({ id, style }, index) => trees.connect(groups[index], id, style === "folded"));
    scaleTo(fitting(this.#panel) * this.zoom);
    fill(this.#panel, svg);
    reveal(this.#panel, [...svg.querySelectorAll(".current")].at(-1) ?? groups.at(-1));
  }

  /**
   * The nodes in preorder.
   * @param {Trees} trees
   * @param {(id: number) => boolean} opensByItself
   */
  #flatten({ roots, childrenOf, labelOf, summaryOf, styleOf, path }, opensByItself) {
    const nodes = [];
    const forced = new Set(path);
    const waiting = roots.map((id) => ({ id, depth: 0 })).reverse();
    for (let next; (next = waiting.pop());) {
      const { id, depth } = next;
      const children = childrenOf(id);
      // A single leaf takes no more room than the text that would stand for it.
      const isTiny = children?.length === 1 && childrenOf(children[0])?.length === 0;
      const isOpen = children !== undefined && (forced.has(id) || isTiny || (this.choices.get(id) ?? opensByItself(id)));
      nodes.push({ id, depth, isOpen, label: labelOf(id), style: styleOf(id) });
      if (isOpen) for (const child of [...children].reverse()) waiting.push({ id: child, depth: depth + 1 });
      else if (children?.length !== 0) nodes.push({ id, depth: depth + 1, isOpen, label: summaryOf(id), style: "folded" });
    }
    return nodes;
  }

  /**
   * Opens the nodes level by level, nearest first, for as long as the drawing fits.
   * @param {Trees} trees
   */
  #fitting(trees) {
    const chosen = [...this.choices].filter(([, isOpen]) => isOpen).map(([id]) => id);
    const order = new Set([...trees.first, ...[...trees.path].reverse(), ...[...trees.roots].reverse(), ...chosen]);
    for (const id of order) {
      if (order.size > MOST_OPENED) break;
      for (const child of trees.childrenOf(id) ?? []) if (trees.childrenOf(child)?.length) order.add(child);
    }
    const ranks = new Map([...order].map((id, rank) => [id, rank]));
    const first = (/** @type {number} */ count) => (/** @type {number} */ id) => (ranks.get(id) ?? Infinity) < count;
    let [fits, tooMany] = [0, Math.min(order.size, MOST_OPENED) + 1];
    while (fits + 1 < tooMany) {
      const count = (fits + tooMany) >> 1;
      if (this.fits(trees, first(count))) fits = count;
      else tooMany = count;
    }
    return first(fits);
  }
}
