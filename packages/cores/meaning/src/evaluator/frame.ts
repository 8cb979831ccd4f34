import { type Bus, type RunState, WRITE_COUNT_MASK } from "../design.ts";

const NO_DATA = new Uint16Array(0);

/** The places of a frame's first values. `zero` is never written, and `unused` never read. */
export const VALUE = { zero: 0, pc: 1, firstWord: 2, secondWord: 3, cycles: 4, unused: 5 } as const;
/** A row's variables come next, and then what its expressions need along the way. */
export const FIRST_LOCAL = 6;

/** The instruction under way, with a record of its writes so that they can be taken back. */
export class Frame {
  readonly state: RunState;
  readonly registers: Uint16Array;
  readonly memory: Uint16Array;
  readonly data: Uint16Array;
  bus: Bus;
  /** It grows to what the rows need. */
  values: Int32Array = new Int32Array(FIRST_LOCAL);
  private usedBus = false;
  private earlierLastWrite = 0;
  /** Pairs of a place and what it held. A place is a word's index, or the complement of a slot. */
  private readonly journal: number[] = [];
  private journalLength = 0;

  constructor(state: RunState, bus: Bus) {
    this.state = state;
    this.registers = state.registers;
    this.memory = state.memory;
    this.data = state.data ?? NO_DATA;
    this.bus = bus;
  }

  begin(): void {
    this.journalLength = 0;
    this.usedBus = false;
    this.earlierLastWrite = this.state.lastWrite;
  }

  load(index: number): number {
    const { memory } = this;
    return index < memory.length ? memory[index] : this.data[index - memory.length];
  }

  store(index: number, value: number): number {
    const { state } = this;
    this.journal[this.journalLength++] = index;
    this.journal[this.journalLength++] = this.load(index);
    this.put(index, value);
    state.writes = (state.writes + 1) & WRITE_COUNT_MASK;
    state.lastWrite = index;
    return value;
  }

  setBits(slot: number, shift: number, mask: number, value: number): number {
    const old = this.registers[slot];
    this.journal[this.journalLength++] = ~slot;
    this.journal[this.journalLength++] = old;
    this.registers[slot] = (old & ~(mask << shift)) | (value << shift);
    return value;
  }

  /** Reads the bus, or writes a value to it. Meanwhile the state's count shows that very clock. */
  access(address: number, clock: number | undefined, value?: number): number {
    const { state, bus } = this;
    const start = state.cycles;
    this.usedBus = true;
    state.cycles += clock ?? this.values[VALUE.cycles] - 1;
    try {
      if (value === undefined) return bus.read(address, state.cycles) & 0xffff;
      bus.write(address, value, state.cycles);
      return value;
    } finally {
      state.cycles = start;
    }
  }

  /** Whether the instruction has used the bus, or left anything other than it found it. */
  changedAnything(): boolean {
    const { journal } = this;
    const original = new Map<number, number>();
    for (let at = this.journalLength - 2; at >= 0; at -= 2)
      original.set(journal[at], journal[at + 1]);
    const now = (place: number): number => (place < 0 ? this.registers[~place] : this.load(place));
    return this.usedBus || [...original].some(([place, value]) => now(place) !== value);
  }

  /** Takes back the instruction's writes. */
  undo(): void {
    const { journal, state } = this;
    for (let at = this.journalLength - 2; at >= 0; at -= 2) {
      const place = journal[at];
      if (place < 0) this.registers[~place] = journal[at + 1];
      else {
        this.put(place, journal[at + 1]);
        state.writes = (state.writes - 1) & WRITE_COUNT_MASK;
        state.lastWrite = this.earlierLastWrite;
      }
    }
    this.journalLength = 0;
  }

  private put(index: number, value: number): void {
    const { memory } = this;
    if (index < memory.length) memory[index] = value;
    else this.data[index - memory.length] = value;
  }
}
