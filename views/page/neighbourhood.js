// One state, with the states that lead to it on its left, and those that it leads to on its right.
import { CHARACTER_WIDTH, scaling } from "./drawing.js";
import { item, shape } from "./elements.js";
import { isConflict, isKernel } from "./grammar.js";
import { LINE, aroundDot, drawArrow, drawBox, drawLine, sizeOfBox, titleOfState } from "./state_boxes.js";

const MOST_ITEMS = 12;
const MOST_NEIGHBOURS = 6;

/** @typedef {import("./state_boxes.js").BoxLine} BoxLine */
/** @typedef {{state: number, symbol: number, isTaken: boolean}} Neighbour */
/**
 * @typedef {object} Neighbourhood
 * @property {import("./grammar_links.js").GrammarLinks} links
 * @property {State} state
 * @property {import("./parse_stepper.js").Moment | undefined} moment if the parser is in that state
 * @property {Set<string>} whole the lists that are not cut short: "items", "before" and "after"
 * @property {(list: string) => void} toggle
 * @property {(state: number) => void} visit
 */

/**
 * The start of a list, and a line that opens the rest or closes it again.
 * @template T
 * @param {T[]} all
 * @param {{name: string, most: number, noun: string}} list
 * @param {Neighbourhood} it
 */
function cutShort(all, { name, most, noun }, { whole, toggle }) {
  if (all.length <= most + 1) return { shown: all, more: [] };
  const text = whole.has(name) ? `▴ fewer ${noun}` : `▾ ${all.length - most} more ${noun}`;
  return { shown: whole.has(name) ? all : all.slice(0, most), more: [{ text, style: "more", key: name, act: () => toggle(name) }] };
}

/**
 * @param {Neighbourhood} it
 * @returns {BoxLine[]}
 */
function linesOfState(it) {
  const { links, state, moment } = it;
  const { grammar } = links;
  const deciding = moment ? grammar.decidingItems(moment.move) : [];
  const [itemWidth, setWidth] = it.whole.has("items") ? [Infinity, Infinity] : [44, 14];
  const ranked = state.items.map((each) => {
    const rank = deciding.includes(each) ? 0 : isKernel(each) ? 1 : 2;
    const lookaheads = grammar.lookaheadsOf(each);
    const text = aroundDot(grammar.itemText(each), itemWidth) + (lookaheads ? `  [${aroundDot(lookaheads, setWidth)}]` : "");
    return { rank, text, style: ["deciding", "", "faint"][rank], key: `item ${each[0]} ${each[1]}`, act: () => links.followRule(each[0]) };
  }).sort((a, b) => a.rank - b.rank);
  const { shown, more } = cutShort(ranked, { name: "items", most: MOST_ITEMS, noun: "items" }, it);
  const conflicts = state.cells.filter(isConflict).map(([symbol]) => symbol);
  const conflict = {
    text: `conflict on ${aroundDot(conflicts.map((symbol) => grammar.nameOf(symbol)).join(" "), 30)}`, style: "conflict", key: "conflict",
    act: () => links.host.open({ tab: "table", at: { state: state.number, symbol: conflicts[0] } }),
  };
  return [{ text: titleOfState(state), style: "title" }, ...shown, ...more, ...(conflicts.length > 0 ? [conflict] : [])];
}

/**
 * @param {Neighbourhood} it
 * @returns {Neighbour[][]}
 */
function neighboursOf({ links: { grammar }, state: { number, cells }, moment }) {
  const below = moment?.entries.length ? moment.entries.at(-2)?.state ?? 0 : -1;
  const before = [];
  for (const other of grammar.data.states) {
    const cell = other.cells.find((each) => each[2] === number);
    if (cell) before.push({ state: other.number, symbol: cell[0], isTaken: other.number === below });
  }
  const taken = moment?.move.kind === "shift" || moment?.move.kind === "shiftError" ? moment.move.target : -1;
  const after = cells.filter(([, , target]) => target >= 0).map(([symbol, , state]) => ({ state, symbol, isTaken: state === taken }));
  return [before, after].map((list) => list.sort((a, b) => Number(b.isTaken) - Number(a.isTaken)));
}

/** @param {Neighbourhood} it */
export function drawNeighbourhood(it) {
  const { grammar } = it.links;
  const centre = linesOfState(it);
  const [before, after] = neighboursOf(it).map((all, side) => {
    const name = ["before", "after"][side];
    const { shown, more } = cutShort(all, { name, most: MOST_NEIGHBOURS, noun: "states" }, it);
    const boxes = shown.map((each) => {
      const [kernel] = side === 1 ? grammar.kernelOf(each.state) : [];
      const lines = [{ text: kernel ? `${each.state}: ${aroundDot(grammar.itemText(kernel), 24)}` : String(each.state) }];
      return { ...each, lines, label: aroundDot(grammar.nameOf(each.symbol), 14) };
    });
    const width = Math.max(0, ...boxes.map(({ lines }) => sizeOfBox(lines).width));
    const gap = boxes.length > 0 ? 52 + Math.max(...boxes.map(({ label }) => label.length)) * CHARACTER_WIDTH : 0;
    return { name, boxes, width, gap: Math.max(gap, more.length > 0 ? sizeOfBox(more).width - width : 0), more };
  });
  const size = sizeOfBox(centre);
  const row = 2.1 * LINE;
  const left = before.width + before.gap;
  const right = left + size.width + after.gap;
  const width = right + after.width;
  const height = Math.max(size.height, ...[before, after].map(({ boxes, more }) => (boxes.length + more.length) * row));
  const svg = shape("svg", { viewBox: `-2 -8 ${width + 4} ${height + 16}`, role: "group", "aria-label": `State ${it.state.number}` },
    drawBox(centre, left, (height - size.height) / 2, "here"));

  for (const side of [before, after]) {
    const top = (height - (side.boxes.length + side.more.length) * row) / 2;
    side.boxes.forEach(({ state, lines, label, isTaken }, i) => {
      const y = top + (i + 0.5) * row;
      const box = sizeOfBox(lines);
      const group = drawBox(lines, side === before ? before.width - box.width : right, y - box.height / 2, isTaken ? "state current" : "state leaf");
      svg.append(side === before ? drawArrow([before.width, y], [left, height / 2], isTaken)
        : drawArrow([left + size.width, height / 2], [right, y], isTaken), item(group, `${side.name} ${i}`, () => it.visit(state)));
      // All the arrows into a state have one symbol.
      if (side === after) svg.append(shape("text", { x: right - after.gap + 38, y: y - 11 }, label));
      if (side === before && i === 0) svg.append(shape("text", { x: before.width + 38, y: height / 2 - 13 }, label));
    });
    for (const line of side.more) svg.append(drawLine(line, side === before ? 0 : right, top + (side.boxes.length + 0.5) * row));
  }
  return { svg, ...scaling(svg, width, height) };
}
