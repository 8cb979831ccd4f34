import type { DeviceView } from "@scrapyard/machines";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useSize } from "./use-size.ts";

type LcdView = Extract<DeviceView, { kind: "lcd" }>;

/** By a pixel's value: between the cells, a clear dot, a dark dot. */
const COLOURS = ["transparent", "#93b832", "#17260b"];
const DARK_DOT = 2;
// In ems.
const WIDEST = 24;
const BEZEL = 1.6;
/** From this many screen pixels a dot, there is room for a gap between dots. */
const PITCH_WITH_GAPS = 4;

function paint(context: CanvasRenderingContext2D, pixels: LcdView["pixels"], pitch: number): void {
  const { width, data } = pixels;
  context.reset();
  data.forEach((pixel, index) => {
    const size = pixel === DARK_DOT && pitch >= PITCH_WITH_GAPS ? pitch - 1 : pitch;
    context.fillStyle = COLOURS[pixel];
    context.fillRect((index % width) * pitch, Math.floor(index / width) * pitch, size, size);
  });
}

/** A character LCD. Each dot is a whole number of the screen's pixels, so that all are alike. */
export function Lcd({ device: { label, lines, pixels } }: { device: LcdView }) {
  const area = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const { width, em } = useSize(area);
  const room = Math.min(width - BEZEL * em, WIDEST * em) * devicePixelRatio;
  const pitch = Math.max(1, Math.floor(room / pixels.width));
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (context) paint(context, pixels, pitch);
  }, [pixels.data.join(""), pitch]);
  return (
    <div class="lcd" ref={area} role="img" aria-label={`${label}: ${lines.join("\n").trim()}`}>
      <canvas
        ref={canvas}
        width={pixels.width * pitch}
        height={pixels.height * pitch}
        style={{ width: `${(pixels.width * pitch) / devicePixelRatio}px` }}
      />
    </div>
  );
}
