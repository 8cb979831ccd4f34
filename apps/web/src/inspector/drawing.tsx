import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Point, Route, Size } from "./layout/graph.ts";
import { Scroller } from "./scroller.tsx";
import { roundedPath } from "./svg.ts";

const ZOOM_STEP = 1.3;
const ZOOMS = { least: 0.4, most: 4 };
/** A drawing that is fitted to its pane stays within these scales, and scrolls if it must. */
const FITTED = { least: 0.55, most: 1.8 };

interface DrawingProps {
  readonly label: string;
  readonly size: Size;
  readonly caption: ComponentChildren;
  readonly children: ComponentChildren;
}

/** An SVG drawing that fits its pane until it is zoomed. */
export function ZoomableDrawing({ label, size, caption, children }: DrawingProps) {
  const [zoom, setZoom] = useState<number>();
  const zoomBy = (factor: number) => (event: { currentTarget: Element }) => {
    const shown = event.currentTarget.closest(".drawing")?.querySelector("svg")?.getScreenCTM();
    setZoom(Math.min(ZOOMS.most, Math.max(ZOOMS.least, (shown?.a ?? 1) * factor)));
  };
  const [least, most] = zoom ? [zoom, zoom] : [FITTED.least, FITTED.most];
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

/** Lines of text, centred on a point. */
export function Lines(props: { at: Point; lines: readonly string[]; fontSize: number }) {
  const { at, lines, fontSize } = props;
  return (
    <>
      {lines.map((line, index) => (
        <text
          key={index}
          x={at.x}
          y={at.y + (index - (lines.length - 1) / 2) * lineHeight(fontSize)}
          font-size={fontSize}
        >
          {line}
        </text>
      ))}
    </>
  );
}

export function lineHeight(fontSize: number): number {
  return Math.ceil(fontSize * 1.25);
}

export interface ArrowProps {
  readonly route: Route;
  readonly lit: boolean;
  readonly title: string;
  readonly lines: readonly string[];
}

export const LABEL_FONT = 13;

function Arrow({ route, lit, title, lines }: ArrowProps) {
  const { points, label } = route;
  const tip = points[points.length - 1];
  return (
    <g class={lit ? "arrow lit" : "arrow"}>
      <title>{title}</title>
      <path class="line" d={roundedPath(points.with(-1, { x: tip.x - 4, y: tip.y }))} />
      <path class="head" d={`M${tip.x} ${tip.y}l-7 -3.5v7z`} />
      {label && (
        <>
          <rect
            x={label.x - label.width / 2}
            y={label.y - label.height / 2}
            width={label.width}
            height={label.height}
            rx={4}
          />
          <Lines at={label} lines={lines} fontSize={LABEL_FONT} />
        </>
      )}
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
