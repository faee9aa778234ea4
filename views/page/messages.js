import { element, link, panel } from "./elements.js";
import { counted } from "./words.js";

/**
 * Text as the terminal shows it, with a link for each place.
 * @param {LinkedText} pieces
 * @param {Host} host
 * @param {string} [headline] a line that holds this is red
 */
export function linkedText(pieces, host, headline) {
  return pieces.flatMap(({ text, link: span }) => span ? [link(text, () => host.follow(span))] : styledLines(text, headline));
}

/**
 * @param {string} text
 * @param {string} [headline]
 */
export function styledLines(text, headline) {
  return text.split(/(?<=\n)/).map((line) => {
    // A quoted line of the source must not wrap, or its carets would point at something else.
    const style = /^ +\d* \| /.test(line) ? "quoted" : headline && line.includes(headline) ? "failed" : "";
    return element("span", { class: style }, line);
  });
}

/**
 * @param {Message} message
 * @param {Host} host
 */
export function messagePanel({ headline, places }, host) {
  return panel("Message", { id: "message", "data-key": "message" },
    element("pre", {}, element("b", { class: "failed" }, `${headline}\n`), ...linkedText(places, host)));
}

/**
 * Every place of an error.
 * @param {Message} message
 * @returns {Mark[]}
 */
export function marksOf({ span, otherSpans }) {
  return [{ span, style: "failed" }, ...otherSpans.map((other) => /** @type {Mark} */ ({ span: other, style: "other" }))];
}

/** Whether a learner's files cannot be used. @param {PageData} data */
export function isRefused({ findings }) {
  return findings?.messages.some(({ kind }) => kind === "error") ?? false;
}

/**
 * Why there is no program to show.
 * @param {Scene} scene
 */
export function whyNoProgram({ data, grammar }) {
  if (!data.findings) return "The input holds no program.";
  if (isRefused(data)) return "Your files cannot be used as they are. The Check tab says why.";
  return grammar ? "No input was given. On the command line, name a file of input after the grammar, or use -e TEXT." : "A limit was reached before the tables were made.";
}

/**
 * Why a stage of the program has no steps.
 * @param {Scene} scene
 * @param {string} otherwise for a program that has no error
 */
export function whyNoSteps(scene, otherwise) {
  if (!scene.program) return whyNoProgram(scene);
  return scene.program.error ? `The program does not get this far: ${scene.program.error.headline}` : otherwise;
}

/** @param {PageData} data */
export function programsLeftOut(data) {
  return data.programsLeftOut > 0 ? `The page has no room for the steps of ${counted(data.programsLeftOut, "more program")}.` : "";
}
