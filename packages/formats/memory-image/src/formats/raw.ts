import { type ByteOrder, ImageError, MAX_IMAGE_WORDS, type MemoryImage } from "../image.ts";

/** The word that two neighbouring bytes make. */
export function joinBytes(first: number, second: number, order: ByteOrder): number {
  return order === "big" ? (first << 8) | second : (second << 8) | first;
}

export function readRaw(bytes: Uint8Array, order: ByteOrder): MemoryImage {
  if (bytes.length % 2 !== 0) {
    throw new ImageError(`a raw image has two bytes a word, but ${bytes.length} is an odd length`);
  }
  if (bytes.length / 2 > MAX_IMAGE_WORDS) {
    throw new ImageError(`the image is too large: the limit is ${MAX_IMAGE_WORDS} words`);
  }
  const words = Array.from({ length: bytes.length / 2 }, (_, index) =>
    joinBytes(bytes[2 * index], bytes[2 * index + 1], order),
  );
  return { words };
}

export function writeRaw(words: readonly number[], order: ByteOrder): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * words.length));
  words.forEach((word, index) => {
    view.setUint16(2 * index, word, order === "little");
  });
  return new Uint8Array(view.buffer);
}
