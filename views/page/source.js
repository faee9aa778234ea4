/* global data, byId, element, reveal */
/* exported textOf, excerpt, markSource, numberLines */

const sourceBytes = new TextEncoder().encode(data.source);
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** @param {Span} span */
function textOf([begin, end]) {
  return decoder.decode(sourceBytes.subarray(begin, end));
}

/**
 * @param {Span} span
 * @param {boolean} isError
 */
function markSource([begin, end], isError = false) {
  const mark = element("mark", isError ? { class: "failed" } : {}, textOf([begin, end]));
  byId("source").replaceChildren(textOf([0, begin]), mark, textOf([end, Infinity]));
  reveal(byId("listing"), mark);
}

function numberLines() {
  const lines = data.source.replace(/\n$/, "").split("\n");
  byId("line-numbers").textContent = lines.map((_, index) => index + 1).join("\n");
  byId("line-numbers").hidden = lines.length === 1;
  byId("source").textContent = data.source;
  const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  byId("listing").style.setProperty("--columns", String(longest));
  // A short input leaves its room to the views.
  if (longest < 32) document.documentElement.style.setProperty("--source-share", "2fr");
}

/**
 * @param {Span} span
 * @param {number} most
 */
function excerpt([begin, end], most) {
  const text = [...textOf([begin, Math.min(end, begin + 200)]).replace(/\s+/g, " ").trim()];
  return text.length > most ? `${text.slice(0, most - 1).join("")}…` : text.join("");
}
