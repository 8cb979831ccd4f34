import { provideChromium } from "./chromium.ts";

/** Installing a browser can take longer than a test is allowed. */
export function setup(): void {
  provideChromium();
}
