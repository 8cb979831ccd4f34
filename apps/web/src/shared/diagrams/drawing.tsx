import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Scroller } from "../views/scroller.tsx";
import { around, type Point, type Size } from "./layout/geometry.ts";
import { FONT, pathThrough } from "./svg.ts";

const ZOOM_STEP = 1.3;
const ZOOMS = { least: 0.4, most: 4 };
const LARGEST_FIT = 2.2;

interface DrawingProps {
  readonly label: string;
  readonly size: Size;
  /** Fitting goes no smaller than this, so that the text stays readable; the drawing then scrolls. */
  readonly leastScale?: number;
  readonly caption: ComponentChildren;
  readonly children: ComponentChildren;
}

/** An SVG drawing that fits its pane until it is zoomed. */
export function ZoomableDrawing({ label, size, leastScale = 1, caption, children }: DrawingProps) {
  const [zoom, setZoom] = useState<number>();
  const zoomBy = (factor: number) => (event: { currentTarget: Element }) => {
    const shown = event.currentTarget.closest(".drawing")?.querySelector("svg")?.getScreenCTM();
    setZoom(Math.min(ZOOMS.most, Math.max(ZOOMS.least, (shown?.a ?? 1) * factor)));
  };
  const [least, most] = zoom ? [zoom, zoom] : [leastScale, LARGEST_FIT];
  const style = {
    minWidth: `${size.width * least}px`,
    maxWidth: `${size.width * most}px`,
    minHeight: `${size.height * least}px`,
  };
  return (
    <div class="drawing">
      <Scroller label={`${label}, scrollable`}>
        <svg
          role="img"
          aria-label={label}
          viewBox={`0 0 ${size.width} ${size.height}`}
          font-size={FONT}
          style={style}
        >
          {children}
        </svg>
      </Scroller>
      {caption}
      <div class="zoom">
        <button type="button" aria-label="Zoom out" onClick={zoomBy(1 / ZOOM_STEP)}>
          −
        </button>
        <button type="button" onClick={() => setZoom(undefined)}>
          Fit
        </button>
        <button type="button" aria-label="Zoom in" onClick={zoomBy(ZOOM_STEP)}>
          +
        </button>
      </div>
    </div>
  );
}

export interface ArrowProps {
  readonly points: readonly Point[];
  readonly junctions: readonly Point[];
  readonly lit: boolean;
  readonly title: string;
  /** A path for its tip, pointing right and ending at the origin. */
  readonly head?: string | undefined;
}

function Arrow({ points, junctions, lit, title, head = "M0 0l-7 -3.2v6.4z" }: ArrowProps) {
  const [tip, before] = points.toReversed();
  const angle = Math.atan2(tip.y - before.y, tip.x - before.x);
  // The line stops within the head, so that the tip stays sharp.
  const line = pathThrough(
    points.with(-1, { x: tip.x - 4 * Math.cos(angle), y: tip.y - 4 * Math.sin(angle) }),
  );
  return (
    <g class={lit ? "arrow lit" : "arrow"}>
      <title>{title}</title>
      <path class="reach" d={line} />
      <path class="line" d={line} />
      <path
        class="head"
        d={head}
        transform={`translate(${tip.x} ${tip.y}) rotate(${(angle * 180) / Math.PI})`}
      />
      {junctions.map(({ x, y }) => (
        <circle key={`${x} ${y}`} class="junction" cx={x} cy={y} r={2.6} />
      ))}
    </g>
  );
}

/** The arrows of a drawing, with the lit ones on top. */
export function Arrows({ arrows }: { arrows: readonly ArrowProps[] }) {
  const layer = (lit: boolean) =>
    arrows.map((arrow, index) => arrow.lit === lit && <Arrow key={index} {...arrow} />);
  return (
    <>
      <g>{layer(false)}</g>
      <g>{layer(true)}</g>
    </>
  );
}

/** Words on a plate, which hides any line beneath them. */
export function Plate(props: {
  at: Point;
  size: Size;
  class: string;
  title?: string;
  children: ComponentChildren;
}) {
  return (
    <g class={`plate ${props.class}`}>
      {props.title && <title>{props.title}</title>}
      <rect {...around(props.at, props.size)} rx={3} />
      {props.children}
    </g>
  );
}
