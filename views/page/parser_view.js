/* global data, element, textOf, markSource, drawTrees, layOut */
/* exported parserView */

const MOST_CHIPS = 30;
const MOST_TREES = 7;

/**
 * The top of the stack before each step.
 * @param {Program} program
 */
function replay({ parse, tokens }) {
  /** @type {Phrase | null} */
  let top = null;
  return parse.map((step) => {
    const before = top;
    const parts = [];
    for (let i = 0; i < step.popped && top; i++, top = top.below) parts.unshift(top);
    if (!step.pushed) return before;
    const next = tokens[step.token].span;
    const isToken = step.action === "shift";
    /** @type {Span} */
    let span = isToken ? next : [next[0], next[0]];
    if (parts.length > 0) span = [parts[0].span[0], parts[parts.length - 1].span[1]];
    top = { symbol: step.pushed, state: step.target, span, parts: isToken ? null : parts, below: top };
    return before;
  });
}

/**
 * @param {Span} span
 * @param {number} most
 */
function excerpt([begin, end], most) {
  const text = [...textOf([begin, Math.min(end, begin + 200)]).replace(/\s+/g, " ").trim()];
  return text.length > most ? `${text.slice(0, most - 1).join("")}…` : text.join("");
}

/**
 * The trees in preorder, down to a depth. A part that is not drawn shows as its text.
 * @param {Phrase[]} trees
 * @param {number} handle how many trees the step is about to reduce
 * @param {(index: number) => number} depthOf
 */
function flatten(trees, handle, depthOf) {
  /** @type {TreeNode[]} */
  const nodes = [];
  /** @type {(phrase: Phrase, depth: number, limit: number, style?: string) => void} */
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
 * @param {Phrase[]} trees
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
 * @param {Program} program
 * @param {ParseStep} step
 */
function describeAction(program, step) {
  if (step.action === "error") {
    const why = [step.reason, program.error?.headline].filter(Boolean).join(". ");
    return { style: "failed", why };
  }
  if (step.reason) return { style: "decided", why: `Precedence decides: ${step.reason}.` };
  if (step.action === "shift") return { style: "", why: "The next token moves onto the stack." };
  if (step.action === "accept") return { style: "", why: "The whole input is one program." };
  if (step.action.startsWith("recover")) return { style: "failed", why: "The error rule is at work." };
  const parts = step.popped === 1 ? "The top symbol becomes" : `The top ${step.popped} symbols become`;
  return { style: "", why: step.popped ? `${parts} ${step.pushed}.` : `An empty ${step.pushed} begins.` };
}

/**
 * @param {HTMLElement} root
 * @param {Program} program
 * @returns {View}
 */
function parserView(root, program) {
  const tops = replay(program);
  const action = element("div", { id: "action", "aria-live": "polite" });
  const stack = element("div", { id: "stack", class: "panel chips" });
  const input = element("div", { id: "input", class: "panel chips" });
  const forest = element("div", { id: "forest", class: "panel grows", tabindex: "0" });
  const state = element("h2");
  const items = element("div", { id: "items", class: "panel", tabindex: "0" });
  root.append(
    action,
    element("div", { class: "columns" },
      element("div", {}, element("h2", {}, "Stack, with states"), stack),
      element("div", {}, element("h2", {}, "Rest of the input"), input)),
    element("h2", {}, "Trees on the stack"), forest, state, items);

  /** @param {number} index */
  function show(index) {
    const step = program.parse[index];
    const phrases = [];
    let below = tops[index];
    for (; below && phrases.length < MOST_CHIPS; below = below.below) phrases.unshift(below);
    const handle = phrases.slice(phrases.length - step.popped);

    const { style, why } = describeAction(program, step);
    action.className = `action ${style}`;
    action.replaceChildren(element("strong", {}, step.action), why);

    stack.replaceChildren(below ? "…" : "", ...phrases.map((phrase) =>
      element("span", { class: handle.includes(phrase) ? "chip current" : "chip" },
        element("span", {}, phrase.symbol), element("sub", {}, String(phrase.state)))));
    stack.scrollLeft = stack.scrollWidth;

    input.replaceChildren(...program.tokens.slice(step.token, step.token + MOST_CHIPS).map((token, i) =>
      element("span", { class: i === 0 && handle.length === 0 ? "chip current" : "chip", title: token.kind },
        excerpt(token.span, 14) || token.kind)));

    state.textContent = `Items of state ${step.state}`;
    const decides = (/** @type {string} */ item) =>
      `reduce ${item}` === `${step.action.replace(/ ε$/, "")} •` ||
      (step.action === "shift" && `${item} `.includes(`• ${step.pushed} `)) ||
      (step.reason !== "" && item.endsWith("•"));
    const all = data.states[step.state];
    items.replaceChildren(element("div", {},
      ...all.filter(decides).map((item) => element("pre", { class: "deciding" }, item)),
      ...all.filter((item) => !decides(item)).map((item) => element("pre", {}, item))));

    drawForest(forest, phrases.slice(-Math.max(MOST_TREES, step.popped)), step.popped);
    if (handle.length > 0) {
      markSource([handle[0].span[0], handle[handle.length - 1].span[1]]);
    } else {
      markSource(program.tokens[step.token].span, step.action === "error");
    }
  }

  const steps = program.parse.length;
  return { steps, show, notice: program.parseWasCut ? `This view was cut after ${steps} steps.` : "" };
}
