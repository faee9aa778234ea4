import { shape } from "./elements.js";

export const CHARACTER_WIDTH = 9.1;
export const NODE_HEIGHT = 24;
const ROW_HEIGHT = 40;
const GAP = 10;
/** Text that is smaller than this, compared with the page's, is hard to read. */
const SMALLEST_SCALE = 0.72;

/** @param {TreeNode} node */
function widthOf(node) {
  return [...node.label].length * CHARACTER_WIDTH + 14;
}

/**
 * Packs sibling trees as closely as their outlines allow. An outline has the left and right edge of
 * each row. Gives each tree's offset from the middle of them all, and their joint outline.
 * @param {number[][][]} outlines
 */
function pack(outlines) {
  /** @type {number[][]} */
  const joint = [];
  const offsets = outlines.map((outline) => {
    let offset = 0;
    for (let row = 0; row < Math.min(joint.length, outline.length); row++) {
      offset = Math.max(offset, joint[row][1] + GAP - outline[row][0]);
    }
    outline.forEach((edges, row) => {
      edges[0] = joint[row]?.[0] ?? edges[0] + offset;
      edges[1] += offset;
      joint[row] = edges;
    });
    return offset;
  });
  const middle = (offsets.at(-1) ?? 0) / 2;
  for (const edges of joint) {
    edges[0] -= middle;
    edges[1] -= middle;
  }
  return { offsets: offsets.map((offset) => offset - middle), joint };
}

/**
 * Places the nodes of a forest. It does not recurse, because a tree may be thousands deep.
 * @param {TreeNode[]} nodes
 */
export function layOut(nodes) {
  const x = nodes.map(() => 0);
  const parents = nodes.map(() => -1);
  /** @type {{index: number, outline: number[][]}[]} */
  const done = [];
  const adopt = (/** @type {number} */ parent, /** @type {number} */ depth) => {
    const children = [];
    while (done.length > 0 && nodes[done[done.length - 1].index].depth > depth) {
      children.push(done[done.length - 1]);
      done.pop();
    }
    const { offsets, joint } = pack(children.map((child) => child.outline));
    children.forEach(({ index }, i) => {
      x[index] = offsets[i];
      parents[index] = parent;
    });
    return joint;
  };
  for (let index = nodes.length - 1; index >= 0; index--) {
    const outline = adopt(index, nodes[index].depth);
    outline.unshift([-widthOf(nodes[index]) / 2, widthOf(nodes[index]) / 2]);
    done.push({ index, outline });
  }
  const rows = adopt(-1, -1);
  const left = Math.min(0, ...rows.map((edges) => edges[0])) - GAP;
  const right = Math.max(0, ...rows.map((edges) => edges[1])) + GAP;
  parents.forEach((parent, index) => (x[index] += parent < 0 ? -left : x[parent]));
  return { x, parents, width: right - left, height: Math.max(rows.length, 1) * ROW_HEIGHT };
}

/** @param {HTMLElement} panel */
function textScaleOf(panel) {
  return parseFloat(getComputedStyle(panel).fontSize) / 15;
}

/** The size of the largest drawing that fits in the panel and can be read. @param {HTMLElement} panel */
export function roomIn(panel) {
  const scale = SMALLEST_SCALE * textScaleOf(panel);
  return { width: (panel.clientWidth - 40) / scale, height: (panel.clientHeight - 30) / scale };
}

/**
 * @param {SVGElement} svg
 * @param {number} width
 * @param {number} height
 */
export function scaling(svg, width, height) {
  const scaleTo = (/** @type {number} */ scale) => {
    svg.setAttribute("width", String(width * scale));
    svg.setAttribute("height", String(height * scale));
  };
  /** The scale at which it fills the panel, but stays readable. @param {HTMLElement} panel */
  const fitting = (panel, largest = 1.25) => {
    const textScale = textScaleOf(panel);
    const fit = Math.min((panel.clientWidth - 40) / width, (panel.clientHeight - 30) / height);
    return Math.max(SMALLEST_SCALE * textScale, Math.min(fit, largest * textScale));
  };
  return { scaleTo, fitting };
}

/** @param {TreeNode[]} nodes */
export function drawTrees(nodes) {
  const { x, parents, width, height } = layOut(nodes);
  const y = (/** @type {number} */ index) => (nodes[index].depth + 0.5) * ROW_HEIGHT;
  const svg = shape("svg", { viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": "Tree" });
  const half = NODE_HEIGHT / 2;
  parents.forEach((parent, index) => {
    if (parent < 0) return;
    svg.append(shape("line", { x1: x[parent], y1: y(parent) + half, x2: x[index], y2: y(index) - half }));
  });
  const groups = nodes.map((node, index) => {
    const isLeaf = (nodes[index + 1]?.depth ?? 0) <= node.depth;
    const box = { x: -widthOf(node) / 2, y: -half, width: widthOf(node), height: NODE_HEIGHT, rx: 6 };
    const attributes = {
      class: `${isLeaf ? "leaf" : ""} ${node.style ?? ""}`,
      transform: `translate(${x[index]} ${y(index)})`,
    };
    return svg.appendChild(shape("g", attributes, shape("rect", box), shape("text", {}, node.label)));
  });
  return { svg, groups, ...scaling(svg, width, height) };
}
