export { toRgba, unpackColour } from "./colour.ts";
export { type ScanAxis, VGA_MODES, type VgaMode } from "./modes.ts";
export { type Beam, VgaTiming } from "./timing.ts";
