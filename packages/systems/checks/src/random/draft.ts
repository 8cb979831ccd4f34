import {
  type Cpu,
  type CpuState,
  type Instruction,
  type IoBus,
  Machine,
  type Slice,
  type Summary,
} from "@scrapyard/cpu";
import { type Watcher, watchWords } from "./watched-words.ts";

/** A row with the words of one use of it. */
export interface Encoded {
  readonly row: Instruction;
  readonly words: readonly number[];
}

/** An instruction of the program. `offset` counts words from the origin. */
export interface Placed extends Encoded {
  readonly offset: number;
}

/** A moment to go back to. */
export interface Mark {
  readonly changes: number;
  readonly placed: number;
  readonly registers: Uint16Array;
  readonly instructions: number;
}

/** What a word of memory is. */
const UNSET = 0;
const CODE = 1;
const STORED = 2;

/** The most that a program takes, so that it fits the ROM of a small test bench. */
const MOST_WORDS = 1024;
/** What it takes of a memory that has to hold the data as well. */
const SHARE_OF_MEMORY = 7 / 8;
/** How far a jump back into the program may run before it has to come out again. */
const LONGEST_LOOP = 64;

const ONE_INSTRUCTION: Slice = {
  instructions: 1,
  cycles: 1,
  breakpoints: new Uint8Array(0x10000),
  unguarded: true,
  tuning: { tier: "evaluator" },
};

/** What the instruction under way has done. */
interface Step {
  isSound: boolean;
  usedMemory: boolean;
  usedBus: boolean;
  /** The word after the instruction's first, until it has been read once. */
  fetchedAhead: number;
  readonly unsetReads: number[];
}

function newStep(fetchedAhead: number): Step {
  return { isSound: true, usedMemory: false, usedBus: false, fetchedAhead, unsetReads: [] };
}

/**
 * A program that is run while it is written: each instruction goes where `pc` has got to, and can
 * be taken back. It refuses what hardware need not do as the emulator does: a fault, a store over
 * code, a load of a word that nothing has set, and a load or store that reaches a device.
 */
export class Draft {
  readonly cpu: Cpu;
  /** How many words from the origin on the program may use. */
  readonly size: number;
  readonly placed: Placed[] = [];
  readonly state: CpuState;
  /** Allows the stores that are a last resort: among the program's words, or of 0 to a new word. */
  isLenient = false;
  private readonly words: Uint16Array;
  private readonly kinds: Uint8Array;
  private readonly firstIndex: number;
  private readonly pcSlot: number;
  private readonly ports: ReadonlySet<string>;
  /** The instructions by their offset. */
  private readonly starts: (Placed | undefined)[] = [];
  private readonly changes: (() => void)[] = [];
  private readonly bus: IoBus;
  /** The rows that may load or store, and may also reach a device. */
  private readonly mappedRows: ReadonlySet<Instruction>;
  private step = newStep(-1);

  constructor(cpu: Cpu) {
    const { memory, registers, instructions } = cpu;
    const { state } = new Machine(cpu);
    const room = memory.data ? memory.capacity : Math.ceil(memory.capacity * SHARE_OF_MEMORY);
    this.cpu = cpu;
    this.size = Math.min(room, MOST_WORDS);
    this.firstIndex = memory.indexOf(memory.origin);
    this.pcSlot = registers.find(({ role }) => role === "pc")?.slot ?? 0;
    this.ports = new Set(
      registers.filter(({ role }) => role === "input" || role === "output").map(({ name }) => name),
    );
    this.mappedRows = new Set(
      instructions.rows.filter((row) => {
        const summary = instructions.summarize(row);
        if (!summary?.loads && !summary?.stores) return false;
        return summary.inputs || summary.outputs || this.usesPort(summary);
      }),
    );
    this.words = state.memory;
    this.kinds = new Uint8Array(state.memory.length);
    this.state = {
      ...state,
      memory: watchWords(state.memory, this.watcherOfMain()),
      ...(state.data && {
        data: watchWords(state.data, this.watcherOf(state.data, new Uint8Array(state.data.length))),
      }),
    };
    this.state.registers[this.pcSlot] = memory.origin;
    this.bus = this.createBus();
  }

  get pc(): number {
    return this.state.registers[this.pcSlot];
  }

  /** Where `pc` is, in words from the origin; -1 if that is not a place for the program. */
  get offset(): number {
    const offset = this.cpu.memory.indexOf(this.pc) - this.firstIndex;
    return offset >= 0 && offset < this.size && this.addressOf(offset) === this.pc ? offset : -1;
  }

  addressOf(offset: number): number {
    return this.cpu.memory.advance(this.cpu.memory.origin, offset);
  }

  /** How many words are free from an offset on, counted up to `most`. */
  roomAt(offset: number, most: number): number {
    let room = 0;
    while (room < most && this.isFree(offset + room)) room++;
    return room;
  }

  isFree(offset: number): boolean {
    return offset >= 0 && offset < this.size && this.kinds[this.firstIndex + offset] === UNSET;
  }

  mark(): Mark {
    const { registers, instructions } = this.state;
    const { changes, placed } = this;
    return {
      changes: changes.length,
      placed: placed.length,
      registers: registers.slice(),
      instructions,
    };
  }

  goBackTo({ changes, placed, registers, instructions }: Mark): void {
    while (this.changes.length > changes) this.changes.pop()?.();
    for (const { offset } of this.placed.splice(placed)) this.starts[offset] = undefined;
    this.state.registers.set(registers);
    Object.assign(this.state, { instructions, halted: false, fault: undefined });
  }

  /** Writes an instruction at `pc`, and runs it. After `false`, the caller must go back. */
  add({ row, words }: Encoded): boolean {
    const { offset } = this;
    if (this.state.halted || this.roomAt(offset, words.length) < words.length) return false;
    for (const [part, word] of words.entries()) {
      this.change(this.words, this.kinds, this.firstIndex + offset + part, CODE);
      this.words[this.firstIndex + offset + part] = word;
    }
    const placed = { row, words, offset };
    this.placed.push(placed);
    this.starts[offset] = placed;
    return this.execute(placed);
  }

  /** Runs on through what is written already, and tells whether it came to a free word. */
  runToFreeWord(): boolean {
    const { registers } = this.state;
    const atStart = registers.slice();
    for (let steps = 0; steps < LONGEST_LOOP && !this.state.halted; steps++) {
      const known = this.starts[this.offset];
      if (!known) return this.isFree(this.offset);
      if (!this.execute(known)) return false;
      // Back where it began with nothing changed, it would most likely go round for ever.
      if (registers.every((value, slot) => value === atStart[slot])) return false;
    }
    return false;
  }

  private execute(placed: Placed): boolean {
    const step = newStep(this.firstIndex + placed.offset + 1);
    this.step = step;
    try {
      this.cpu.runFast(this.state, ONE_INSTRUCTION, this.bus);
    } catch {
      // An effect in JavaScript may throw where a meaning would fault.
      return false;
    }
    const isSound = step.isSound && step.unsetReads.length === 0;
    return isSound && this.state.fault === undefined && !this.reachedDevice(placed);
  }

  /** Whether a load or a store went to the I/O bus or to a port, and not to memory. */
  private reachedDevice({ row, words }: Placed): boolean {
    const { step } = this;
    if (step.usedMemory || !this.mappedRows.has(row)) return false;
    const summary = this.cpu.instructions.summarize(row, words);
    return step.usedBus || (summary !== undefined && this.usesPort(summary));
  }

  private usesPort({ reads, writes }: Summary): boolean {
    return [...reads, ...writes].some((name) => this.ports.has(name));
  }

  private change(words: Uint16Array, kinds: Uint8Array, index: number, kind: number): void {
    const [oldWord, oldKind] = [words[index], kinds[index]];
    kinds[index] = kind;
    this.changes.push(() => {
      words[index] = oldWord;
      kinds[index] = oldKind;
    });
  }

  private watcherOf(words: Uint16Array, kinds: Uint8Array): Watcher {
    return {
      read: (index) => {
        this.step.usedMemory = true;
        if (kinds[index] === UNSET) this.step.unsetReads.push(index);
      },
      write: (index, word) => {
        this.step.usedMemory = true;
        // The emulator has 0 in every unset word, so this store could go astray unseen.
        if (word === 0 && kinds[index] === UNSET && !this.isLenient) this.step.isSound = false;
        // An engine may read the old word, to be able to take the store back.
        if (this.step.unsetReads.at(-1) === index) this.step.unsetReads.pop();
        if (kinds[index] === CODE) this.step.isSound = false;
        this.change(words, kinds, index, STORED);
      },
    };
  }

  private watcherOfMain(): Watcher {
    const asData = this.watcherOf(this.words, this.kinds);
    return {
      read: (index) => {
        // An engine may fetch the following word in case there are two.
        if (index === this.step.fetchedAhead) this.step.fetchedAhead = -1;
        else if (index !== this.firstIndex + this.offset) asData.read(index);
      },
      write: (index, word) => {
        if (!this.isLenient && this.isFree(index - this.firstIndex)) {
          this.step.isSound = false;
        }
        asData.write(index, word);
      },
    };
  }

  /** Every input is 0. One that follows an output to its address may be that, or an echo. */
  private createBus(): IoBus {
    const outputs = new Uint16Array(0x10000);
    const kinds = new Uint8Array(outputs.length);
    return {
      read: (address) => {
        this.step.usedBus = true;
        if (this.cpu.memory.externalWords && kinds[address] === STORED) this.step.isSound = false;
        return 0;
      },
      write: (address) => {
        this.step.usedBus = true;
        this.change(outputs, kinds, address, STORED);
      },
    };
  }
}
