export { LcdDriver, type LcdPosition } from "./driver.ts";
export { Lcd, type LcdSnapshot } from "./lcd.ts";
export type { LcdPixels } from "./panel.ts";
export type { LcdPins } from "./pins.ts";
