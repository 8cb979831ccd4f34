import { bitField, toWord } from "@scrapyard/core-bus";
import { type CpuState, type IoBus, mayRunOn, type Slice } from "@scrapyard/cpu";
import { interpret } from "./interpreter.ts";
import { OP } from "./opcodes.ts";
import { addressOf, deviceOf, mayNameDevice, strobeReads, strobeWrite } from "./ports.ts";
import { GROUP, SLOT } from "./registers.ts";

/** Runs one instruction in the ports' group, and gives its strobes at the hardware's clocks. */
function stepWithStrobes(state: CpuState, step: Readonly<Slice>, io: IoBus): void {
  const { memory, registers, cycles } = state;
  const pc = registers[SLOT.PC];
  const word = memory[pc];
  const opcode = bitField(word, 15, 12);
  const [x, y] = [bitField(word, 11, 8), bitField(word, 7, 4)];
  // The immediate is written first, and the result may then change that device's port number.
  const early = opcode === OP.immediate ? deviceOf(y) : undefined;
  const earlyAddress = early === undefined ? undefined : addressOf(registers, early);

  interpret(state, step);
  if (state.fault !== undefined) return;

  const lastClock = state.cycles - 1;
  if (earlyAddress !== undefined) io.write(earlyAddress, memory[toWord(pc + 1)], cycles + 1);
  if (opcode <= OP.immediate) strobeWrite(registers, x, io, lastClock);
  if (opcode === OP.r) strobeWrite(registers, y, io, lastClock);
  strobeReads(registers, word, io, lastClock);
}

/** The fast engine: the interpreter, broken off for each instruction that works a device. */
export function runFast(state: CpuState, slice: Readonly<Slice>, io: IoBus): void {
  const { memory, registers } = state;
  const { breakpoints, unguarded } = slice;
  const lastInstruction = state.instructions + slice.instructions;
  const lastCycle = state.cycles + slice.cycles;
  // A literal, as the shape of a spread copy changes over time and makes V8 recompile.
  const part: Slice = { instructions: 0, cycles: 0, breakpoints, unguarded };
  do {
    const worksDevice =
      registers[SLOT.GROUP] === GROUP.PORTS && mayNameDevice(memory[registers[SLOT.PC]]);
    // `| 0` keeps the slice in small integers, although the counts have outgrown them.
    part.instructions = worksDevice ? 1 : (lastInstruction - state.instructions) | 0;
    part.cycles = (lastCycle - state.cycles) | 0;
    if (worksDevice) stepWithStrobes(state, part, io);
    else interpret(state, part);
  } while (mayRunOn(state, lastInstruction, lastCycle) && !breakpoints[registers[SLOT.PC]]);
}
