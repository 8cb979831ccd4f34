import { hexWord, signExtend } from "@scrapyard/core-bus";
import { writeWord } from "@scrapyard/memory";
import type { Fields } from "./bit-pattern.ts";
import { type Cpu, ILLEGAL_INSTRUCTION, type IoBus } from "./cpu.ts";
import type { EffectContext, InstructionSpec } from "./cpu-spec.ts";
import type { Instruction, InstructionTable } from "./instruction-table.ts";
import type { MemoryMap } from "./memory-map.ts";
import { isSigned } from "./operand.ts";
import { type CpuState, mayRunOn } from "./state.ts";

interface Decoded {
  readonly spec: InstructionSpec;
  readonly size: number;
  readonly fields: Fields;
}

function signedFields({ bits, operands }: Instruction, words: readonly number[]): Fields {
  const extended = Object.entries(bits.decode(words)).map(([letter, field]) => {
    const operand = operands[letter];
    return [
      letter,
      operand?.kind === "number" && isSigned(operand)
        ? signExtend(field, bits.width(letter))
        : field,
    ];
  });
  return Object.fromEntries(extended);
}

/** The running instruction, as its effect sees it. Methods are bound, so they can be destructured. */
function createContext(
  state: CpuState,
  memory: MemoryMap,
  io: IoBus,
): EffectContext & { pc: number; next: number } {
  const indexOf = (address: number): number =>
    memory.indexOf(address & 0xffff) % state.memory.length;
  const context = {
    r: state.registers,
    pc: 0,
    next: 0,
    io,
    load: (address: number): number => state.memory[indexOf(address)],
    store: (address: number, value: number): void => writeWord(state, indexOf(address), value),
    jump: (address: number): void => {
      context.next = address;
    },
    halt: (): void => context.jump(context.pc),
    fault: (name: string): void => {
      state.fault = name;
    },
    addCycles: (cycles: number): void => {
      state.cycles += cycles;
    },
  };
  return context;
}

/** A fast engine that runs each instruction's `effect`. `specs` are the table's rows, in order. */
export function effectEngine(
  table: InstructionTable,
  specs: readonly InstructionSpec[],
  memory: MemoryMap,
  pcSlot: number,
): Cpu["runFast"] {
  const oneWordInstructions = new Map<number, Decoded>();

  const decodeAt = ({ load, pc }: EffectContext): Decoded | undefined => {
    const word = load(pc);
    const known = oneWordInstructions.get(word);
    const row = known ? undefined : table.decode(word);
    if (!row) return known;
    const fields = signedFields(row, [word, load(memory.advance(pc, 1))]);
    const decoded = { spec: specs[table.rows.indexOf(row)], size: row.bits.size, fields };
    if (decoded.size === 1) oneWordInstructions.set(word, decoded);
    return decoded;
  };

  return (state, slice, io) => {
    const context = createContext(state, memory, io);
    const lastInstruction = state.instructions + slice.instructions;
    const lastCycle = state.cycles + slice.cycles;
    do {
      context.pc = state.registers[pcSlot];
      const decoded = decodeAt(context);
      if (!decoded) {
        state.fault = ILLEGAL_INSTRUCTION;
        return;
      }
      const { spec, size, fields } = decoded;
      context.next = memory.advance(context.pc, size);
      try {
        spec.effect(context, fields);
      } catch (cause) {
        throw new Error(
          `the effect of "${spec.mnemonic}" at 0x${hexWord(context.pc)} threw ${cause}`,
          { cause },
        );
      }
      if (state.fault !== undefined) return;
      const next = memory.addressOf(memory.indexOf(context.next & 0xffff));
      state.registers[pcSlot] = next;
      state.halted = next === context.pc;
      state.instructions++;
      state.cycles += spec.cycles ?? 1;
    } while (
      mayRunOn(state, lastInstruction, lastCycle) &&
      !slice.cutShort &&
      !slice.breakpoints[state.registers[pcSlot]]
    );
  };
}
