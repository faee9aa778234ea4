/* global element, reveal, markSource, drawTrees */
/* exported treeView */

/**
 * Its steps are the nodes, in preorder.
 * @param {HTMLElement} root
 * @param {Program} program
 * @param {(step: number) => void} goTo
 * @returns {View}
 */
function treeView(root, { tree, treeWasCut }, goTo) {
  const panel = element("div", { id: "tree", class: "panel grows", tabindex: "0" });
  const smaller = element("button", { type: "button", "aria-label": "Zoom out" }, "−");
  const larger = element("button", { type: "button", "aria-label": "Zoom in" }, "+");
  const hint = element("span", {}, "Point at a node to mark its source.");
  root.append(element("div", { class: "zoom" }, hint, smaller, larger), panel);

  const { svg, groups, scaleTo, fitting } = drawTrees(tree);
  let scale = fitting(panel);
  let current = 0;
  scaleTo(scale);
  panel.append(svg);

  /** @param {number} index */
  function point(index) {
    panel.querySelector(".current")?.classList.remove("current");
    groups[index].classList.add("current");
    markSource(tree[index].span);
  }

  /** @param {number} index */
  function show(index) {
    point((current = index));
    reveal(panel, groups[index]);
  }

  /** @param {number} factor */
  function zoom(factor) {
    scaleTo((scale *= factor));
    show(current);
  }

  smaller.addEventListener("click", () => zoom(1 / 1.3));
  larger.addEventListener("click", () => zoom(1.3));
  groups.forEach((group, index) => {
    group.addEventListener("pointerenter", () => point(index));
    group.addEventListener("click", () => goTo(index));
  });
  return { steps: tree.length, show, notice: treeWasCut ? `This view was cut after ${tree.length} nodes.` : "" };
}
