/* global grammar, element, STILL */
/* exported grammarView */

/**
 * @param {HTMLElement} root
 * @returns {View}
 */
function grammarView(root) {
  const rowOf = (/** @type {string} */ tag, /** @type {string[]} */ texts) =>
    element("tr", {}, ...texts.map((text) => element(tag, {}, text)));
  const sets = element("table", {},
    element("thead", {}, rowOf("th", ["", "nullable", "FIRST", "FOLLOW"])),
    element("tbody", {}, ...grammar.sets.map(({ name, isNullable, first, follow }) =>
      rowOf("td", [name, isNullable ? "yes" : "no", first, follow]))));
  root.append(element("div", { class: "pair" },
    element("div", {}, element("pre", { id: "rules", class: "panel grows", tabindex: "0" }, grammar.description)),
    element("div", {}, element("div", { id: "sets", class: "panel grows", tabindex: "0" }, sets))));
  return STILL;
}
