const OPAQUE = 255;

/** The red, green and blue, each 0 to 255, of a colour packed as `RRRGGGBB`. */
export function unpackColour(colour: number): [red: number, green: number, blue: number] {
  const level = (steps: number, most: number): number => Math.round(((steps & most) * 255) / most);
  return [level(colour >> 5, 7), level(colour >> 2, 7), level(colour, 3)];
}

// Built from bytes, so that a word has the right order on any host.
const RGBA_WORDS = new Uint32Array(
  Uint8Array.from(
    Array.from({ length: 256 }, (_, colour) => [...unpackColour(colour), OPAQUE]).flat(),
  ).buffer,
);

/** Expands `RRRGGGBB` pixels to four bytes each, as a canvas or a PNG takes them. */
export function toRgba(
  pixels: Uint8Array,
  buffer: ArrayBuffer = new ArrayBuffer(pixels.length * 4),
): Uint8ClampedArray<ArrayBuffer> {
  const words = new Uint32Array(buffer, 0, pixels.length);
  // Four at a time saves a third. A typed array ignores what is written past its end.
  for (let index = 0; index < words.length; index += 4) {
    words[index] = RGBA_WORDS[pixels[index]];
    words[index + 1] = RGBA_WORDS[pixels[index + 1]];
    words[index + 2] = RGBA_WORDS[pixels[index + 2]];
    words[index + 3] = RGBA_WORDS[pixels[index + 3]];
  }
  return new Uint8ClampedArray(buffer, 0, pixels.length * 4);
}
