import { hexWord, signExtend } from "@scrapyard/core-bus";
import { writeWord } from "@scrapyard/memory";
import type { Fields } from "./bit-pattern.ts";
import { type Cpu, ILLEGAL_INSTRUCTION } from "./cpu.ts";
import type { EffectContext, InstructionSpec } from "./cpu-spec.ts";
import type { Instruction } from "./instruction.ts";
import type { InstructionTable } from "./instruction-table.ts";
import { afterEachAccess, type IoBus } from "./io-bus.ts";
import type { MemoryMap } from "./memory-map.ts";
import { isSigned } from "./operand.ts";
import { type Register, registerMaximum } from "./registers.ts";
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

interface Running extends EffectContext {
  pc: number;
  next: number;
  halts: boolean;
  /** Whether it has changed a word of memory, or used I/O. */
  isBusy: boolean;
}

/** The running instruction, as its effect sees it. Methods are bound, so they can be destructured. */
function createContext(state: CpuState, memory: MemoryMap, io: IoBus): Running {
  const indexOf = (address: number): number =>
    memory.indexOf(address & 0xffff) % state.memory.length;
  const context: Running = {
    r: state.registers,
    pc: 0,
    next: 0,
    halts: false,
    isBusy: false,
    io: afterEachAccess(io, () => {
      context.isBusy = true;
    }),
    load: (address: number): number => state.memory[indexOf(address)],
    store: (address: number, value: number): void => {
      context.isBusy ||= context.load(address) !== (value & 0xffff);
      writeWord(state, indexOf(address), value);
    },
    jump: (address: number): void => {
      context.next = address;
    },
    halt: (): void => {
      context.halts = true;
    },
    fault: (name: string): void => {
      state.fault = name;
    },
    addCycles: (cycles: number): void => {
      state.cycles += cycles;
    },
  };
  return context;
}

/** Takes back what an effect has written that a register cannot hold. */
function restrict({ registers }: CpuState, register: Register, before: number): void {
  const { slot, constant, readOnly, shift = 0 } = register;
  const isWired = constant !== undefined || readOnly;
  registers[slot] = isWired ? before : registers[slot] & (registerMaximum(register) << shift);
}

/** A fast engine that runs each instruction's `effect`. `specs` are the table's rows, in order. */
export function effectEngine(
  table: InstructionTable,
  specs: readonly InstructionSpec[],
  memory: MemoryMap,
  registers: readonly Register[],
): Cpu["runFast"] {
  const pcSlot = registers.length - 1;
  const before = new Uint16Array(registers.length);
  const restricted = registers.filter(
    ({ bits = 16, constant, readOnly }) => bits < 16 || constant !== undefined || readOnly,
  );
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

  const isIdle = ({ isBusy, r }: Running): boolean =>
    !isBusy && r.every((value, slot) => slot >= pcSlot || value === before[slot]);

  // Kept, because making it takes longer than an instruction, and a run may go one at a time.
  let latest: { state: CpuState; io: IoBus; context: Running } | undefined;

  return (state, slice, io) => {
    if (latest?.state !== state || latest.io !== io) {
      latest = { state, io, context: createContext(state, memory, io) };
    }
    const { context } = latest;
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
      context.halts = false;
      context.isBusy = false;
      for (let slot = 0; slot < pcSlot; slot++) before[slot] = state.registers[slot];
      try {
        spec.effect(context, fields);
      } catch (cause) {
        throw new Error(
          `the effect of "${spec.mnemonic}" at 0x${hexWord(context.pc)} threw ${cause}`,
          { cause },
        );
      }
      for (const register of restricted) restrict(state, register, before[register.slot]);
      if (state.fault !== undefined) return;
      const next = context.halts
        ? context.pc
        : memory.addressOf(memory.indexOf(context.next & 0xffff));
      state.registers[pcSlot] = next;
      state.halted ||= context.halts || (next === context.pc && isIdle(context));
      state.instructions++;
      state.cycles += spec.cycles ?? 1;
    } while (
      mayRunOn(state, lastInstruction, lastCycle) &&
      !slice.cutShort &&
      !slice.breakpoints[state.registers[pcSlot]]
    );
  };
}
