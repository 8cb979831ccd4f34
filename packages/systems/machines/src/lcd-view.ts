import { hexWord } from "@scrapyard/core-bus";
import { Lcd, LcdDriver, type LcdPosition } from "@scrapyard/lcd";
import type { DeviceView } from "@scrapyard/system";

/** A word as the boards' LCDs show it. */
export function lcdDigits(word: number): string {
  return hexWord(word).toUpperCase();
}

/**
 * A board's LCD behind its driver. Most programs end before an LCD could even be initialised, so
 * the driver does not share the CPU's clock: it refreshes the whole display whenever that is looked
 * at. What shows thus follows from the board's state, and a board need not save its LCD.
 */
export function connectLcd(): (line: string, cursor?: LcdPosition) => DeviceView {
  const lcd = new Lcd();
  const driver = new LcdDriver(lcd);
  return (line, cursor) => {
    driver.show([line], cursor);
    return { kind: "lcd", label: "LCD", lines: lcd.lines(), pixels: lcd.pixels() };
  };
}
