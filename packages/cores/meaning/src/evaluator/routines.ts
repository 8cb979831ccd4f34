import { ADDRESSES } from "../design.ts";
import type { Program } from "../program.ts";
import { Linker } from "./linker.ts";
import type { Step } from "./step.ts";

/** After so many runs a word is specialised: it gets steps in which its fields are constants. */
export const RUNS_BEFORE_SPECIALISING = 2000;
/** A row that has run less often is not worth generating code for. */
const RUNS_OF_A_BUSY_ROW = 100;

/** How an instruction word is run. */
export interface Routine {
  readonly first: Step | undefined;
  readonly row: number;
  readonly cycles: number;
  /** How many values its frame needs. */
  readonly values: number;
  /** How often it is still to run before it is specialised; 0 once it is. */
  wait: number;
}

/** The routine of each instruction word, made when it is first met. */
export class Routines {
  private readonly program: Program;
  private readonly byRow = new Map<number, Routine>();
  /** For each row, how often its words have run before they were specialised. */
  private readonly runs: Uint32Array;
  private readonly byWord = new Array<Routine | undefined>(ADDRESSES);

  constructor(program: Program) {
    this.program = program;
    this.runs = new Uint32Array(program.design.rows.length);
  }

  /** The rows that have run often. */
  get busyRows(): number[] {
    return [...this.byRow.keys()].filter((row) => this.runs[row] >= RUNS_OF_A_BUSY_ROW);
  }

  /** For one more run of a word. Undefined if it is illegal. */
  of(word: number): Routine | undefined {
    const routine = this.byWord[word];
    return routine?.wait === 0 ? routine : this.warmUp(word, routine);
  }

  private warmUp(word: number, met: Routine | undefined): Routine | undefined {
    const routine = met ?? this.decode(word);
    if (!routine) return undefined;
    this.runs[routine.row]++;
    this.byWord[word] = --routine.wait > 0 ? routine : this.link(routine.row, word);
    return routine;
  }

  private decode(word: number): Routine | undefined {
    const row = this.program.rowOf(word);
    if (row < 0) return undefined;
    const shared = this.byRow.get(row) ?? this.link(row);
    this.byRow.set(row, shared);
    const { first, cycles, values } = shared;
    return { first, row, cycles, values, wait: RUNS_BEFORE_SPECIALISING };
  }

  private link(row: number, word?: number): Routine {
    const { program } = this;
    const { body, cycles, locals } =
      word === undefined ? program.code(row) : program.codeFor(row, { known: [word] });
    const linker = new Linker(program.storage, locals);
    return { first: linker.body(body), row, cycles, values: linker.values, wait: 0 };
  }
}
