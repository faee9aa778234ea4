// The automaton as the books draw it. An arrow that finds a state leads to its box. Any other arrow
// ends at the state's number, so that no two cross.
import { CHARACTER_WIDTH, scaling } from "./drawing.js";
import { item, shape } from "./elements.js";
import { isConflict, isKernel } from "./grammar.js";
import { aroundDot, drawArrow, drawBox, sizeOfBox, titleOfState } from "./state_boxes.js";

export const MOST_STATES_DRAWN = 60;
const STUB_HEIGHT = 30;
const BOX_MARGIN = 16;

/**
 * @typedef {object} AutomatonScene
 * @property {import("./grammar.js").Grammar} grammar
 * @property {import("./collection.js").Collection} collection
 * @property {number} current a state
 * @property {number} [only] with it, just this state and those that it finds are drawn
 * @property {Set<Item | import("./collection.js").Transition>} [found] what is not in it is left blank
 * @property {Item[]} strong
 * @property {import("./collection.js").Transition} [taken]
 * @property {(state: number) => void} visit
 */

/**
 * @param {AutomatonScene} scene
 * @param {number} number
 */
function linesOfBox({ grammar, collection, strong, found }, number) {
  const state = /** @type {State} */ (grammar.states.get(number));
  const items = collection.states.get(number)?.items ?? [];
  const lines = items.map((it) => ({
    text: aroundDot(grammar.itemText(it), 44) + (grammar.lookaheadsOf(it) && `  [${aroundDot(grammar.lookaheadsOf(it), 24)}]`),
    style: found?.has(it) === false ? "unseen" : strong.includes(it) ? "deciding" : isKernel(it) ? "" : "faint",
  }));
  const isWhole = lines.every(({ style }) => style !== "unseen");
  return [{ text: titleOfState(state), style: "title" }, ...lines, ...(state.cells.some(isConflict) ? [{ text: "has a conflict", style: isWhole ? "conflict" : "unseen" }] : [])];
}

/** @param {AutomatonScene} scene */
function placeBoxes(scene) {
  /** @type {Map<number, {depth: number, y: number, width: number, height: number, lines: import("./state_boxes.js").BoxLine[], arrows: {transition: import("./collection.js").Transition, y: number}[]}>} */
  const boxes = new Map();
  /** Gives the bottom of all that lies to the state's right. @type {(state: number, depth: number, top: number) => number} */
  const place = (state, depth, top) => {
    const lines = linesOfBox(scene, state);
    const size = sizeOfBox(lines);
    const transitions = scene.only !== undefined && depth > 0 ? [] : scene.collection.states.get(state)?.transitions ?? [];
    let bottom = top;
    const arrows = transitions.map((transition) => {
      const start = bottom;
      bottom = transition.isNew ? place(transition.to, depth + 1, start) : start + STUB_HEIGHT;
      return { transition, y: transition.isNew ? boxes.get(transition.to)?.y ?? 0 : start + STUB_HEIGHT / 2 };
    });
    bottom = Math.max(bottom, top + size.height + BOX_MARGIN);
    // The first state stays at the top, where the reader starts.
    boxes.set(state, { depth, y: depth === 0 ? (size.height + BOX_MARGIN) / 2 : (top + bottom) / 2, ...size, lines, arrows });
    return bottom;
  };
  return { height: place(scene.only ?? 0, 0, 0), boxes };
}

/** @param {AutomatonScene} scene */
export function drawWholeAutomaton(scene) {
  const { grammar, found, visit } = scene;
  const { boxes, height } = placeBoxes(scene);
  const labelOf = (/** @type {number} */ symbol) => aroundDot(grammar.nameOf(symbol), 14);
  const lefts = [0];
  /** @type {number[]} */
  const rights = [];
  for (let column; (column = [...boxes.values()].filter(({ depth }) => depth === rights.length)).length > 0;) {
    rights.push(lefts[rights.length] + Math.max(...column.map(({ width }) => width)));
    lefts.push(rights[rights.length - 1] + 60 + CHARACTER_WIDTH * Math.max(0, ...column.flatMap(({ arrows }) => arrows.map(({ transition }) => labelOf(transition.symbol).length))));
  }
  const width = lefts[rights.length] + 50;
  const svg = shape("svg", { viewBox: `-2 -8 ${width + 4} ${height + 16}`, role: "group", "aria-label": "Automaton" });
  for (const [state, box] of boxes) {
    if (box.lines[1].style === "unseen") continue;
    const edge = lefts[box.depth] + box.width;
    svg.append(item(drawBox(box.lines, lefts[box.depth], box.y - box.height / 2, state === scene.current ? "here" : "leaf"), `state ${state}`, () => visit(state)));
    box.arrows.forEach(({ transition, y }, i) => {
      if (found?.has(transition) === false) return;
      const [start, end] = [box.y + box.height * ((i + 1) / (box.arrows.length + 1) - 0.5), lefts[box.depth + 1]];
      svg.append(drawArrow([edge, start], [end, y], transition === scene.taken), shape("text", { x: rights[box.depth] + 42, y: y - 10 }, labelOf(transition.symbol)));
      const stub = [{ text: String(transition.to) }];
      if (!transition.isNew) svg.append(item(drawBox(stub, end, y - sizeOfBox(stub).height / 2, "stub leaf"), `stub ${state} ${i}`, () => visit(transition.to)));
    });
  }
  return { svg, ...scaling(svg, width, height) };
}
