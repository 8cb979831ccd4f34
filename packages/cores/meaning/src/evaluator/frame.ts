import { type Bus, type RunState, WRITE_COUNT_MASK } from "../design.ts";

const NO_DATA = new Uint16Array(0);

/** The instruction under way, with a record of its writes so that they can be taken back. */
export class Frame {
  readonly state: RunState;
  readonly registers: Uint16Array;
  readonly memory: Uint16Array;
  readonly data: Uint16Array;
  bus: Bus;
  /** It grows to what the rows need. */
  readonly locals: number[] = [0];
  pc = 0;
  first = 0;
  second = 0;
  cycles = 0;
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

  begin(pc: number, cycles: number): void {
    this.pc = pc;
    this.cycles = cycles;
    this.journalLength = 0;
    this.usedBus = false;
    this.earlierLastWrite = this.state.lastWrite;
  }

  load(index: number): number {
    const { memory } = this;
    return index < memory.length ? memory[index] : this.data[index - memory.length];
  }

  store(index: number, value: number): void {
    const { state } = this;
    this.journal[this.journalLength++] = index;
    this.journal[this.journalLength++] = this.load(index);
    this.put(index, value);
    state.writes = (state.writes + 1) & WRITE_COUNT_MASK;
    state.lastWrite = index;
  }

  setSlot(slot: number, value: number): void {
    this.journal[this.journalLength++] = ~slot;
    this.journal[this.journalLength++] = this.registers[slot];
    this.registers[slot] = value;
  }

  /** Reads the bus, or writes a value to it. Meanwhile the state's count shows that very clock. */
  access(address: number, clock: number | undefined, value?: number): number {
    const { state, bus } = this;
    const start = state.cycles;
    this.usedBus = true;
    state.cycles += clock ?? this.cycles - 1;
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
