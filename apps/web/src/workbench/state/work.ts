import { extensionOf } from "@scrapyard/text";
import * as v from "valibot";

const address = v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xffff)));
const lines = v.optional(v.array(v.pipe(v.number(), v.integer(), v.minValue(1))));

/** A program with all that goes with it, as it is saved and as a share link carries it. */
export const WORK = v.object({
  name: v.string(),
  text: v.string(),
  origin: address,
  entry: address,
  /** Boot the system's kernel before it. */
  kernel: v.optional(v.boolean()),
  /** The id of the board that it runs on, unless that is the default one. */
  board: v.optional(v.string()),
  /** Line numbers. */
  breakpoints: lines,
});

export type Work = v.InferOutput<typeof WORK>;

export function withExtension(name: string, extension: string): string {
  return name.slice(0, name.length - extensionOf(name).length) + extension;
}
