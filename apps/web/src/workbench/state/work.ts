import { extensionOf } from "@scrapyard/text";
import * as v from "valibot";

const word = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(0xffff));
const address = v.optional(word);
const lines = v.optional(v.array(v.pipe(v.number(), v.integer(), v.minValue(1))));

const space = v.picklist(["memory", "data", "external"]);

/** A register, a label or an address. A label is looked up anew in each build. */
const TARGET = v.union([
  v.object({ space: v.union([v.literal("register"), space]), name: v.string() }),
  v.object({ space, address: word }),
]);

export type Target = v.InferOutput<typeof TARGET>;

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
  watchpoints: v.optional(v.array(v.object({ target: TARGET, value: v.optional(word) }))),
});

export type Work = v.InferOutput<typeof WORK>;

/** What stands for a CPU of the user's own, where an ISA's id would. */
export const OWN_CPU = "own";

/** The file that describes such a CPU. */
export const CPU_FILE = v.pick(WORK, ["name", "text"]);

export type CpuFile = v.InferOutput<typeof CPU_FILE>;

export function withExtension(name: string, extension: string): string {
  return name.slice(0, name.length - extensionOf(name).length) + extension;
}
