import { type Design, Meanings, type RowDesign, type SharedMeaning } from "@scrapyard/meaning";
import type { Instruction } from "./instruction.ts";
import { isLinear, type MemoryMap } from "./memory-map.ts";
import { isSigned } from "./operand.ts";
import { type Register, registerMaximum } from "./registers.ts";

/** What the meanings of a table's rows can name, and what they share. */
export interface MeaningContext extends SharedMeaning {
  /** With the one whose role is `pc`. */
  readonly registers: readonly Register[];
  readonly memory: MemoryMap;
  /** `pc` wraps to 0 at this address; past its largest value if left out. */
  readonly pcSpan?: number | undefined;
}

function rowDesign({ mnemonic, bits, operands, meaning, cycles }: Instruction): RowDesign {
  if (meaning === undefined) throw new TypeError(`"${mnemonic}" needs a "meaning"`);
  if (typeof cycles !== "number") {
    throw new TypeError(`"${mnemonic}" has a meaning, so its "cycles" must be a number`);
  }
  const fields = [...bits.places].map(([letter, places]) => {
    const operand = operands[letter];
    return [letter, { places, signed: operand?.kind === "number" && isSigned(operand) }];
  });
  const { mask, match, size } = bits;
  return { mnemonic, mask, match, size, fields: Object.fromEntries(fields), cycles, meaning };
}

export function meaningsOf(context: MeaningContext, rows: readonly Instruction[]): Meanings {
  const { registers, memory, pcSpan, ...shared } = context;
  const pc = registers.find(({ role }) => role === "pc");
  if (!pc) throw new TypeError('meanings need a register with the role "pc"');
  const { words, step, bigEndian, data } = memory;
  const indexOf = isLinear(memory) ? undefined : (address: number) => memory.indexOf(address);
  const design: Design = {
    ...shared,
    registers: registers.filter((register) => register !== pc),
    pcSlot: pc.slot,
    pcSpan: pcSpan ?? registerMaximum(pc) + 1,
    memory: { words, step, bigEndian, indexOf },
    data: data && { words: data.words, step: data.step, bigEndian: data.bigEndian },
    rows: rows.map(rowDesign),
  };
  return new Meanings(design);
}
