/* global data, byId, element, reveal */
/* exported textOf, excerpt, shortened, messageLines, lineOf, markSource, showSource */

const sourceBytes = new TextEncoder().encode(data.source);
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const sourceLines = data.source.replace(/\n$/, "").split("\n");
const lineCount = sourceLines.length;

/** @param {Span} span */
function textOf([begin, end]) {
  return decoder.decode(sourceBytes.subarray(begin, end));
}

/** @param {Span} span */
function lineOf([begin]) {
  return textOf([0, begin]).split("\n").length;
}

/**
 * A piece of the source. Its line numbers are empty elements, so they are not copied with it.
 * @param {Span} span
 */
function numbered(span) {
  const first = lineOf(span);
  const piece = document.createDocumentFragment();
  textOf(span).split("\n").forEach((line, index) => {
    if (index > 0) piece.append("\n");
    if (index > 0 && first + index <= lineCount) piece.append(lineNumber(first + index));
    piece.append(line);
  });
  return piece;
}

/** @param {number} line */
function lineNumber(line) {
  return lineCount > 1 ? element("i", { "data-line": String(line) }) : "";
}

/**
 * @param {Span} span
 * @param {boolean} isError
 */
function markSource([begin, end], isError = false) {
  const mark = element("mark", isError ? { class: "failed" } : {}, numbered([begin, end]));
  byId("source").replaceChildren(lineNumber(1), numbered([0, begin]), mark, numbered([end, Infinity]));
  reveal(byId("listing"), mark);
}

function showSource() {
  byId("source").replaceChildren(lineNumber(1), numbered([0, Infinity]));
  byId("source").style.setProperty("--gutter", `${lineCount > 1 ? String(lineCount).length + 1.5 : 0}ch`);
  const longest = sourceLines.reduce((most, line) => Math.max(most, line.length), 0);
  byId("listing").style.setProperty("--columns", String(longest));
  // A short input leaves its room to the views.
  if (longest < 32) document.documentElement.style.setProperty("--source-share", "2fr");
}

/**
 * @param {Span} span
 * @param {number} most
 */
function excerpt([begin, end], most) {
  return shortened(textOf([begin, Math.min(end, begin + 200)]).replace(/\s+/g, " ").trim(), most);
}

/**
 * @param {string} text
 * @param {number} most characters
 */
function shortened(text, most) {
  const characters = [...text];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : text;
}

/**
 * A quoted line of the source does not wrap, or its carets would point at something else.
 * @param {string} text
 * @param {string | undefined} headline
 */
function messageLines(text, headline = undefined) {
  return text.split(/(?<=\n)/).map((line) => {
    const style = /^ +\d* \| /.test(line) ? "quoted" : headline && line.includes(headline) ? "failed" : "";
    return style ? element("span", { class: style }, line) : line;
  });
}
