import { Clock } from "@scrapyard/core-bus";
import { VGA_MODES, VgaTiming } from "@scrapyard/vga-timing";

/** The board's oscillator. */
export const BOARD_CLOCK: Clock = new Clock(100e6);

export const CYCLES_PER_MS: number = BOARD_CLOCK.cyclesIn(1e-3);

/** The pixel clock is the board's divided by four, 0.7 % under the standard's. */
export const VIDEO_TIMING: VgaTiming = new VgaTiming(
  { ...VGA_MODES["640x480"], pixelHertz: BOARD_CLOCK.hertz / 4 },
  BOARD_CLOCK.hertz,
);
