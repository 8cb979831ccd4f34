import { FileError } from "./files.ts";

/** The bytes are not text in any encoding that {@link decodeText} reads. */
export class NotTextError extends FileError {
  constructor(cause: string) {
    super(`this is not a text file: ${cause}`);
    this.name = "NotTextError";
  }
}

// What Windows-1252 has at 0x80 to 0x9F. Node 20's own decoder returns Latin-1 there instead.
const WINDOWS_1252_HIGH = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const SNIFFED_BYTES = 4096;

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** UTF-16 by its byte-order mark or, as source text is mostly ASCII, by where the zeros lie. */
export function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const length = Math.min(bytes.length, SNIFFED_BYTES);
  const zeros = [0, 0];
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index & 1]++;
  if (bytes.length % 2 !== 0 || Math.max(...zeros) * 6 <= length) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeBytes(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const body = startsWith(bytes, 0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes;
    return new TextDecoder("latin1")
      .decode(body)
      .replace(/[\u0080-\u009f]/g, (char) => WINDOWS_1252_HIGH[char.charCodeAt(0) - 0x80]);
  }
}

/** Control characters other than tab to carriage return, Ctrl-Z and escape. */
function isBinaryCode(code: number): boolean {
  return code < 0x09 || (code > 0x0d && code < 0x20 && code !== 0x1a && code !== 0x1b);
}

/**
 * Decodes a text file: UTF-8 or UTF-16, with or without a byte-order mark, else Windows-1252.
 * Throws a {@link NotTextError} if it holds control characters that no text editor writes.
 */
export function decodeText(bytes: Uint8Array): string {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw new NotTextError("it is binary or UTF-32 (save it as UTF-8)");
  }
  const text = decodeBytes(bytes);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (isBinaryCode(code)) {
      const line = text.slice(0, index).split(/\r\n|\r|\n/).length;
      const hex = code.toString(16).padStart(2, "0");
      throw new NotTextError(`line ${line} holds the control character 0x${hex}`);
    }
  }
  return text;
}
