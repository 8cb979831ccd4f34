export type { Timescale, VcdOptions, VcdVariable } from "./header.ts";
export { VcdWriter } from "./writer.ts";
