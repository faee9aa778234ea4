import { CHARACTER_WIDTH, NODE_HEIGHT } from "./drawing.js";
import { fill, shape } from "./elements.js";
import { shortened } from "./words.js";

const NO_BINDING = -1;
const LEFT_OUT = -2;
const BOX_GAP = 16;
const LANE_WIDTH = 9;
const MOST_LANES = 5;

/**
 * Bindings share a box unless an arrow has to point between them.
 * @param {DrawnBinding[]} bindings
 */
function boxesOf(bindings) {
  const targets = new Set(bindings.flatMap(({ outer, captured }, index) => [outer === index + 1 ? null : outer, captured]));
  /** @type {{environment: number, rows: DrawnBinding[], note?: string}[]} */
  const boxes = bindings.length === 0 ? [{ environment: NO_BINDING, rows: [], note: "no bindings" }] : [];
  bindings.forEach((binding, index) => {
    if (bindings[index - 1]?.outer !== index || targets.has(index)) boxes.push({ environment: index, rows: [] });
    boxes[boxes.length - 1].rows.push(binding);
  });
  if (bindings.some(({ captured }) => captured === NO_BINDING)) boxes.push({ environment: NO_BINDING, rows: [], note: "no bindings" });
  if (targets.has(LEFT_OUT)) boxes.push({ environment: LEFT_OUT, rows: [], note: "… more bindings" });
  return boxes;
}

/**
 * The bindings of the current environment.
 * @param {DrawnBinding[]} bindings
 */
function inScope(bindings) {
  const found = new Set();
  for (let each = bindings[0]; each; each = bindings[each.outer]) found.add(each);
  return found;
}

/**
 * From the side of one box, along a lane, to the side of another.
 * @param {{side: number, lane: number, from: number, to: number, style: string}} it
 */
function sideArrow({ side, lane, from, to, style }) {
  const back = lane > side ? 6 : -6;
  return shape("path", { class: style, d: `M${side} ${from}H${lane}V${to}H${side}m${back} -4l${-back} 4l${back} 4` });
}

/**
 * A column of boxes, the current environment first. Each has an arrow to the one that it extends,
 * and each closure has one to the environment that it keeps.
 * @param {DrawnBinding[]} bindings
 * @param {HTMLElement} panel
 */
function drawEnvironments(bindings, panel) {
  const scale = parseFloat(getComputedStyle(panel).fontSize) / 17;
  const width = Math.max(220, (panel.clientWidth - 30) / scale);
  const [left, right] = [2.5 * LANE_WIDTH, width - (MOST_LANES + 1.5) * LANE_WIDTH];
  const room = Math.floor((right - left - 16) / CHARACTER_WIDTH);
  let height = 2 - BOX_GAP;
  const boxes = boxesOf(bindings).map((box) => {
    const top = height + BOX_GAP;
    height = top + Math.max(box.rows.length, 1) * NODE_HEIGHT;
    return { ...box, top, bottom: height };
  });
  const svg = shape("svg", { width: width * scale, height: (height + 2) * scale, viewBox: `0 0 ${width} ${height + 2}` });
  const current = inScope(bindings);
  const indexOf = (/** @type {number} */ environment) => boxes.findIndex((box) => box.environment === environment);
  /** @param {string} text @param {number} y @param {string} style */
  const label = (text, y, style) => shape("text", { x: left + 8, y, class: style }, shortened(text, room));

  boxes.forEach(({ rows, note, top, bottom }, index) => {
    const style = index === 0 ? "current" : current.has(rows[0]) ? "" : "leaf";
    const group = svg.appendChild(shape("g", { class: style }, shape("rect", { x: left, y: top, width: right - left, height: bottom - top, rx: 5 })));
    if (note) group.append(label(note, top + NODE_HEIGHT / 2, "faint"));
    rows.forEach((binding, row) => {
      const [y, text] = [top + (row + 0.5) * NODE_HEIGHT, binding.value ? `${binding.name} = ${binding.value}` : `${binding.name}: not recorded (unused)`];
      group.append(shape("g", {}, shape("title", {}, text), label(text, y, binding.isShadowed ? "hidden" : binding.value ? "" : "faint")));
      if (binding.captured === undefined) return;
      const target = indexOf(binding.captured);
      const lane = right + (2 + (target % MOST_LANES)) * LANE_WIDTH;
      svg.append(shape("circle", { cx: right, cy: y + 5, r: 3.5 }), sideArrow({ side: right, lane, from: y + 5, to: boxes[target].top + 5, style: "keeps" }));
    });
    const outer = rows.at(-1)?.outer ?? NO_BINDING;
    if (outer === NO_BINDING) return;
    svg.append(indexOf(outer) === index + 1 ? shape("path", { d: `M${left + 24} ${bottom}v${BOX_GAP}m-4 -6l4 6l4 -6` })
      : sideArrow({ side: left, lane: left - (1.3 + (indexOf(outer) % 2)) * LANE_WIDTH, from: bottom - 6, to: boxes[indexOf(outer)].top + 6, style: "" }));
  });
  return svg;
}

/**
 * @param {HTMLElement} panel
 * @param {TraceStep} step
 * @param {DrawnBinding[][]} drawings
 */
export function showEnvironment(panel, { drawing }, drawings) {
  fill(panel, drawing === undefined ? "No environment was recorded for this step." : drawEnvironments(drawings[drawing], panel));
}
