/** Fewer taps than this say too little. */
export const FEWEST_TAPS = 5;

/** How late the taps are, in the median, each against its nearest beat; undefined if too few. */
export function tapOffset(beats: readonly number[], taps: readonly number[]): number | undefined {
  if (taps.length < FEWEST_TAPS) return undefined;
  const offsets = taps
    .map((tap) => beats.map((beat) => tap - beat).sort((a, b) => Math.abs(a) - Math.abs(b))[0])
    .sort((a, b) => a - b);
  return offsets[offsets.length >> 1];
}
