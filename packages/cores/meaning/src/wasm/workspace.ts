import { ADDRESSES, type Allowance, type RunState, WRITE_COUNT_MASK } from "../design.ts";
import type { Program } from "../program.ts";
import { BusPort, type Stretch } from "./bus-port.ts";
import { type Area, type Exported, type Host, instantiate } from "./encoding.ts";
import type { Interpreter, Variant } from "./interpreter.ts";
import { AREA, CONTROL, MEMORY_PAGES, OUTCOME, PAGE_BITS } from "./layout.ts";

const PAGE_WORDS = 1 << PAGE_BITS;
const NO_BREAKPOINTS = new Uint8Array(ADDRESSES);
const NO_WORDS = new Uint16Array(0);

/**
 * A WebAssembly memory with an interpreter on it. A state is copied in for each run and its changes
 * are copied out, so the state stays plain arrays, which anyone may read and write between runs.
 */
export class Workspace {
  readonly program: Program;
  readonly host: Host;
  readonly control: Int32Array;
  readonly memory: Uint16Array;
  readonly stops: Uint8Array;
  /** The breakpoints that `stops` holds. When they change, it is replaced and `stops` is written anew. */
  breakpoints: Uint8Array = NO_BREAKPOINTS;
  private interpreter: Interpreter;
  private readonly variant: Variant;
  /** The interpreter's variants that have been needed. */
  private instances: Partial<Record<Variant, Exported>> = {};
  /** The memories of the state that is run in place. */
  private main: Uint16Array = NO_WORDS;
  private data: Uint16Array = NO_WORDS;
  private readonly rows: Uint16Array;
  private readonly port: BusPort;
  readonly cells: Int32Array;
  private readonly dirty: Uint8Array;
  /** Views of each page's words of main memory, and of data memory. */
  private readonly pages: [Uint16Array, Uint16Array][] = [];

  constructor(program: Program, interpreter: Interpreter, variant: Variant) {
    const { storage, design } = program;
    this.program = program;
    this.port = new BusPort(design.pcSlot);
    const memory = new WebAssembly.Memory({ initial: MEMORY_PAGES, maximum: MEMORY_PAGES });
    const { words } = storage;
    this.host = {
      memory,
      access: this.port.access,
      load: (index) => (index < words ? this.main[index] : this.data[index - words]),
      store: (index, value) => {
        if (index < words) this.main[index] = value;
        else this.data[index - words] = value;
      },
    };
    this.interpreter = interpreter;
    this.variant = variant;
    this.control = this.view(Int32Array, AREA.control);
    this.cells = this.view(Int32Array, AREA.cells);
    this.dirty = this.view(Uint8Array, AREA.dirty);
    this.memory = this.view(Uint16Array, AREA.memory);
    this.stops = this.view(Uint8Array, AREA.stops);
    this.rows = this.view(Uint16Array, AREA.rows);
    if (design.memory.indexOf) {
      const map = this.view(Uint16Array, AREA.map);
      for (let address = 0; address < map.length; address++)
        map[address] = storage.indexAt(address);
    }
    const end = words + (design.data?.words ?? 0);
    for (let start = 0; start < end; start += PAGE_WORDS) {
      const past = Math.min(start + PAGE_WORDS, end);
      const main = this.memory.subarray(start, Math.min(past, words));
      this.pages.push([main, this.memory.subarray(Math.max(start, words), past)]);
    }
  }

  view<View>(
    kind: new (buffer: ArrayBuffer, offset: number, length: number) => View,
    area: Area,
  ): View {
    return new kind(this.host.memory.buffer, area.offset, area.length);
  }

  /** Changes to a newer interpreter, if this is one. */
  use(interpreter: Interpreter): void {
    if (interpreter === this.interpreter) return;
    this.interpreter = interpreter;
    this.instances = {};
  }

  get isInUse(): boolean {
    return this.port.stretch !== undefined;
  }

  /** Copies a state in. */
  enter(stretch: Stretch): void {
    const { memory, data } = stretch.state;
    this.memory.set(memory);
    if (data) this.memory.set(data, this.program.storage.words);
    this.takeRegisters(stretch);
    this.takeBreakpoints(stretch.allowance);
    this.port.stretch = stretch;
  }

  /** Whether neither a count, a breakpoint nor a device has ended the stretch. */
  get mayGoOn(): boolean {
    const { control } = this;
    return (
      control[CONTROL.instructions] > 0 &&
      control[CONTROL.cycles] > 0 &&
      this.breakpoints[control[CONTROL.pc]] === 0 &&
      !this.port.stretch?.allowance.cutShort
    );
  }

  /** Interprets some instructions. Returns true if it has declined the next. */
  interpret(): boolean {
    if (!this.runDecoding(this.variant, this.memory)) return false;
    const row = this.rows[this.wordAtPc(this.memory)] - 1;
    if (!this.port.isOpen || !this.interpreter.isForBus(row)) return true;
    return this.instanceOf("bus")(0) === OUTCOME.declined;
  }

  /** Copies out what has changed. Then it throws what a device has thrown, if one has. */
  leave(stretch: Stretch): void {
    this.returnRegisters(stretch);
    if (this.control[CONTROL.writes] > 0) this.copyDirtyPages(stretch.state);
    this.port.close();
  }

  /** Interprets a stretch on the state's own memory. Returns true if it has declined an instruction. */
  runInPlace(stretch: Stretch): boolean {
    const { state, allowance } = stretch;
    this.main = state.memory;
    this.data = state.data ?? NO_WORDS;
    this.takeRegisters(stretch);
    // A single step meets no breakpoint, so those of the runs around it can stay.
    if (allowance.instructions > 1) this.takeBreakpoints(allowance);
    const declined = this.runDecoding("inPlace", state.memory);
    this.returnRegisters(stretch);
    return declined;
  }

  /** Runs a variant, and decodes each word that it meets for the first time. True if it has declined. */
  private runDecoding(variant: Variant, memory: Uint16Array): boolean {
    const run = this.instanceOf(variant);
    while (run(0) === OUTCOME.declined) {
      const word = this.wordAtPc(memory);
      if (this.rows[word] !== 0) return true;
      this.rows[word] = this.program.rowOf(word) + 1;
      if (this.rows[word] === 0) return true;
    }
    return false;
  }

  private wordAtPc(memory: Uint16Array): number {
    return memory[this.program.storage.indexAt(this.control[CONTROL.pc])];
  }

  private instanceOf(variant: Variant): Exported {
    this.instances[variant] ??= instantiate(this.interpreter.moduleOf(variant), this.host)[0];
    return this.instances[variant];
  }

  /** Copies in the registers, and the counts that are left. */
  private takeRegisters({ state, lastInstruction, lastCycle }: Stretch): void {
    const { control, cells } = this;
    const { storage, design } = this.program;
    const { registers } = state;
    for (let index = 0; index < storage.cells.length; index++) {
      const { slot, shift, mask } = storage.cells[index];
      cells[index] = (registers[slot] >> shift) & mask;
    }
    control[CONTROL.pc] = registers[design.pcSlot];
    control[CONTROL.instructions] = lastInstruction - state.instructions;
    control[CONTROL.cycles] = lastCycle - state.cycles;
    control[CONTROL.writes] = 0;
  }

  private returnRegisters({ state, lastInstruction, lastCycle }: Stretch): void {
    const { control, cells } = this;
    const { storage, design } = this.program;
    const { registers } = state;
    for (let index = 0; index < storage.cells.length; index++) {
      const { slot, shift, mask } = storage.cells[index];
      registers[slot] = (registers[slot] & ~(mask << shift)) | (cells[index] << shift);
    }
    registers[design.pcSlot] = control[CONTROL.pc];
    state.instructions = lastInstruction - control[CONTROL.instructions];
    state.cycles = lastCycle - control[CONTROL.cycles];
    if (control[CONTROL.writes] === 0) return;
    state.writes = (state.writes + control[CONTROL.writes]) & WRITE_COUNT_MASK;
    state.lastWrite = control[CONTROL.lastWrite];
  }

  private copyDirtyPages({ memory, data }: RunState): void {
    const { dirty, pages } = this;
    for (let page = 0; page < pages.length; page++) {
      if (dirty[page] === 0) continue;
      dirty[page] = 0;
      const [main, rest] = pages[page];
      const start = page * PAGE_WORDS;
      if (main.length > 0) memory.set(main, start);
      if (rest.length > 0) data?.set(rest, Math.max(0, start - memory.length));
    }
  }

  private takeBreakpoints({ breakpoints, unguarded, frozen }: Allowance): void {
    const wanted = unguarded ? NO_BREAKPOINTS : breakpoints;
    const mayChange = !unguarded && !frozen;
    if (mayChange ? isSame(wanted, this.breakpoints) : wanted === this.breakpoints) return;
    this.breakpoints = mayChange ? wanted.slice() : wanted;
    this.stops.set(wanted);
  }
}

function isSame(a: Uint8Array, b: Uint8Array): boolean {
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
