import { shortened } from "./words.js";

const NEWLINE = 10;

export class SourceFile {
  #decoder = new TextDecoder("utf-8", { ignoreBOM: true });

  /** @param {PageFile} file */
  constructor({ name, span, text, wasCut }) {
    this.name = name;
    this.shortName = name.slice(name.lastIndexOf("/") + 1);
    this.span = span;
    this.text = text;
    this.wasCut = wasCut;
    this.bytes = new TextEncoder().encode(text);
    /** The offset after the text that the page holds. */
    this.end = span[0] + this.bytes.length;
    this.lineStarts = [span[0]];
    this.bytes.forEach((byte, index) => {
      if (byte === NEWLINE && index + 1 < this.bytes.length) this.lineStarts.push(span[0] + index + 1);
    });
  }

  /** @param {Span} span */
  holds([begin]) {
    return this.span[0] <= begin && begin <= this.span[1];
  }

  /** @param {Span} span */
  textOf([begin, end]) {
    return this.#decoder.decode(this.bytes.subarray(begin - this.span[0], end - this.span[0]));
  }

  /** It counts from 1. @param {number} offset */
  lineAt(offset) {
    let [low, high] = [0, this.lineStarts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** The texts that spans point into. */
export class SourceFiles {
  /** @param {PageFile[]} files */
  constructor(files) {
    this.all = files.map((file) => new SourceFile(file));
  }

  /** Nothing if the place lies in a part that was cut. @param {Span} span */
  #holding(span) {
    return this.all.find((file) => file.holds(span) && span[0] <= file.end);
  }

  /**
   * The text on one line.
   * @param {Span} span
   * @param {number} most characters
   */
  excerpt(span, most) {
    const text = this.#holding(span)?.textOf([span[0], Math.min(span[1], span[0] + 200)]) ?? "";
    return shortened(text.replace(/\s+/g, " ").trim(), most);
  }

  /** "line 12" @param {Span} span */
  lineOf(span) {
    const file = this.#holding(span);
    return file ? `line ${file.lineAt(span[0])}` : "";
  }

  /** "calc.y:12" @param {Span} span */
  locationOf(span) {
    const file = this.#holding(span);
    return file ? `${file.shortName}:${file.lineAt(span[0])}` : "";
  }
}
