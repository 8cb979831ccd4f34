import type { Point, Size } from "./layout/geometry.ts";

/** Diagrams are set in a monospace font, so that text can be measured without a page. */
const CHARACTER_WIDTH = 0.61;
/** The size of a diagram's text. A diagram is never fitted so small that its text is smaller. */
export const FONT = 11;
export const LINE_HEIGHT = 12;

export function textWidth(text: string, fontSize: number): number {
  return Math.ceil(text.length * fontSize * CHARACTER_WIDTH);
}

/** The room that one line of a diagram's text takes. */
export function labelSize(text: string): Size {
  return { width: textWidth(text, FONT) + 1, height: LINE_HEIGHT };
}

export const WIDEST_VALUE = "-32768";
/** The room that is kept for a value. */
export const VALUE_SIZE: Size = labelSize(WIDEST_VALUE);

/** Breaks text at spaces into lines of about `width` characters. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width)
      lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines;
}

/** An SVG path through points. */
export function pathThrough(points: readonly Point[]): string {
  return `M${points.map(({ x, y }) => `${x} ${y}`).join("L")}`;
}
