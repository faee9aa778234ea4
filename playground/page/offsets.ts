/** What the engine leaves out at the start of a text: see support/decoder.cpp. */
const SKIPPED = /^\uFEFF?(#!.*)?/;

/** The engine counts the bytes of UTF-8, and the editor the units of UTF-16. This leads from the first to the second. */
export function indexerOf(text: string): (byteOffset: number) => number {
  const start = SKIPPED.exec(text)?.[0].length ?? 0;
  if (!/[\u0080-\uFFFF]/.test(text)) return (offset) => Math.min(start + offset, text.length);
  const indices: number[] = [];
  for (let index = start; index < text.length; ) {
    const code = text.codePointAt(index) ?? 0;
    const bytes = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (let i = 0; i < bytes; i++) indices.push(index);
    index += bytes === 4 ? 2 : 1;
  }
  return (offset) => indices[offset] ?? text.length;
}
