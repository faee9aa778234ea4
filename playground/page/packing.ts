// Bytes as short text: gzip, and then base64 with the letters that an address allows.

/** It throws if the text is damaged, or holds more than `most` bytes. */
export async function gunzipped(base64: string, most = Infinity): Promise<Uint8Array> {
  const letters = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
  const packed = new Uint8Array(letters.length);
  for (let i = 0; i < letters.length; i++) packed[i] = letters.charCodeAt(i);
  const counting = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      if ((most -= chunk.length) < 0) throw new RangeError("too large");
      stream.enqueue(chunk);
    },
  });
  return bytesOf(streamOf(packed).pipeThrough(new DecompressionStream("gzip")).pipeThrough(counting));
}

export async function gzipped(bytes: Uint8Array): Promise<string> {
  const packed = await bytesOf(streamOf(bytes).pipeThrough(new CompressionStream("gzip")));
  const letters = Array.from(packed, (byte) => String.fromCharCode(byte)).join("");
  return btoa(letters).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array> {
  return new ReadableStream({ start: (stream) => (stream.enqueue(bytes), stream.close()) });
}

async function bytesOf(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
