const MOST_STARS = 3;

/** Such as `1 note` or `3 notes`. */
export function countOf(count: number, thing: string): string {
  return `${count} ${thing}${count === 1 ? "" : "s"}`;
}

/** Such as `★★☆`. */
export function starsText(stars: number): string {
  return "".padEnd(stars, "★").padEnd(MOST_STARS, "☆");
}
