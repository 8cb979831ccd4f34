import type { MeaningSpec } from "@scrapyard/cpu";
import type { Value } from "./value.ts";

export type Memory = NonNullable<MeaningSpec["memory"]> & { readonly step: 1 | 2 };

const ADDRESSES = 0x10000;

function readOne(section: Value | undefined): Memory & { words: number; origin: number } {
  const fields = section?.fields(["words", "addresses", "bigEndian", "origin"]) ?? {};
  const step = fields.addresses?.oneOf(["words", "bytes"]) === "bytes" ? 2 : 1;
  const words = fields.words?.number(1, ADDRESSES / step) ?? ADDRESSES / step;
  const origin = fields.origin?.number(0, (words - 1) * step) ?? 0;
  if (origin % step !== 0)
    fields.origin?.error("the origin must be even, as addresses count bytes");
  const bigEndian = fields.bigEndian?.boolean();
  if (step === 1) fields.bigEndian?.error('"bigEndian" needs "addresses: bytes"');
  return { words, step, origin: origin - (origin % step), bigEndian };
}

/** Reads `memory` and, for a CPU that keeps its data apart, `data`. */
export function readMemory(memory: Value | undefined, data: Value | undefined): Memory {
  return { ...readOne(memory), data: data && readOne(data) };
}
