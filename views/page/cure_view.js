import { button, element, fill, panel } from "./elements.js";

/**
 * The lines that go are red, and those that come are green. Each also has its sign.
 * @param {string} text
 */
function drawChanges(text) {
  const styleOf = (/** @type {string} */ line) => (/^(---|\+\+\+) /.test(line) ? "" : line[0] === "+" ? "added" : line[0] === "-" ? "removed" : "");
  return element("pre", { class: "changes" }, ...text.split(/(?<=\n)/).map((line) => element("span", { class: styleOf(line) }, line)));
}

/**
 * @param {Host} host
 * @param {Edit[]} edits
 * @param {string} title
 */
function applyButton(host, edits, title) {
  return host.canApply && edits.length > 0 ? button(() => host.apply(edits), { class: "apply primary" }, title) : "";
}

/**
 * The parts of one fault's cure, or of its advice if we have no edit.
 * @param {Host} host
 * @param {CureReport} it
 */
export function drawCure(host, { cure, changes, edits }) {
  return [element("p", {}, element("b", {}, edits.length > 0 ? "Cure. " : "Advice. "), cure), changes ? drawChanges(changes) : "", applyButton(host, edits, "Apply")];
}

/** All the cures, as the diff that --fix prints. @implements {View} */
export class FixView {
  #heading = element("div", { id: "fix-heading" });
  #panel = panel("The diff", { id: "fix", class: "grows" });
  root = element("div", {}, this.#heading, this.#panel);

  #host;

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
  }

  /** @param {Scene} scene */
  update({ data: { findings } }) {
    const fix = findings?.fix;
    if (!fix?.edits.length) return "We have no edit to offer.";
    const diff = drawChanges(fix.diff);
    const status = element("span", { id: "copied", role: "status" });
    const copy = async () => {
      const isCopied = await navigator.clipboard?.writeText(fix.diff).then(() => true, () => false);
      if (!isCopied) getSelection()?.selectAllChildren(diff);
      status.textContent = isCopied ? "Copied." : "It is selected. Press Ctrl+C to copy it.";
    };
    fill(this.#heading,
      element("p", {}, "All the cures together. We have tried each one. Save this diff, and give it to ", element("code", {}, "patch -p0"), "."),
      button(copy, { id: "copy", "data-key": "copy" }, "Copy"), applyButton(this.#host, fix.edits, "Apply all"), status);
    fill(this.#panel, ...fix.notes.map((note) => element("p", { class: "notice" }, note)), diff);
    return { count: 1 };
  }

  show() {
    this.#host.mark();
  }
}
