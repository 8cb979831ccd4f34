import type { Allowance, Bus, Design, RunState } from "./design.ts";
import { Engine } from "./engine.ts";
import { LIMITS } from "./limits.ts";
import { MeaningError } from "./problem.ts";
import { Program } from "./program.ts";
import { type Summary, summarize } from "./summary.ts";

/** The meanings of one CPU: to check, to ask about, and to run. */
export class Meanings {
  private readonly program: Program;
  /** One for each size of main memory that boards have had. */
  private readonly engines = new Map<number, Engine>();

  /** Throws a RangeError for a bad register, file or `selfJump`. It reads no meaning yet: see {@link check}. */
  constructor(design: Design) {
    this.program = new Program(design, design.memory.words);
  }

  /** The first mistake of each row. One in shared text is reported once. */
  check(): MeaningError[] {
    const errors = new Map<string, MeaningError>();
    const { rows } = this.program.design;
    let size = 0;
    for (const [row, { mnemonic }] of rows.entries()) {
      try {
        size += this.program.codeFor(row, { isThorough: true }).size;
      } catch (error) {
        if (!(error instanceof MeaningError)) throw error;
        const { part, line, column, row: blamed } = error.problem;
        if (blamed === undefined) return [error];
        const place = [part === "meaning" ? row : part, line, column].join();
        if (!errors.has(place)) errors.set(place, error);
        // How far a failed row got is unknown, so assume the worst, and end after a few dozen.
        size += LIMITS.rowSize;
      }
      if (size <= LIMITS.tableSize) continue;
      if (errors.size > 0) break;
      const reason = `with definitions written out, the rows have more than ${LIMITS.tableSize} parts`;
      return [new MeaningError({ part: "meaning", line: 1, column: 1, row, mnemonic, reason })];
    }
    return [...errors.values()];
  }

  /** What a row may do. Given an instruction's words, it tells of just that instruction. */
  summarize(row: number, words?: readonly number[]): Summary {
    const { program } = this;
    return summarize(
      words ? program.codeFor(row, { known: words }) : program.code(row),
      program.storage,
    );
  }

  /** Runs whole instructions until the allowance ends, or the CPU halts or faults. */
  run(state: RunState, allowance: Allowance, bus: Bus): void {
    const { program } = this;
    const words = state.memory.length;
    let engine = this.engines.get(words);
    if (!engine) {
      const isUsual = words === program.storage.words;
      engine = new Engine(isUsual ? program : new Program(program.design, words));
      this.engines.set(words, engine);
    }
    engine.run(state, allowance, bus);
  }
}
