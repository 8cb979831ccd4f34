import { hexWord } from "@scrapyard/core-bus";
import {
  dataMemoryOf,
  disassembleAt,
  type Machine,
  type Register,
  readRegister,
} from "@scrapyard/cpu";

/** What one instruction did. It is plain data, fit for JSON. */
export interface TraceRecord {
  /** How many cycles had passed when it began. */
  readonly cycle: number;
  readonly pc: number;
  readonly words: readonly number[];
  readonly text: string;
  /** The registers that changed, other than `pc`, with their new values. */
  readonly registers: Readonly<Record<string, number>>;
  /** The words that it wrote, by decimal address: of the data memory, where that is separate. */
  readonly memory: Readonly<Record<string, number>>;
  /** What it wrote to the I/O bus, by decimal address; left out if nothing. */
  readonly io?: Readonly<Record<string, number>>;
}

const CYCLE_WIDTH = 8;
const TEXT_WIDTH = 24;

/** A record as one line for people: cycle, `pc`, disassembly and what changed, in hex. */
export function formatTraceRecord({
  cycle,
  pc,
  text,
  registers,
  memory,
  io = {},
}: TraceRecord): string {
  const writes = (space: string, words: TraceRecord["memory"]): string[] =>
    Object.entries(words).map(([at, word]) => `${space}[${hexWord(Number(at))}]=${hexWord(word)}`);
  const changes = [
    ...Object.entries(registers).map(([name, value]) => `${name}=${hexWord(value)}`),
    ...writes("mem", memory),
    ...writes("io", io),
  ];
  // String(cycle) would leave each count in V8's cache, which makes the heap grow.
  const start = `${cycle.toFixed(0).padStart(CYCLE_WIDTH)}  ${hexWord(pc)}`;
  return `${start}  ${text.padEnd(TEXT_WIDTH)}  ${changes.join(" ")}`.trimEnd();
}

/** Runs a machine an instruction at a time, on either engine, and reports what each did. */
export class Tracer {
  private readonly machine: Machine;
  private readonly runInstruction: () => void;
  private readonly watched: readonly Register[];
  private readonly knownMemory: Uint16Array;
  private knownWrites: number;

  /** `runInstruction` can do the running instead, as `WaveformRecorder.stepInstruction` does. */
  constructor(machine: Machine, runInstruction: () => void = () => machine.stepInstruction()) {
    this.machine = machine;
    this.runInstruction = runInstruction;
    this.watched = machine.cpu.registers.filter(({ role }) => role !== "pc");
    this.knownMemory = (machine.state.data ?? machine.state.memory).slice();
    this.knownWrites = machine.state.writes;
  }

  /** Runs one instruction. There is no record if the CPU had stopped, or faults now. */
  step(): TraceRecord | undefined {
    const { machine, watched } = this;
    const { state } = machine;
    // This takes a pending interrupt, which decides what the next instruction is.
    machine.run({ instructions: 0 });
    // What the outside has written since the last step is not this instruction's doing.
    this.takeWrites();
    const { cycles: cycle, instructions } = state;
    const { address: pc, words, text } = disassembleAt(machine, machine.pc);
    const before = watched.map((register) => readRegister(state, register));
    const io = this.runAndHearIo();
    if (state.instructions === instructions) return undefined;

    const registers: Record<string, number> = {};
    watched.forEach((register, index) => {
      const value = readRegister(state, register);
      if (value !== before[index]) registers[register.name] = value;
    });
    return { cycle, pc, words, text, registers, memory: this.takeWrites(), ...(io && { io }) };
  }

  /** The words written since the last call. Only the latest write is on record; others need a search. */
  private takeWrites(): TraceRecord["memory"] {
    const { knownMemory, knownWrites, machine } = this;
    const { state } = machine;
    const { data: memory = state.memory, writes } = state;
    if (writes === knownWrites) return {};
    // Negative for a write to the instructions of a CPU that keeps its data apart.
    const lastWrite = state.lastWrite - (state.data ? state.memory.length : 0);
    const others =
      writes === knownWrites + 1
        ? []
        : [...memory.keys()].filter((index) => memory[index] !== knownMemory[index]);
    const written: Record<string, number> = {};
    for (const index of lastWrite < 0 ? others : [...others, lastWrite]) {
      knownMemory[index] = memory[index];
      written[dataMemoryOf(machine.cpu).addressOf(index)] = memory[index];
    }
    this.knownWrites = writes;
    return written;
  }

  private runAndHearIo(): TraceRecord["io"] {
    const { machine } = this;
    const listener = machine.onIoWrite;
    let io: TraceRecord["io"];
    machine.onIoWrite = (address, value) => {
      io = { ...io, [address]: value };
      listener?.(address, value);
    };
    this.runInstruction();
    machine.onIoWrite = listener;
    return io;
  }
}
