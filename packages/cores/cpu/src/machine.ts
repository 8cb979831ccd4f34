import { Scheduler } from "@scrapyard/core-bus";
import { IDLE } from "@scrapyard/fsm-control";
import { writeWord } from "@scrapyard/memory";
import type { ClockReport } from "./clock-report.ts";
import type { Cpu, Slice } from "./cpu.ts";
import { createState } from "./create-state.ts";
import { Engines } from "./engines.ts";
import { afterEachAccess, externalRam, overhearWrites } from "./io-bus.ts";
import type { Engine, MachineOptions, RunLimits, Snapshot, Stop } from "./machine-types.ts";
import { dataMemoryOf, type Loadable } from "./memory-map.ts";
import { type Register, readRegister, writeRegister } from "./registers.ts";
import { SpinSkipper } from "./spin-skipper.ts";
import { type CpuState, copyState, NO_CLOCK } from "./state.ts";

const ADDRESSES = 0x10000;
const NO_BREAKPOINTS = new Uint8Array(ADDRESSES);
/** Short enough to be counted in small integers. */
const LONGEST_SLICE = 1 << 20;

/** A CPU in operation: its state, both engines, breakpoints, and the devices' scheduler. */
export class Machine {
  readonly cpu: Cpu;
  readonly state: CpuState;
  /** Devices book moments of {@link time} here. They are served between instructions. */
  readonly scheduler: Scheduler = new Scheduler();
  /** The engine for whole instructions. It can be changed at any time. */
  engine: Engine;
  /** Hears of each write to the I/O bus, for a tracer. */
  onIoWrite: ((address: number, value: number) => void) | undefined = undefined;
  private readonly memoryWords: number | undefined;
  private readonly isBusIsolated: boolean;
  private readonly pcSlot: number;
  private readonly engines: Engines;
  private readonly skipper: SpinSkipper | undefined;
  private readonly slice: Slice = {
    instructions: 0,
    cycles: 0,
    breakpoints: NO_BREAKPOINTS,
    unguarded: true,
    frozen: true,
    cutShort: false,
    isolatedBus: false,
    tuning: undefined,
  };
  /** The first booking, when the slice under way was measured. */
  private dueAtStart = Number.POSITIVE_INFINITY;
  private breakpoints = NO_BREAKPOINTS;

  constructor(cpu: Cpu, options: MachineOptions = {}) {
    const pc = cpu.registers.find(({ role }) => role === "pc");
    if (!pc) throw new Error(`${cpu.name} has no register with the role "pc"`);
    const { tier = "translator" } = options.tuning ?? {};
    if (!["evaluator", "interpreter", "translator"].includes(tier))
      throw new RangeError(`"tier" must be evaluator, interpreter or translator, not "${tier}"`);
    this.cpu = cpu;
    this.memoryWords = options.memoryWords;
    this.engine = options.engine ?? "fast";
    this.state = createState(cpu, options.memoryWords);
    this.pcSlot = pc.slot;
    this.skipper = options.skipSpins
      ? new SpinSkipper(this.state, pc.slot, (slice) => this.engines.run(this.engine, slice))
      : undefined;
    this.slice.tuning = options.tuning;
    const devices = options.io ?? externalRam(this.state);
    this.isBusIsolated = devices.isolated === true;
    const overheard = overhearWrites(devices, (address, value) => this.onIoWrite?.(address, value));
    const io = afterEachAccess(overheard, () => this.heedDevices());
    this.engines = new Engines(cpu, this.state, {
      io: this.skipper?.watch(io) ?? io,
      pcSlot: pc.slot,
      forceSignals: options.forceSignals,
    });
    this.engines.settle();
  }

  /** The address of the next instruction or, in mid-instruction, of the one under way. */
  get pc(): number {
    return this.betweenInstructions ? this.state.registers[this.pcSlot] : this.state.startPc;
  }

  /** Clocks since reset, whether the CPU ran or stood still. */
  get time(): number {
    return this.state.cycles + this.state.idleCycles;
  }

  /** False while {@link stepClock} has left an instruction unfinished. */
  get betweenInstructions(): boolean {
    return this.state.phase === IDLE;
  }

  /** Why the CPU cannot go on, or undefined if it can. */
  get stopped(): "halt" | "fault" | undefined {
    const { state } = this;
    if (state.phase !== IDLE || this.cpu.interruptPending?.(state)) return undefined;
    if (state.fault !== undefined) return "fault";
    return state.halted ? "halt" : undefined;
  }

  /** Instructions that `skipSpins` has counted without executing them. */
  get skippedInstructions(): number {
    return this.skipper?.skippedInstructions ?? 0;
  }

  /**
   * Puts a program into memory and `pc` on its entry. Throws a RangeError if it is longer than
   * `memoryWords`, as it would overwrite its own start.
   */
  load({ origin, words, entry, presets = new Map(), data = new Map() }: Loadable): void {
    const { memoryWords = words.length } = this;
    if (words.length > memoryWords) {
      throw new RangeError(
        `the program has ${words.length} words, but the board has room for ${memoryWords}`,
      );
    }
    for (let index = 0; index < words.length; index++) {
      this.writeMemory(this.cpu.memory.advance(origin, index), words[index]);
    }
    for (const [address, word] of presets) this.writeMemory(address, word);
    for (const [address, word] of data) this.writeData(address, word);
    if (entry !== undefined) this.state.registers[this.pcSlot] = entry;
    this.engines.settle();
  }

  /** A register's value. Throws a RangeError if the CPU has none of that name. */
  getRegister(name: string): number {
    return readRegister(this.state, this.findRegister(name));
  }

  /** Sets a register, flag or input latch, cutting the value to its width. */
  setRegister(name: string, value: number): void {
    const register = this.findRegister(name);
    this.engines.settle();
    writeRegister(this.state, register, value);
    this.engines.settle();
  }

  /** Every register's value, by name. */
  registers(): Record<string, number> {
    const { cpu, state } = this;
    return Object.fromEntries(cpu.registers.map((each) => [each.name, readRegister(state, each)]));
  }

  /** The word of main memory at an address. No device notices, and nothing faults. */
  readMemory(address: number): number {
    return this.state.memory[this.indexOf(address)];
  }

  /** Changes the word of main memory at an address. No device notices, and nothing faults. */
  writeMemory(address: number, value: number): void {
    writeWord(this.state, this.indexOf(address), value);
    this.engines.settle();
  }

  /** The word that a load finds at an address: in the data memory, or else in main memory. */
  readData(address: number): number {
    const { data } = this.state;
    return data ? data[this.dataIndexOf(address)] : this.readMemory(address);
  }

  /** Changes the word that {@link readData} reads. */
  writeData(address: number, value: number): void {
    const { state } = this;
    if (!state.data) {
      this.writeMemory(address, value);
      return;
    }
    const data = { memory: state.data, writes: state.writes, lastWrite: 0 };
    writeWord(data, this.dataIndexOf(address), value);
    state.writes = data.writes;
    state.lastWrite = state.memory.length + data.lastWrite;
  }

  /** Replaces the breakpoints. A run that is under way keeps the old ones. */
  setBreakpoints(addresses: Iterable<number>): void {
    const list = [...addresses];
    this.breakpoints = list.length > 0 ? new Uint8Array(ADDRESSES) : NO_BREAKPOINTS;
    for (const address of list) this.breakpoints[address] = 1;
  }

  /** Replaces the breakpoints with one on every address but these. */
  setBreakpointsOutside(addresses: Iterable<number>): void {
    this.breakpoints = new Uint8Array(ADDRESSES).fill(1);
    for (const address of addresses) this.breakpoints[address] = 0;
  }

  /**
   * Runs to a halt, a fault, a breakpoint or a limit, and ends between instructions. Stops are
   * tested before each instruction, the first included: to leave a breakpoint, step first.
   */
  run(limits: RunLimits = {}): Stop {
    const { instructions = Number.POSITIVE_INFINITY, cycles = Number.POSITIVE_INFINITY } = limits;
    return this.runTo(
      this.state.instructions + instructions,
      this.state.cycles + cycles,
      this.breakpoints,
    );
  }

  /** Runs one instruction, or the rest of the one under way, breakpoint or not. */
  stepInstruction(): Stop {
    return this.runTo(this.state.instructions + 1, Number.POSITIVE_INFINITY, NO_BREAKPOINTS);
  }

  /** Runs one clock on the cycle engine, unless the CPU has stopped. */
  stepClock(): void {
    const { state } = this;
    if (this.stopped) return;
    if (this.betweenInstructions) {
      this.scheduler.runUntil(this.time);
      // Only a pending interrupt gets a stopped CPU this far.
      state.halted = false;
      state.fault = undefined;
    }
    this.engines.cycle.clock();
    if (this.betweenInstructions) this.scheduler.runUntil(this.time);
  }

  /** Lets cycles pass for the devices while the CPU stands still, as when it has halted. */
  wait(cycles: number): void {
    const end = this.time + cycles;
    while (this.time < end) {
      this.state.idleCycles += Math.max(0, Math.min(end, this.scheduler.nextDue) - this.time);
      this.scheduler.runUntil(this.time);
    }
  }

  /** What the last clock did; undefined after reset and after the fast engine. */
  lastClock(): ClockReport | undefined {
    return this.state.lastPhase === NO_CLOCK ? undefined : this.engines.cycle.report();
  }

  /** Copies the CPU's state and the scheduler's bookings. Devices save their own state. */
  snapshot(): Snapshot {
    return { state: structuredClone(this.state), bookings: this.scheduler.save() };
  }

  /** Goes back to a snapshot, which stays usable. */
  restore(snapshot: Snapshot): void {
    copyState(snapshot.state, this.state);
    this.scheduler.restore(snapshot.bookings);
  }

  private runTo(lastInstruction: number, lastCycle: number, breakpoints: Uint8Array): Stop {
    const { state, scheduler, slice } = this;
    while (!this.betweenInstructions) this.stepClock();
    for (;;) {
      scheduler.runUntil(this.time);
      if (this.cpu.interruptPending?.(state)) this.stepClock();
      const { stopped } = this;
      if (stopped) return stopped;
      if (breakpoints[this.pc]) return "breakpoint";
      if (state.instructions >= lastInstruction || state.cycles >= lastCycle) return "limit";

      const undisturbed = Math.min(lastCycle - state.cycles, scheduler.nextDue - this.time);
      slice.instructions =
        Math.ceil(Math.min(lastInstruction - state.instructions, LONGEST_SLICE)) | 0;
      slice.cycles = Math.ceil(Math.min(undisturbed, LONGEST_SLICE)) | 0;
      slice.breakpoints = breakpoints;
      slice.cutShort = false;
      slice.isolatedBus = this.isBusIsolated && !this.onIoWrite;
      this.dueAtStart = scheduler.nextDue;
      slice.unguarded = breakpoints === NO_BREAKPOINTS;
      if (this.skipper) this.skipper.run(slice);
      else this.engines.run(this.engine, slice);
    }
  }

  /** A device that has just booked an earlier time, halted the CPU or asked for an interrupt must not wait. */
  private heedDevices(): void {
    const { state } = this;
    if (
      this.scheduler.nextDue < this.dueAtStart ||
      state.halted ||
      this.cpu.interruptPending?.(state)
    ) {
      this.engines.cutShort(this.slice);
    }
  }

  private dataIndexOf(address: number): number {
    return dataMemoryOf(this.cpu).indexOf(address & 0xffff);
  }

  private indexOf(address: number): number {
    return this.cpu.memory.indexOf(address & 0xffff) % this.state.memory.length;
  }

  private findRegister(name: string): Register {
    const register = this.cpu.registers.find((candidate) => candidate.name === name);
    if (!register) throw new RangeError(`${this.cpu.name} has no register "${name}"`);
    return register;
  }
}
