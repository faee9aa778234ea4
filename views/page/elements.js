/* exported data, grammar, states, STILL, byId, element, reveal */
// Text reaches the page only as text nodes, so a program can never become markup.

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {PageData} */
const data = JSON.parse(byId("data").textContent ?? "");
/** A page with no grammar has no tab that needs one. */
const grammar = /** @type {Grammar} */ (data.grammar);
const states = new Map(data.grammar?.states.map((state) => [state.number, state]));

/**
 * A tab that has no steps.
 * @type {View}
 */
const STILL = { steps: 1, notice: "", show() {}, isStill: true };

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * Scrolls the panel, and never the whole page, until the start of the target shows.
 * @param {Element} panel
 * @param {Element} target
 */
function reveal(panel, target) {
  const frame = panel.getBoundingClientRect();
  const box = target.getClientRects()[0] ?? frame;
  if (box.top < frame.top || box.bottom > frame.top + panel.clientHeight) {
    panel.scrollTop += box.top - frame.top - frame.height / 2;
  }
  if (box.left < frame.left || Math.min(box.right, box.left + 80) > frame.right) {
    panel.scrollLeft += box.left - frame.left - frame.width / 3;
  }
}
