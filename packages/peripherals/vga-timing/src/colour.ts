const OPAQUE = 255;
const EACH_BYTE = 0x01010101;
/** In groups of four pixels. */
const SHORTEST_FILL = 8;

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
  const aligned = pixels.byteOffset % 4 === 0 ? pixels : new Uint8Array(pixels);
  const quads = new Int32Array(aligned.buffer, aligned.byteOffset, pixels.length >> 2);
  const colours = RGBA_WORDS;
  const count = quads.length;
  // A picture is mostly runs of one colour. Finding them four pixels at a time, and filling
  // them, takes about half as long as looking each pixel up.
  for (let start = 0, end = 0; start < count; start = end) {
    const quad = quads[end++];
    while (end < count && quads[end] === quad) end++;
    if (end - start >= SHORTEST_FILL && quad === Math.imul(quad & 0xff, EACH_BYTE)) {
      words.fill(colours[quad & 0xff], start * 4, end * 4);
      continue;
    }
    for (let index = start * 4; index < end * 4; index += 4) {
      words[index] = colours[pixels[index]];
      words[index + 1] = colours[pixels[index + 1]];
      words[index + 2] = colours[pixels[index + 2]];
      words[index + 3] = colours[pixels[index + 3]];
    }
  }
  for (let index = count * 4; index < pixels.length; index++) words[index] = colours[pixels[index]];
  return new Uint8ClampedArray(buffer, 0, pixels.length * 4);
}
