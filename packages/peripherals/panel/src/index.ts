export { QuadratureEncoder } from "./encoder.ts";
export { Knobs, type KnobsOptions, type KnobsState } from "./knobs.ts";
export { LedDriver, type LedDriverPins, type LedDriverState } from "./led-driver.ts";
export { hexSegments } from "./seven-segment.ts";
