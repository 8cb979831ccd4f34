/** One direction of a scan: pixels of a line, or lines of a frame, in the order they pass. */
export interface ScanAxis {
  readonly visible: number;
  readonly frontPorch: number;
  readonly sync: number;
  readonly backPorch: number;
}

/** A video mode. */
export interface VgaMode {
  readonly pixelHertz: number;
  readonly horizontal: ScanAxis;
  readonly vertical: ScanAxis;
  /** The level of both sync wires during their pulses. */
  readonly syncLevel: 0 | 1;
}

/** The VESA modes at 60 Hz. */
export const VGA_MODES: Readonly<Record<"640x480" | "800x600" | "1024x768", VgaMode>> = {
  "640x480": {
    pixelHertz: 25_175_000,
    horizontal: { visible: 640, frontPorch: 16, sync: 96, backPorch: 48 },
    vertical: { visible: 480, frontPorch: 10, sync: 2, backPorch: 33 },
    syncLevel: 0,
  },
  "800x600": {
    pixelHertz: 40_000_000,
    horizontal: { visible: 800, frontPorch: 40, sync: 128, backPorch: 88 },
    vertical: { visible: 600, frontPorch: 1, sync: 4, backPorch: 23 },
    syncLevel: 1,
  },
  "1024x768": {
    pixelHertz: 65_000_000,
    horizontal: { visible: 1024, frontPorch: 24, sync: 136, backPorch: 160 },
    vertical: { visible: 768, frontPorch: 3, sync: 6, backPorch: 29 },
    syncLevel: 0,
  },
};
