/* global grammar, states, element, shape, scaling, parseStepper, isDeciding, STILL */
/* exported automatonView */
// One state, with the states that lead to it on its left, and those that it leads to on its right.

const LETTER = 9.1;
const LINE = 20;
const PADDING = 8;
const MOST_ITEMS = 12;
const MOST_NEIGHBOURS = 6;

/** @typedef {{text: string, style?: string}} BoxLine */
/** @typedef {{state: number, symbol: number, isTaken: boolean}} Neighbour */

/**
 * Keeps the part around an item's dot.
 * @param {string} text
 * @param {number} most
 */
function shorten(text, most) {
  if (text.length <= most) return text;
  const start = Math.max(0, Math.min(text.indexOf("•") - Math.floor(most / 2), text.length - most));
  return `${start > 0 ? "…" : ""}${text.slice(start, start + most)}${start + most < text.length ? "…" : ""}`;
}

/** @param {BoxLine[]} lines */
function sizeOfBox(lines) {
  return {
    width: Math.max(...lines.map(({ text }) => text.length)) * LETTER + 2 * PADDING,
    height: lines.length * LINE + PADDING,
  };
}

/**
 * @param {BoxLine[]} lines
 * @param {number} x
 * @param {number} y
 * @param {string} style
 */
function drawBox(lines, x, y, style) {
  return shape("g", { class: style, transform: `translate(${x} ${y})` },
    shape("rect", { ...sizeOfBox(lines), rx: 8 }),
    ...lines.map((line, i) => shape("text", { x: PADDING, y: (i + 0.7) * LINE, class: line.style ?? "" }, line.text)));
}

/**
 * @param {State} state
 * @param {ParseStep | null} step
 * @returns {BoxLine[]}
 */
function linesOfState({ number, items, cells }, step) {
  const ranked = items.map(([text, isKernel, lookaheads]) => {
    const rank = step && isDeciding(step, text) ? 0 : isKernel ? 1 : 2;
    const shown = shorten(text, 44) + (lookaheads ? `  [${shorten(lookaheads, 14)}]` : "");
    return { rank, text: shown, style: ["deciding", "", "faint"][rank] };
  }).sort((a, b) => a.rank - b.rank);
  const conflicts = cells.filter(([, text]) => text.includes("/")).map(([symbol]) => grammar.symbols[symbol]);
  return [
    { text: `State ${number}`, style: "title" },
    ...ranked.slice(0, MOST_ITEMS),
    ...(ranked.length > MOST_ITEMS ? [{ text: `and ${ranked.length - MOST_ITEMS} more items`, style: "faint" }] : []),
    ...(conflicts.length > 0 ? [{ text: `conflict on ${shorten(conflicts.join(" "), 30)}`, style: "conflict" }] : []),
  ];
}

/**
 * @param {State} state
 * @param {Moment | null} moment
 * @returns {Neighbour[][]}
 */
function neighboursOf({ number, cells }, moment) {
  const below = moment?.phrases.length ? moment.phrases.at(-2)?.state ?? 0 : -1;
  const before = grammar.states.flatMap((other) => other.cells.filter(([, , target]) => target === number)
    .map(([symbol]) => ({ state: other.number, symbol, isTaken: other.number === below })));
  const shifts = moment?.step.action.includes("shift");
  const after = cells.filter(([, , target]) => target >= 0)
    .map(([symbol, , state]) => ({ state, symbol, isTaken: Boolean(shifts) && state === moment?.step.target }));
  return [before, after].map((list) => list.sort((a, b) => Number(b.isTaken) - Number(a.isTaken)));
}

/**
 * @param {number[]} from
 * @param {number[]} to
 * @param {boolean} isTaken
 */
function drawArrow([x1, y1], [x2, y2], isTaken) {
  const bend = x1 + Math.min(18, (x2 - x1) / 2);
  const d = `M${x1} ${y1} C${bend} ${y1} ${bend} ${y2} ${2 * bend - x1} ${y2} H${x2} m-8 -5 l8 5 l-8 5`;
  return shape("path", { d, class: isTaken ? "taken" : "" });
}

/**
 * @param {State} state
 * @param {Moment | null} moment
 * @param {(state: number) => void} visit
 */
function drawNeighbourhood(state, moment, visit) {
  const centre = linesOfState(state, moment?.step ?? null);
  const [before, after] = neighboursOf(state, moment).map((all, side) => {
    const boxes = all.slice(0, MOST_NEIGHBOURS).map((it) => {
      const kernel = side === 1 ? states.get(it.state)?.items.find(([, isKernel]) => isKernel)?.[0] : undefined;
      const lines = [{ text: kernel ? `${it.state}: ${shorten(kernel, 24)}` : String(it.state) }];
      return { ...it, lines, label: shorten(grammar.symbols[it.symbol], 14) };
    });
    const width = Math.max(0, ...boxes.map(({ lines }) => sizeOfBox(lines).width));
    const gap = boxes.length > 0 ? 52 + Math.max(...boxes.map(({ label }) => label.length)) * LETTER : 0;
    return { boxes, width, gap, more: all.length - boxes.length };
  });
  const size = sizeOfBox(centre);
  const row = 2.1 * LINE;
  const left = before.width + before.gap;
  const right = left + size.width + after.gap;
  const width = right + after.width;
  const height = Math.max(size.height, ...[before, after].map(({ boxes, more }) => (boxes.length + (more ? 1 : 0)) * row));
  const svg = shape("svg", { viewBox: `-2 -8 ${width + 4} ${height + 16}`, role: "group", "aria-label": "Automaton" },
    drawBox(centre, left, (height - size.height) / 2, "here"));

  for (const side of [before, after]) {
    const top = (height - (side.boxes.length + (side.more ? 1 : 0)) * row) / 2;
    side.boxes.forEach(({ state: number, lines, label, isTaken }, i) => {
      const y = top + (i + 0.5) * row;
      const box = sizeOfBox(lines);
      const x = side === before ? before.width - box.width : right;
      const group = drawBox(lines, x, y - box.height / 2, isTaken ? "state current" : "state leaf");
      group.setAttribute("tabindex", "0");
      group.addEventListener("click", () => visit(number));
      group.addEventListener("keydown", (event) => event.key === "Enter" && visit(number));
      svg.append(side === before ? drawArrow([before.width, y], [left, height / 2], isTaken)
        : drawArrow([left + size.width, height / 2], [right, y], isTaken), group);
      // All the arrows into a state have one symbol.
      if (side === after) svg.append(shape("text", { x: right - after.gap + 38, y: y - 11 }, label));
      if (side === before && i === 0) svg.append(shape("text", { x: before.width + 38, y: height / 2 - 13 }, label));
    });
    const y = top + (side.boxes.length + 0.5) * row;
    if (side.more) svg.append(shape("text", { x: side === before ? 0 : right, y, class: "faint" }, `+${side.more} more`));
  }
  return { svg, ...scaling(svg, width, height) };
}

/**
 * @param {HTMLElement} root
 * @param {Program | undefined} program
 * @returns {View}
 */
function automatonView(root, program) {
  const panel = element("div", { id: "automaton", class: "panel grows", tabindex: "0" });
  const list = /** @type {HTMLSelectElement} */ (element("select", { id: "state", "aria-label": "State" },
    ...grammar.states.map(({ number }) => element("option", {}, String(number)))));
  root.append(panel, element("p", { class: "key" }, "Click a state to look around it, or choose one: ", list));
  list.addEventListener("change", () => draw(Number(list.value), null));

  /**
   * @param {number} number
   * @param {Moment | null} moment
   */
  function draw(number, moment) {
    const state = states.get(number);
    if (!state) return;
    list.value = String(number);
    const { svg, scaleTo, fitting } = drawNeighbourhood(state, moment, (other) => draw(other, null));
    scaleTo(fitting(panel));
    panel.replaceChildren(svg);
  }

  if (program?.parse.length) return parseStepper(root, program, (moment) => draw(moment.step.state, moment));
  return { ...STILL, show: () => draw(0, null) };
}
