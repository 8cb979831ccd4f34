import { SCREEN } from "@scrapyard/piano-pong";
import { toRgba } from "@scrapyard/vga-timing";

/** A rectangle of the picture, as RGBA. */
export interface Patch {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8ClampedArray<ArrayBuffer>;
}

/** In pixels. The right and bottom edges lie just outside. */
interface Area {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const PIXELS_PER_WORD = Uint32Array.BYTES_PER_ELEMENT;
const LINE_WORDS = SCREEN.width / PIXELS_PER_WORD;

function wordsOf({ buffer, byteOffset, length }: Uint8Array): Uint32Array {
  return new Uint32Array(buffer, byteOffset, length / PIXELS_PER_WORD);
}

/** A rectangle round each run of lines that differ. */
function changedAreas(before: Uint32Array, after: Uint32Array): Area[] {
  const areas: Area[] = [];
  for (let y = 0; y < SCREEN.height; y++) {
    const start = y * LINE_WORDS;
    let first = start;
    let last = start + LINE_WORDS - 1;
    while (first <= last && before[first] === after[first]) first++;
    if (first > last) continue;
    while (before[last] === after[last]) last--;
    const left = (first - start) * PIXELS_PER_WORD;
    const right = (last + 1 - start) * PIXELS_PER_WORD;
    const above = areas.at(-1);
    if (above?.bottom === y) {
      above.left = Math.min(above.left, left);
      above.right = Math.max(above.right, right);
      above.bottom++;
    } else {
      areas.push({ left, right, top: y, bottom: y + 1 });
    }
  }
  return areas;
}

function cutOut(frame: Uint8Array, { left, right, top, bottom }: Area): Patch {
  const width = right - left;
  const height = bottom - top;
  const pixels = new Uint8Array(width * height);
  for (let line = 0; line < height; line++) {
    const start = (top + line) * SCREEN.width + left;
    pixels.set(frame.subarray(start, start + width), line * width);
  }
  return { x: left, y: top, width, height, rgba: toRgba(pixels) };
}

/** Little moves between two frames, so only what does is converted, sent and drawn. */
export class FrameDiffer {
  private previous: Uint8Array | undefined;

  /** What turns the previous frame into this one. The first frame is one whole patch. */
  patchesTo(frame: Uint8Array): Patch[] {
    const areas = this.previous
      ? changedAreas(wordsOf(this.previous), wordsOf(frame))
      : [{ left: 0, right: SCREEN.width, top: 0, bottom: SCREEN.height }];
    this.previous ??= new Uint8Array(frame.length);
    this.previous.set(frame);
    return areas.map((area) => cutOut(frame, area));
  }
}
