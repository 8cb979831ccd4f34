/** The segments a to g of one digit. */
const SEGMENTS = ["M3 1h6", "M11 3v6", "M11 13v6", "M3 21h6", "M1 13v6", "M1 3v6", "M3 11h6"];
const DIGIT_WIDTH = 17;
const UNLIT_OPACITY = 0.1;

/** Seven-segment digits in the current colour. Each mask has the segments a to g from bit 0. */
export function SevenSegment({ label, masks }: { label: string; masks: readonly number[] }) {
  return (
    <svg
      class="seven-segment"
      role="img"
      aria-label={label}
      viewBox={`-4 -2 ${masks.length * DIGIT_WIDTH + 1} 26`}
      stroke="currentColor"
      stroke-width="2.2"
      stroke-linecap="round"
    >
      {masks.map((mask, digit) => (
        <g key={digit} transform={`translate(${digit * DIGIT_WIDTH} 0) skewX(-5)`}>
          {SEGMENTS.map((path, bit) => (
            <path key={path} d={path} opacity={(mask >> bit) & 1 ? 1 : UNLIT_OPACITY} />
          ))}
        </g>
      ))}
    </svg>
  );
}
