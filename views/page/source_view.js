import { button, element, fill, panel, reveal } from "./elements.js";

/** @typedef {import("./files.js").SourceFile} SourceFile */

// A step redraws only the blocks that its marks touch, so a long file costs no more than a short one.
const BLOCK_LINES = 100;

/** Shows one file at a time, with marks. */
export class SourceView {
  #choices = element("div", { id: "files", class: "options", tabindex: -1 });
  #text = element("pre", { id: "source" });
  #listing = panel("Source", { id: "listing" }, this.#text);
  #notice = element("p", { class: "notice", hidden: "" }, "The page holds only the start of this file.");
  root = element("div", { id: "source-view" }, this.#choices, this.#listing, this.#notice);

  /** @type {SourceFile[]} */
  #files = [];
  /** @type {SourceFile | undefined} */
  #file;
  /** @type {Mark[]} */
  #marks = [];
  /** @type {Set<number>} */
  #markedBlocks = new Set();

  /** @param {import("./files.js").SourceFiles} files */
  update({ all }) {
    this.#files = all;
    this.#marks = [];
    this.#open(all.find(({ name }) => name === this.#file?.name) ?? all[0]);
    // A short input leaves its room to the views.
    this.root.classList.toggle("short", all.length > 0 && longestLineOf(all[0]) < 32);
  }

  /** @param {Mark[]} marks */
  mark(marks) {
    this.#marks = marks;
    const staysOpen = marks.length === 0 || marks.some(({ span }) => this.#file?.holds(span));
    const wanted = staysOpen ? undefined : this.#files.find((file) => file.holds(marks[0].span));
    if (wanted) this.#open(wanted);
    else this.#drawMarks();
  }

  /** @param {SourceFile | undefined} file */
  #open(file) {
    this.#file = file;
    const choices = this.#files.map((each) =>
      button(() => this.#open(each), { "aria-current": String(each === file), "data-key": each.name, title: each.name }, each.shortName));
    fill(this.#choices, ...(choices.length > 1 ? choices : []));
    this.#notice.hidden = !file?.wasCut;
    this.#markedBlocks.clear();
    if (!file) return fill(this.#text);
    const lines = file.lineStarts.length;
    this.#text.style.setProperty("--gutter", `${lines > 1 ? String(lines).length + 1.5 : 0}ch`);
    this.#listing.style.setProperty("--columns", String(longestLineOf(file)));
    fill(this.#text, ...Array.from({ length: Math.ceil(lines / BLOCK_LINES) }, (_, block) => drawBlock(file, block, [])));
    this.#drawMarks();
  }

  #drawMarks() {
    const file = this.#file;
    if (!file) return;
    const marks = this.#marks.filter(({ span }) => file.holds(span) && span[0] <= file.end);
    const blockAt = (/** @type {number} */ offset) => Math.floor((file.lineAt(offset) - 1) / BLOCK_LINES);
    const stale = this.#markedBlocks;
    this.#markedBlocks = new Set();
    for (const { span: [begin, end] } of marks) {
      for (let block = blockAt(begin); block <= blockAt(end); block++) this.#markedBlocks.add(block);
    }
    for (const block of new Set([...stale, ...this.#markedBlocks])) {
      this.#text.children[block].replaceWith(drawBlock(file, block, marks));
    }
    reveal(this.#listing, this.#text.querySelector("mark:not(.other)") ?? this.#text.querySelector("mark"));
  }
}

/** @param {SourceFile} file */
function longestLineOf({ lineStarts, end }) {
  return lineStarts.reduce((most, start, line) => Math.max(most, (lineStarts[line + 1] ?? end) - start), 0);
}

/**
 * Line numbers are empty elements, so they are not copied with the text.
 * @param {SourceFile} file
 * @param {Span} span
 */
function numberedText(file, [begin, end]) {
  const piece = document.createDocumentFragment();
  for (let [at, line] = [begin, file.lineAt(begin)]; at < end; line++) {
    const next = Math.min(end, file.lineStarts[line] ?? end);
    if (at === file.lineStarts[line - 1] && file.lineStarts.length > 1) piece.append(element("i", { "data-line": line }));
    piece.append(file.textOf([at, next]));
    at = next;
  }
  return piece;
}

/**
 * Where marks overlap, the shortest shows.
 * @param {SourceFile} file
 * @param {number} block
 * @param {Mark[]} marks
 */
function drawBlock(file, block, marks) {
  const [begin, next] = [file.lineStarts[block * BLOCK_LINES], file.lineStarts[(block + 1) * BLOCK_LINES]];
  const end = next ?? file.end;
  const inner = marks.flatMap(({ span }) => span).filter((offset) => begin < offset && offset < end);
  const edges = [...new Set([begin, ...inner, end])].sort((a, b) => a - b);
  const byLength = [...marks].sort((a, b) => a.span[1] - a.span[0] - (b.span[1] - b.span[0]));
  const made = element("span", { class: "block" });
  edges.forEach((at, index) => {
    const empty = byLength.find(({ span }) => span[0] === at && span[1] === at && at !== next);
    if (empty) made.append(element("mark", { class: empty.style ?? "" }));
    if (at === end) return;
    const text = numberedText(file, [at, edges[index + 1]]);
    const mark = byLength.find(({ span }) => span[0] <= at && at < span[1]);
    made.append(mark ? element("mark", { class: mark.style ?? "" }, text) : text);
  });
  return made;
}
