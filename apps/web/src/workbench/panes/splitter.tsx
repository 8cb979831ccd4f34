const LEAST = 15;
const MOST = 85;
const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -2,
  ArrowUp: -2,
  ArrowRight: 2,
  ArrowDown: 2,
};

interface Props {
  readonly label: string;
  readonly orientation: "vertical" | "horizontal";
  /** How much of the parent lies before it, in per cent. */
  readonly share: number;
  readonly onMove: (share: number) => void;
}

/** The line between two panes, which a pointer or the arrow keys move. */
export function Splitter({ label, orientation, share, onMove }: Props) {
  const move = (to: number): void => onMove(Math.round(Math.min(MOST, Math.max(LEAST, to))));
  const drag = ({ currentTarget, pointerId, x, y }: PointerEvent & { currentTarget: Element }) => {
    const area = currentTarget.parentElement?.getBoundingClientRect();
    if (!area || !currentTarget.hasPointerCapture(pointerId)) return;
    move(
      100 * (orientation === "vertical" ? (x - area.x) / area.width : (y - area.y) / area.height),
    );
  };
  return (
    <hr
      class="splitter"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={share}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
      onKeyDown={({ key }) => key in KEY_STEPS && move(share + KEY_STEPS[key])}
    />
  );
}
