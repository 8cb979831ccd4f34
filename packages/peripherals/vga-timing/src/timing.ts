import type { ScanAxis, VgaMode } from "./modes.ts";

/** Where the beam is, and what the sync wires carry. Pixel (0, 0) is the first visible one. */
export interface Beam {
  readonly frame: number;
  readonly x: number;
  readonly y: number;
  /** False during blanking, when the colour wires must be 0. */
  readonly visible: boolean;
  readonly hsync: 0 | 1;
  readonly vsync: 0 | 1;
}

function total({ visible, frontPorch, sync, backPorch }: ScanAxis): number {
  return visible + frontPorch + sync + backPorch;
}

/** A VGA controller's two counters, as a function of the board's clock. */
export class VgaTiming {
  readonly mode: VgaMode;
  /** Pixel clocks in a line, blanking included. */
  readonly linePixels: number;
  /** Lines in a frame, blanking included. */
  readonly frameLines: number;
  /** Board clocks in a frame. */
  readonly frameCycles: number;
  readonly refreshHertz: number;
  private readonly pixelCycles: number;

  /** Cycles are those of `clockHertz`, which is the pixel clock if left out. */
  constructor(mode: VgaMode, clockHertz: number = mode.pixelHertz) {
    this.mode = mode;
    this.linePixels = total(mode.horizontal);
    this.frameLines = total(mode.vertical);
    this.pixelCycles = clockHertz / mode.pixelHertz;
    this.frameCycles = this.linePixels * this.frameLines * this.pixelCycles;
    this.refreshHertz = clockHertz / this.frameCycles;
  }

  /** The first cycle of a line. */
  lineStart(frame: number, y: number): number {
    return Math.ceil((frame * this.frameLines + y) * this.linePixels * this.pixelCycles);
  }

  /** The beam during a cycle. */
  beamAt(cycle: number): Beam {
    const { horizontal, vertical } = this.mode;
    const pixels = Math.floor(cycle / this.pixelCycles);
    const lines = Math.floor(pixels / this.linePixels);
    const x = pixels % this.linePixels;
    const y = lines % this.frameLines;
    return {
      frame: Math.floor(lines / this.frameLines),
      x,
      y,
      visible: x < horizontal.visible && y < vertical.visible,
      hsync: this.syncWire(horizontal, x),
      vsync: this.syncWire(vertical, y),
    };
  }

  private syncWire({ visible, frontPorch, sync }: ScanAxis, position: number): 0 | 1 {
    const intoPulse = position - visible - frontPorch;
    const isPulse = intoPulse >= 0 && intoPulse < sync;
    return isPulse === (this.mode.syncLevel === 1) ? 1 : 0;
  }
}
