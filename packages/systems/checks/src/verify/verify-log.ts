import { hexWord } from "@scrapyard/core-bus";
import { type Disassembly, disassembleAt, type Machine, readRegister } from "@scrapyard/cpu";
import { type Loaded, ProgramGuard, type System, Trail } from "@scrapyard/system";
import { type Field, isBareWord, parseLogLine, parseLogValue, type Report } from "./log-line.ts";
import { LogNames } from "./log-names.ts";

/** A value in a log that is not the emulator's. */
export interface Difference {
  /** `pc`, a register, `mem[0040]` or `io[0001]`. */
  readonly name: string;
  /** Left out where there should be no such value at all. */
  readonly expected?: number;
  /** As it is written in the log. */
  readonly logged: string;
}

/** How a log compares with the emulator. */
export interface Verdict {
  readonly passed: boolean;
  /**
   * `match` is the only pass. The log `runs-on` if it goes elsewhere after the halt. It is `empty`
   * without a `pc=`, and `unknown-names` if none of its names means anything. With `fault` and
   * `left-program`, the program itself is wrong.
   */
  readonly result:
    | "match"
    | "difference"
    | "runs-on"
    | "ends-early"
    | "empty"
    | "unknown-names"
    | "fault"
    | "left-program";
  /** How many instructions agreed. */
  readonly instructions: number;
  /** How many values of registers and memory were compared, `pc` aside. */
  readonly values: number;
  /** Names in the log that are not this CPU's, and so were not compared. */
  readonly unknownNames: readonly string[];
  /** The last line that reported an instruction, from 1; 0 if none did. */
  readonly logLine: number;
  readonly logText: string;
  /** All that differs on that line. */
  readonly differences: readonly Difference[];
  /** The instruction that differs, faults, or should have come next. */
  readonly instruction?: Disassembly;
  /** The few before it, oldest first. */
  readonly before: readonly Disassembly[];
}

/** Options of {@link verifyLog}. */
export interface VerifyOptions {
  /** All that was put into the machine, to tell a program that has no halt from a short log. */
  readonly loaded?: readonly Loaded[] | undefined;
  /** Names to pass over, such as a time stamp that has a register's name. */
  readonly ignore?: readonly string[] | undefined;
  /** For a program that never halts: the log passes once this many instructions have agreed. */
  readonly maxInstructions?: number | undefined;
  /** Reads no further than the halt, for hardware that does not stop there. */
  readonly ignoreAfterHalt?: boolean | undefined;
}

/** A test bench with no `$finish` prints the halt for ever. */
const MOST_LINES_AFTER_HALT = 10_000;

type Ending = Pick<Verdict, "result"> &
  Partial<Pick<Verdict, "differences" | "instruction" | "before">>;

class Verifier {
  private readonly system: System;
  private readonly machine: Machine;
  private readonly options: VerifyOptions;
  private readonly names: LogNames;
  private readonly trail: Trail;
  private readonly guard: ProgramGuard | undefined;
  /** What the last instruction wrote to the I/O bus. */
  private readonly outputs = new Map<number, number>();
  private agreed = 0;
  private values = 0;
  private linesAfterHalt = 0;
  private lastPc = 0;
  private hasBareWords = false;
  /** The emulator halts before the delay slot, so it does not know the values after that. */
  private hasRunSlot = false;

  constructor(system: System, machine: Machine, options: VerifyOptions) {
    this.system = system;
    this.machine = machine;
    this.options = options;
    this.names = new LogNames(system.cpu, options.ignore ?? []);
    this.trail = new Trail(machine);
    this.guard = options.loaded && new ProgramGuard(system, machine, options.loaded);
  }

  verify(lines: Iterable<string>): Verdict {
    const { machine, names } = this;
    const listener = machine.onIoWrite;
    machine.onIoWrite = (address, value) => this.outputs.set(address, value);
    let [number, logLine, logText] = [0, 0, ""];
    let ending: Ending | undefined;
    try {
      for (const line of lines) {
        number++;
        const report = parseLogLine(line);
        if (!report) continue;
        logLine = number;
        logText = line;
        ending = machine.stopped === "halt" ? this.checkAfterHalt(report) : this.check(report);
        if (ending) break;
      }
    } finally {
      machine.onIoWrite = listener;
    }
    const { result, ...details } = ending ?? (logLine > 0 ? this.atEnd() : { result: "empty" });
    const isHollow = result === "match" && this.values === 0 && names.unknown.size > 0;
    return {
      passed: result === "match" && !isHollow,
      result: isHollow ? "unknown-names" : result,
      instructions: this.agreed,
      values: this.values,
      unknownNames: [...names.unknown],
      logLine,
      logText,
      differences: [],
      before: [],
      ...details,
    };
  }

  private check(report: Report): Ending | undefined {
    const { machine, options } = this;
    // This takes a pending interrupt, which decides what the next instruction is.
    if (machine.cpu.interruptPending?.(machine.state)) machine.run({ instructions: 0 });
    const { pc } = machine;
    if (this.readPc(report) !== pc) {
      return this.beforeNext("difference", [{ name: "pc", expected: pc, logged: report.pc }]);
    }
    const { writes } = machine.state;
    this.lastPc = pc;
    if (this.outputs.size > 0) this.outputs.clear();
    this.trail.note();
    const stop = machine.stepInstruction();
    if (stop === "fault") return this.beforeNext("fault");
    this.guard?.noteWrites(writes);
    const differences = this.compare(report.fields);
    if (differences.length > 0) return this.afterLast("difference", differences);
    this.agreed++;
    const isDone = stop === "halt" && options.ignoreAfterHalt;
    return isDone || this.agreed === options.maxInstructions ? { result: "match" } : undefined;
  }

  /** Hardware that halts in a loop reports that again and again, with its delay slot if it has one. */
  private checkAfterHalt(report: Report): Ending | undefined {
    const { machine, lastPc, system } = this;
    const pc = this.readPc(report);
    const isSlot = system.isInDelaySlot && pc === system.cpu.memory.advance(lastPc, 1);
    if (isSlot) this.hasRunSlot = true;
    else if (pc !== lastPc && pc !== machine.pc) {
      return this.afterLast("runs-on", [{ name: "pc", expected: lastPc, logged: report.pc }]);
    }
    const differences = this.hasRunSlot ? [] : this.compare(report.fields);
    if (differences.length > 0) return this.afterLast("runs-on", differences);
    return ++this.linesAfterHalt < MOST_LINES_AFTER_HALT ? undefined : { result: "match" };
  }

  private atEnd(): Ending {
    const { machine } = this;
    if (machine.stopped === "halt") return { result: "match" };
    if (this.guard?.hasLeft) return this.afterLast("left-program", []);
    const early = this.beforeNext("ends-early");
    return machine.stepInstruction() === "fault" ? { ...early, result: "fault" } : early;
  }

  private readPc({ pc }: Report): number {
    const value = parseLogValue(pc, this.hasBareWords);
    this.hasBareWords ||= isBareWord(pc);
    return value;
  }

  private compare(fields: readonly Field[]): Difference[] {
    const { machine, outputs, hasBareWords } = this;
    const differences: Difference[] = [];
    for (const field of fields) {
      const named = this.names.find(field);
      if (!named) continue;
      this.values++;
      const logged = field.value;
      const value = parseLogValue(logged, hasBareWords);
      if (typeof named === "object") {
        const expected = readRegister(machine.state, named);
        if (value !== expected) differences.push({ name: named.name, expected, logged });
        continue;
      }
      const address = parseLogValue(field.index ?? "", hasBareWords);
      const isAddress = address <= 0xffff;
      // A store to a device changes no word of memory, and a test bench prints it like any other.
      const expected =
        outputs.get(address) ??
        (isAddress && named === "memory" ? machine.readData(address) : undefined);
      if (value === expected) continue;
      const name = `${named === "io" ? "io" : "mem"}[${isAddress ? hexWord(address) : field.index}]`;
      differences.push({ name, ...(expected !== undefined && { expected }), logged });
    }
    return differences;
  }

  /** An ending that concerns the instruction which has not run. */
  private beforeNext(result: Verdict["result"], differences: Difference[] = []): Ending {
    const instruction = disassembleAt(this.machine, this.machine.pc);
    return { result, differences, instruction, before: this.trail.recent() };
  }

  /** An ending that concerns the instruction which has just run. */
  private afterLast(result: Verdict["result"], differences: Difference[]): Ending {
    const before = this.trail.recent();
    return { result, differences, instruction: before.pop(), before };
  }
}

/**
 * Runs a loaded machine beside a test bench's log, and stops at the first difference. A line with
 * `pc=HEX` reports the instruction at that address, just finished, and any `NAME=HEX` and
 * `mem[HEX]=HEX` on it are values after it. It keeps no line but the last.
 */
export function verifyLog(
  system: System,
  machine: Machine,
  lines: Iterable<string>,
  options: VerifyOptions = {},
): Verdict {
  return new Verifier(system, machine, options).verify(lines);
}
