/* global grammar, element, excerpt, markSource */
/* exported parseStepper, isDeciding */
// What the Parser, Automaton and Table tabs have in common: the steps of the parse.

const MOST_CHIPS = 30;

/**
 * The top of the stack before each step.
 * @param {Program} program
 */
function replay({ parse, tokens }) {
  /** @type {ParseNode | null} */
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
 * @param {Program} program
 * @param {ParseStep} step
 */
function describeAction(program, step) {
  if (step.action === "error") {
    const why = [step.reason, program.error?.headline].filter(Boolean).join(". ");
    return { style: "failed", why };
  }
  if (step.reason.startsWith("a conflict")) return { style: "decided", why: `This is ${step.reason}.` };
  if (step.reason) return { style: "decided", why: `Precedence decides: ${step.reason}.` };
  if (step.action === "shift") return { style: "", why: "The next token moves onto the stack." };
  if (step.action === "accept") return { style: "", why: "The whole input is one program." };
  if (step.action.startsWith("recover")) return { style: "failed", why: "The parser is recovering from an error." };
  const parts = step.popped === 1 ? "The top symbol becomes" : `The top ${step.popped} symbols become`;
  return { style: "", why: step.popped ? `${parts} ${step.pushed}.` : `An empty ${step.pushed} begins.` };
}

/**
 * Whether the step acts on this item.
 * @param {ParseStep} step
 * @param {string} item
 */
function isDeciding(step, item) {
  return `reduce ${item}` === `${step.action.replace(/ ε$/, "")} •` ||
    (step.action === "shift" && `${item} `.includes(`• ${step.pushed} `)) ||
    (step.reason !== "" && item.endsWith("•"));
}

/**
 * Adds the action, the stack and the input to the root.
 * @param {HTMLElement} root
 * @param {Program} program
 * @param {(moment: Moment) => void} showMore
 * @returns {View}
 */
function parseStepper(root, program, showMore) {
  const tops = replay(program);
  const action = element("div", { id: "action", "aria-live": "polite" });
  const stack = element("div", { id: "stack", class: "panel chips" });
  const input = element("div", { id: "input", class: "panel chips" });
  root.prepend(
    action,
    element("div", { class: "columns" },
      element("div", {}, element("h2", {}, "Stack, with states"), stack),
      element("div", {}, element("h2", {}, "Rest of the input"), input)));

  /** @param {number} index */
  function show(index) {
    const step = program.parse[index];
    const phrases = [];
    let below = tops[index];
    for (; below && phrases.length < Math.max(MOST_CHIPS, step.popped + 1); below = below.below) phrases.unshift(below);
    const handle = phrases.slice(phrases.length - step.popped);

    const { style, why } = describeAction(program, step);
    action.className = `action ${style}`;
    action.replaceChildren(element("strong", {}, step.action), why);

    stack.replaceChildren(below ? "…" : "", ...phrases.map((phrase) =>
      element("span", { class: handle.includes(phrase) ? "chip current" : "chip" },
        element("span", {}, phrase.symbol), element("sub", {}, String(phrase.state)))));
    stack.scrollLeft = stack.scrollWidth;

    input.replaceChildren(...program.tokens.slice(step.token, step.token + MOST_CHIPS).map((token, i) =>
      element("span", { class: i === 0 && handle.length === 0 ? "chip current" : "chip", title: grammar.symbols[token.symbol] },
        excerpt(token.span, 14) || grammar.symbols[token.symbol])));

    showMore({ step, phrases, lookahead: program.tokens[step.token].symbol });
    if (handle.length > 0) {
      markSource([handle[0].span[0], handle[handle.length - 1].span[1]]);
    } else {
      markSource(program.tokens[step.token].span, step.action === "error");
    }
  }

  const steps = program.parse.length;
  return { steps, show, notice: program.parseWasCut ? `This view was cut after ${steps} steps.` : "" };
}
