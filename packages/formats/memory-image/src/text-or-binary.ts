import { decodeText, extensionOf, NotTextError } from "@scrapyard/text";
import { ImageError } from "./image.ts";

/** With no extension, as on standard input, the content alone decides. */
const RAW_EXTENSIONS: readonly string[] = [".bin", ".raw", ".rom", ".img", ""];
const SAMPLE_LENGTH = 4096;

function asciiShare(sample: string): number {
  return sample.replace(/[^\t\n\r -~]/g, "").length / Math.max(1, sample.length);
}

/** A few random bytes often decode as UTF-16 or Windows-1252, but not to lines of ASCII. */
function readsAsText(sample: string): boolean {
  return sample === "" || asciiShare(sample) >= (/[\n\r]/.test(sample) ? 0.2 : 0.8);
}

/** Lines of ASCII with a stray control character, or with the zeros of UTF-32. */
function isDamagedText(bytes: Uint8Array): boolean {
  const sample = String.fromCharCode(...bytes.subarray(0, SAMPLE_LENGTH).filter(Boolean));
  return /[\n\r]/.test(sample) && sample.length >= 8 && asciiShare(sample) >= 0.85;
}

/** A file's text, or undefined if it is a raw image. Text, even damaged, is never taken for one. */
export function textUnlessRaw(bytes: Uint8Array, file: string | undefined): string | undefined {
  const mayBeRaw = RAW_EXTENSIONS.includes(extensionOf(file));
  try {
    const text = decodeText(bytes);
    return mayBeRaw && !readsAsText(text.slice(0, SAMPLE_LENGTH)) ? undefined : text;
  } catch (error) {
    if (!(error instanceof NotTextError)) throw error;
    if (mayBeRaw && !isDamagedText(bytes)) return undefined;
    throw new ImageError(error.message, ["raw"]);
  }
}
