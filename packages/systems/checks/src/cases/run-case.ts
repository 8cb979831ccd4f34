import type { Program } from "@scrapyard/asm";
import {
  type Cpu,
  dataMemoryOf,
  type Engine,
  type Loadable,
  Machine,
  type MemoryMap,
  type Stop,
} from "@scrapyard/cpu";
import type { System } from "@scrapyard/system";
import type { Diagnostic } from "@scrapyard/text";
import type { Case, CaseStop, MemoryRanges, Outcome, WrittenCase } from "./case.ts";
import { findDifferences } from "./differences.ts";
import { MissingLabel, type Resolver, resolveCase, resolverOf } from "./values.ts";

/** A case that has not stopped by now fails. */
const INSTRUCTION_LIMIT = 10_000_000;

/** How a case went. */
export interface CaseResult {
  readonly name: string;
  readonly passed: boolean;
  /** What was observed, whatever was expected. */
  readonly actual: Outcome;
  /** Why it failed, in words; empty if it passed. */
  readonly problems: readonly string[];
}

/** What a case is run on. */
export interface Subject {
  readonly loadable?: Loadable | undefined;
  /** Where the case's labels come from. */
  readonly program?: Program | undefined;
  readonly diagnostics?: readonly Diagnostic[];
  /** Prepares the machine once the program is in it, before the case's own values. */
  boot?(machine: Machine): void;
  /** Runs the machine in place of `Machine.run`. `presets` are the words that the case has put in. */
  run?(
    machine: Machine,
    limits: { instructions: number; breakpoints: number[]; presets: Loadable },
  ): Stop | "left-program";
}

/** The address of each word of a list, with that word. */
function placed(
  memory: MemoryMap,
  start: number,
  words: readonly number[],
): [address: number, word: number][] {
  return words.map((word, index) => [memory.advance(start, index), word]);
}

function readRanges(machine: Machine, ranges: MemoryRanges, resolve: Resolver): MemoryRanges {
  const memory = dataMemoryOf(machine.cpu);
  return Object.fromEntries(
    Object.entries(ranges).map(([start, words]) => [
      start,
      placed(memory, resolve(start), words).map(([address]) => machine.readData(address)),
    ]),
  );
}

/** The words that a case puts into memory. */
function presetsOf(cpu: Cpu, { code = {}, memory = {} }: Case, resolve: Resolver): Loadable {
  const wordsOf = (ranges: MemoryRanges, map: MemoryMap): [number, number][] =>
    Object.entries(ranges).flatMap(([start, words]) => placed(map, resolve(start), words));
  const [inCode, inData] = [wordsOf(code, cpu.memory), wordsOf(memory, dataMemoryOf(cpu))];
  const nothing = { origin: cpu.memory.origin, words: [] };
  return cpu.memory.data
    ? { ...nothing, presets: new Map(inCode), data: new Map(inData) }
    : { ...nothing, presets: new Map([...inCode, ...inData]) };
}

/** Sets the machine up, and runs it if the case has a stop or expects one. */
function execute(
  machine: Machine,
  testCase: Case,
  subject: Subject,
  resolve: Resolver,
): CaseStop | undefined {
  const { registers = {}, expect } = testCase;
  const presets = presetsOf(machine.cpu, testCase, resolve);
  machine.load(presets);
  for (const [name, value] of Object.entries(registers)) machine.setRegister(name, value);
  const stop: Case["stop"] = testCase.stop ?? (expect?.stop && {});
  if (!stop) return undefined;
  const instructions = Math.min(stop.instructions ?? INSTRUCTION_LIMIT, INSTRUCTION_LIMIT);
  const breakpoints = stop.pc === undefined ? [] : [stop.pc];
  machine.setBreakpoints(breakpoints);
  const stopped =
    subject.run?.(machine, { instructions, breakpoints, presets }) ?? machine.run({ instructions });
  return stopped === "breakpoint" ? "until" : stopped;
}

/** A case that failed before anything could run. */
export function notRun(name: string, problem: string): CaseResult {
  return { name, passed: false, actual: {}, problems: [problem] };
}

function runResolved(machine: Machine, written: WrittenCase, subject: Subject): CaseResult {
  const { loadable, program, diagnostics } = subject;
  const error = diagnostics?.find(({ severity }) => severity === "error");
  const resolve = error ? () => 0 : resolverOf(program?.symbols);
  const testCase = resolveCase(written, machine.cpu, resolve);
  const { name, expect = {} } = testCase;
  if (loadable) machine.load(loadable);
  subject.boot?.(machine);
  const stop = error ? undefined : execute(machine, testCase, subject, resolve);

  const { instructions, cycles, fault } = machine.state;
  const actual: Outcome = {
    ...(loadable && { words: Array.from(loadable.words) }),
    ...(error && { errorLine: error.line }),
    registers: machine.registers(),
    instructions,
    cycles,
    ...(fault !== undefined && { fault }),
    ...(stop && { stop }),
    ...(expect.memory && { memory: readRanges(machine, expect.memory, resolve) }),
  };
  const problems =
    error && expect.errorLine === undefined
      ? [`line ${error.line} does not assemble: ${error.message}`]
      : findDifferences(expect, actual);
  if (
    stop === "limit" &&
    (testCase.stop?.instructions ?? Number.POSITIVE_INFINITY) > INSTRUCTION_LIMIT
  ) {
    problems.unshift(`did not stop within ${INSTRUCTION_LIMIT} instructions`);
  }
  return { name, passed: problems.length === 0, actual, problems };
}

/** Runs a case on a bare machine, with the subject in place of the case's source. */
export function runCaseOn(
  { cpu }: Pick<System, "cpu">,
  testCase: WrittenCase,
  subject: Subject,
  engine: Engine,
): CaseResult {
  try {
    return runResolved(new Machine(cpu, { engine }), testCase, subject);
  } catch (error) {
    if (error instanceof MissingLabel) return notRun(testCase.name, error.message);
    throw error;
  }
}

/** Runs one case on a bare machine. */
export function runCase(
  system: Pick<System, "cpu" | "assembler">,
  testCase: WrittenCase,
  engine: Engine = "fast",
): CaseResult {
  const { source } = testCase;
  const assembled = source === undefined ? undefined : system.assembler.assemble(source);
  return runCaseOn(system, testCase, { ...assembled, loadable: assembled?.program }, engine);
}
