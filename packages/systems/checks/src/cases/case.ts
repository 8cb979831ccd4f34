import * as v from "valibot";

const count = v.pipe(
  v.number("must be a number"),
  v.safeInteger("must be a whole number"),
  v.minValue(0, "must not be negative"),
);
const word = v.pipe(count, v.maxValue(0xffff, "must be 0 to 65535"));
const words = v.array(word, "must be a list of words");
const address = v.pipe(
  v.string(),
  v.check(
    (key) => /^\d+$/.test(key) && Number(key) <= 0xffff,
    "must be a decimal address, 0 to 65535",
  ),
);
const text = v.string("must be text");
const memory = v.record(address, words, "must be an object of addresses and lists");
const registers = v.record(v.string(), word, "must be an object of names and values");

export const caseSchema = v.strictObject({
  version: v.optional(v.literal(1, "must be 1: this release reads no other version of case files")),
  name: text,
  isa: text,
  basis: v.optional(text),
  source: v.optional(text),
  memory: v.optional(memory),
  registers: v.optional(registers),
  stop: v.optional(
    v.strictObject({
      instructions: v.optional(count),
      pc: v.optional(word),
      halt: v.optional(v.literal(true, "must be true")),
    }),
  ),
  expect: v.optional(
    v.strictObject({
      words: v.optional(words),
      errorLine: v.optional(count),
      registers: v.optional(registers),
      memory: v.optional(memory),
      instructions: v.optional(count),
      cycles: v.optional(count),
      fault: v.optional(text),
    }),
  ),
});

/** Lists of words by their start address, in decimal. */
export type MemoryRanges = Readonly<Record<string, readonly number[]>>;

/** What a case expects, or what its run gave. */
export interface Outcome {
  readonly words?: readonly number[];
  readonly errorLine?: number;
  readonly registers?: Readonly<Record<string, number>>;
  readonly memory?: MemoryRanges;
  readonly instructions?: number;
  readonly cycles?: number;
  readonly fault?: string;
}

/** One line of a case file: what to load, how long to run, and what must come out. */
export interface Case {
  readonly name: string;
  readonly isa: string;
  readonly source?: string;
  readonly memory?: MemoryRanges;
  readonly registers?: Readonly<Record<string, number>>;
  readonly stop?: { readonly instructions?: number; readonly pc?: number; readonly halt?: true };
  readonly expect?: Outcome;
}
