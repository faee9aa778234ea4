// The boxes and the arrows of an automaton.
import { CHARACTER_WIDTH } from "./drawing.js";
import { item, shape } from "./elements.js";
import { shortened } from "./words.js";

export const LINE = 20;
const PADDING = 8;

/** @typedef {{text: string, style?: string, key?: string, act?: () => void}} BoxLine */

/** @param {State} state */
export function titleOfState({ number, merged = [] }) {
  return `State ${number}${merged.length > 1 ? ` = LR(1) ${shortened(merged.join("+"), 24)}` : ""}`;
}

/**
 * Keeps the part around an item's dot.
 * @param {string} text
 * @param {number} most
 */
export function aroundDot(text, most) {
  if (text.length <= most) return text;
  const start = Math.max(0, Math.min(text.indexOf("•") - Math.floor(most / 2), text.length - most));
  return `${start > 0 ? "…" : ""}${text.slice(start, start + most)}${start + most < text.length ? "…" : ""}`;
}

/** @param {BoxLine[]} lines */
export function sizeOfBox(lines) {
  return {
    width: Math.max(...lines.map(({ text }) => text.length)) * CHARACTER_WIDTH + 2 * PADDING,
    height: lines.length * LINE + PADDING,
  };
}

/**
 * @param {BoxLine} line
 * @param {number} x
 * @param {number} y
 */
export function drawLine({ text, style = "", key = "", act }, x, y) {
  const made = shape("text", { x, y, class: style }, text);
  return act ? item(made, key, act) : made;
}

/**
 * @param {BoxLine[]} lines
 * @param {number} x
 * @param {number} y
 * @param {string} style
 */
export function drawBox(lines, x, y, style) {
  return shape("g", { class: style, transform: `translate(${x} ${y})` },
    shape("rect", { ...sizeOfBox(lines), rx: 8 }), ...lines.map((line, i) => drawLine(line, PADDING, (i + 0.7) * LINE)));
}

/**
 * @param {number[]} from
 * @param {number[]} to
 * @param {boolean} isTaken
 */
export function drawArrow([x1, y1], [x2, y2], isTaken) {
  const bend = x1 + Math.min(18, (x2 - x1) / 2);
  const d = `M${x1} ${y1} C${bend} ${y1} ${bend} ${y2} ${2 * bend - x1} ${y2} H${x2} m-8 -5 l8 5 l-8 5`;
  return shape("path", { d, class: isTaken ? "taken" : "" });
}
