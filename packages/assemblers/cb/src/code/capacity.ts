import { schwapAssembler } from "@scrapyard/asm-schwap";
import type { Place } from "@scrapyard/text";
import { FatalError } from "../errors.ts";

/** How many words there are for the code and the stack together. */
export const CAPACITY: number = schwapAssembler.cpu.memory.capacity;

/** The error of a program whose code runs out of memory at this place. */
export function tooBig(place: Place): FatalError {
  return new FatalError(
    place,
    `the program is too big: Schwap's ${CAPACITY} words of memory are full by this point`,
  );
}
