import type { Point } from "./layout/graph.ts";

/** Diagrams are set in a monospace font, so that text can be measured without a page. */
const CHARACTER_WIDTH = 0.61;
const BEND_RADIUS = 5;

export function textWidth(text: string, fontSize: number): number {
  return Math.ceil(text.length * fontSize * CHARACTER_WIDTH);
}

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

function towards(from: Point, to: Point): string {
  const distance = Math.hypot(to.x - from.x, to.y - from.y);
  const share = Math.min(BEND_RADIUS / distance, 0.5);
  return `${from.x + (to.x - from.x) * share} ${from.y + (to.y - from.y) * share}`;
}

/** An SVG path through points, with rounded corners. */
export function roundedPath(points: readonly Point[]): string {
  return points
    .map((point, index) => {
      const at = `${point.x} ${point.y}`;
      if (index === 0) return `M${at}`;
      if (index === points.length - 1) return `L${at}`;
      return `L${towards(point, points[index - 1])}Q${at} ${towards(point, points[index + 1])}`;
    })
    .join("");
}
