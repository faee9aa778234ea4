/* global states, element, excerpt, drawTrees, layOut, parseStepper, isDeciding */
/* exported parserView */

const MOST_TREES = 7;

/**
 * The trees in preorder, down to a depth. A part that is not drawn shows as its text.
 * @param {ParseNode[]} trees
 * @param {number} handle how many trees the step is about to reduce
 * @param {(index: number) => number} depthOf
 */
function flatten(trees, handle, depthOf) {
  /** @type {TreeNode[]} */
  const nodes = [];
  /** @type {(phrase: ParseNode, depth: number, limit: number, style?: string) => void} */
  const add = ({ symbol, span, parts }, depth, limit, style) => {
    nodes.push({ depth, span, style, label: parts ? symbol : excerpt(span, 14) || symbol });
    if (!parts?.length) return;
    if (depth < limit || (parts.length === 1 && !parts[0].parts)) {
      for (const part of parts) add(part, depth + 1, limit);
    } else {
      nodes.push({ depth: depth + 1, span, label: excerpt(span, 14) || "ε", style: "folded" });
    }
  };
  trees.forEach((tree, i) => add(tree, 0, depthOf(i), i >= trees.length - handle ? "current" : ""));
  return nodes;
}

/**
 * As much of the forest as fits. The older trees are folded first.
 * @param {HTMLElement} panel
 * @param {ParseNode[]} trees
 * @param {number} handle
 */
function drawForest(panel, trees, handle) {
  const room = 1.25 * 15 / parseFloat(getComputedStyle(panel).fontSize);
  let nodes = flatten(trees, handle, () => 0);
  for (const foldsOlder of [true, false]) {
    for (let depth = 1; depth <= 7; depth++) {
      const more = flatten(trees, handle, (i) => (foldsOlder && i < trees.length - 1 ? 0 : depth));
      const { width, height } = layOut(more);
      if (width > room * panel.clientWidth || height > room * panel.clientHeight) break;
      if (more.length > nodes.length) nodes = more;
    }
  }
  const drawing = drawTrees(nodes);
  drawing.scaleTo(drawing.fitting(panel));
  panel.replaceChildren(drawing.svg);
  panel.scrollLeft = panel.scrollWidth;
}

/**
 * @param {HTMLElement} root
 * @param {Program} program
 * @returns {View}
 */
function parserView(root, program) {
  const forest = element("div", { id: "forest", class: "panel grows", tabindex: "0" });
  const heading = element("h2");
  const items = element("div", { id: "items", class: "panel", tabindex: "0" });
  root.append(element("h2", {}, "Trees on the stack"), forest, heading, items);

  return parseStepper(root, program, ({ step, phrases }) => {
    heading.textContent = `Items of state ${step.state}`;
    const all = (states.get(step.state)?.items ?? []).map(([text]) => text);
    items.replaceChildren(element("div", {},
      ...all.filter((item) => isDeciding(step, item)).map((item) => element("pre", { class: "deciding" }, item)),
      ...all.filter((item) => !isDeciding(step, item)).map((item) => element("pre", {}, item))));
    drawForest(forest, phrases.slice(-Math.max(MOST_TREES, step.popped)), step.popped);
  });
}
