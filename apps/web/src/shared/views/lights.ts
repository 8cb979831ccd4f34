/** Where one of some lights lies on an arc that runs clockwise and has its middle at the top. */
export function placeOnArc(
  index: number,
  count: number,
  arcDegrees: number,
  radius: number,
): { readonly x: number; readonly y: number } {
  const fromTop = count > 1 ? (index / (count - 1) - 0.5) * arcDegrees : 0;
  const radians = (fromTop * Math.PI) / 180;
  return { x: radius * Math.sin(radians), y: -radius * Math.cos(radians) };
}

export function countLit(lit: readonly number[]): number {
  return lit.filter(Boolean).length;
}
