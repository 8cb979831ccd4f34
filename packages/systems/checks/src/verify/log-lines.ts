import { FileError, utf16Order } from "@scrapyard/text";

const LONGEST_LINE = 1_000_000;
/** Enough to tell UTF-16 that has no byte-order mark. It must be even. */
const SNIFFED_BYTES = 64;

/** A pipe may give a byte at a time, so the first chunks are joined until they show the encoding. */
function* decodeChunks(chunks: Iterable<Uint8Array>): Generator<string> {
  let start = new Uint8Array();
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  const decoderFor = (bytes: Uint8Array): InstanceType<typeof TextDecoder> =>
    new TextDecoder(utf16Order(bytes.subarray(0, SNIFFED_BYTES)) ?? "utf-8");
  for (const chunk of chunks) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    const joined = new Uint8Array(start.length + chunk.length);
    joined.set(start);
    joined.set(chunk, start.length);
    start = joined;
    if (start.length < SNIFFED_BYTES) continue;
    decoder = decoderFor(start);
    yield decoder.decode(start, { stream: true });
  }
  yield decoder ? decoder.decode() : decoderFor(start).decode(start);
}

/**
 * The lines of a log in UTF-8 or UTF-16, with any line ends. It holds one chunk at a time, and throws
 * a `FileError` for a line of more than a million characters.
 */
export function* logLines(chunks: Iterable<Uint8Array>): Generator<string> {
  let rest = "";
  let count = 0;
  let endedInReturn = false;
  for (const decoded of decodeChunks(chunks)) {
    if (decoded === "") continue;
    const text = endedInReturn && decoded[0] === "\n" ? decoded.slice(1) : decoded;
    endedInReturn = decoded.endsWith("\r");
    const lines = text.split(/\r\n|\r|\n/);
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    count += lines.length;
    yield* lines;
    if (rest.length > LONGEST_LINE) {
      throw new FileError(`line ${count + 1} has over a million characters; is this a text log?`);
    }
  }
  if (rest !== "") yield rest;
}
