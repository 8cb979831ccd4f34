import { type Engine, Machine } from "@scrapyard/cpu";
import type { System } from "@scrapyard/system";
import type { Case, MemoryRanges, Outcome } from "./case.ts";
import { findDifferences } from "./differences.ts";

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

function readRanges(machine: Machine, ranges: MemoryRanges): MemoryRanges {
  const read = (start: string, index: number): number =>
    machine.readMemory(machine.cpu.memory.advance(Number(start), index));
  return Object.fromEntries(
    Object.entries(ranges).map(([start, words]) => [
      start,
      words.map((_, index) => read(start, index)),
    ]),
  );
}

/** Sets the machine up and runs it. Returns whether it stopped in time. */
function execute(machine: Machine, { memory = {}, registers = {}, stop }: Case): boolean {
  for (const [start, words] of Object.entries(memory))
    machine.load({ origin: Number(start), words });
  for (const [name, value] of Object.entries(registers)) machine.setRegister(name, value);
  if (!stop) return true;
  if (stop.pc !== undefined) machine.setBreakpoints([stop.pc]);
  const wanted = stop.instructions ?? Number.POSITIVE_INFINITY;
  const stopped = machine.run({ instructions: Math.min(wanted, INSTRUCTION_LIMIT) });
  return stopped !== "limit" || wanted <= INSTRUCTION_LIMIT;
}

/** Runs one case on a bare machine. */
export function runCase(
  system: Pick<System, "cpu" | "assembler">,
  testCase: Case,
  engine: Engine = "fast",
): CaseResult {
  const { name, source, expect = {} } = testCase;
  const machine = new Machine(system.cpu, { engine });
  const assembled = source === undefined ? undefined : system.assembler.assemble(source);
  const error = assembled?.diagnostics.find(({ severity }) => severity === "error");
  if (assembled?.program) machine.load(assembled.program);
  const stoppedInTime = error !== undefined || execute(machine, testCase);

  const { instructions, cycles, fault } = machine.state;
  const actual: Outcome = {
    ...(assembled?.program && { words: assembled.program.words }),
    ...(error && { errorLine: error.line }),
    registers: machine.registers(),
    instructions,
    cycles,
    ...(fault !== undefined && { fault }),
    ...(expect.memory && { memory: readRanges(machine, expect.memory) }),
  };
  const problems =
    error && expect.errorLine === undefined
      ? [`line ${error.line} does not assemble: ${error.message}`]
      : findDifferences(expect, actual);
  if (!stoppedInTime) problems.unshift(`did not stop within ${INSTRUCTION_LIMIT} instructions`);
  return { name, passed: problems.length === 0, actual, problems };
}
