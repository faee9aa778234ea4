// Bytes as short text: gzip, and then base64 with the letters that an address allows.

import { joined } from "../host/bytes.ts";

/** It throws if the text is damaged, or holds more than `most` bytes. */
export async function gunzipped(base64: string, most = Infinity): Promise<Uint8Array> {
  const letters = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Uint8Array(letters.length);
  for (let i = 0; i < letters.length; i++) packed[i] = letters.charCodeAt(i);
  return bytesOf(packed, new DecompressionStream("gzip"), most);
}

export async function gzipped(bytes: Uint8Array): Promise<string> {
  const packed = await bytesOf(bytes, new CompressionStream("gzip"), Infinity);
  const letters = Array.from(packed, (byte) => String.fromCharCode(byte)).join("");
  return btoa(letters).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function bytesOf(input: Uint8Array, coder: CompressionStream, most: number): Promise<Uint8Array> {
  const reader = new ReadableStream({ start: (stream) => (stream.enqueue(input), stream.close()) }).pipeThrough<Uint8Array>(coder).getReader();
  const chunks: Uint8Array[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if ((most -= next.value.length) < 0) throw new RangeError("too large");
    chunks.push(next.value);
  }
  return joined(chunks);
}
