/* global data, element, drawTrees, STILL */
/* exported conflictView, checkView */

/**
 * What has been read is dark, and what is to come is faint.
 * @param {string} input
 */
function drawSentence(input) {
  const dot = input.indexOf("•");
  return element("pre", { class: "sentence" }, input.slice(0, dot), element("mark", {}, "•"), element("span", {}, input.slice(dot + 1)));
}

/**
 * @param {HTMLElement} root
 * @param {ConflictReport} it
 * @param {(Node | string)[]} chooser
 */
function drawConflict(root, it, chooser) {
  const isOneInput = it.sides[0].input === it.sides[1].input;
  const panels = it.sides.map(() => element("div", { class: "panel grows", tabindex: "0" }));
  root.replaceChildren(
    element("div", { class: "heading" }, element("strong", { id: "conflict-title" }, it.message), `${it.file}:${it.line}`, ...chooser),
    element("div", {}, `${it.situation} ${it.consequence}`),
    isOneInput && it.sides[0].input ? drawSentence(it.sides[0].input) : "",
    element("div", { class: "pair" }, ...it.sides.map(({ action, item, input }, i) =>
      element("div", { class: "side" },
        element("h3", {}, action, element("span", {}, i === 0 ? "Bison's choice" : "the other way")),
        element("pre", {}, item), isOneInput ? "" : drawSentence(input), panels[i]))),
    element("div", { id: "cure", class: "action cure", tabindex: "0" },
      element("p", {}, element("b", {}, "Cure. "), it.cure), element("pre", {}, it.declarations.join("\n"))));
  const drawings = it.sides.map(({ nodes }) => drawTrees(nodes));
  const scale = Math.min(...drawings.map(({ fitting }, i) => fitting(panels[i], 1.9)));
  drawings.forEach(({ svg, scaleTo }, i) => {
    scaleTo(scale);
    panels[i].append(it.sides[i].nodes.length > 0 ? svg : "We found no tree for this side.");
  });
}

/**
 * Its steps are the groups of conflicts.
 * @param {HTMLElement} root
 * @param {ConflictReport[]} all
 * @param {(step: number) => void} goTo
 * @returns {View}
 */
function conflictView(root, all, goTo) {
  const list = /** @type {HTMLSelectElement} */ (element("select", { "aria-label": "Conflict" },
    ...all.map(({ message, line }) => element("option", {}, `line ${line}: ${message}`))));
  list.addEventListener("change", () => goTo(list.selectedIndex));

  /** @param {number} index */
  function show(index) {
    list.selectedIndex = index;
    drawConflict(root, all[index], all.length > 1 ? [list] : []);
  }

  return { steps: all.length, show, notice: "", isStill: all.length === 1 };
}

/**
 * @param {HTMLElement} root
 * @returns {View}
 */
function checkView(root) {
  const messages = (data.findings?.messages ?? []).map(({ kind, headline, places }) =>
    element("pre", { class: `message ${kind}` }, element("strong", {}, headline), places));
  root.append(element("div", { id: "check", class: "panel grows", tabindex: "0" },
    ...(messages.length > 0 ? messages : ["There is no warning."])));
  return STILL;
}
