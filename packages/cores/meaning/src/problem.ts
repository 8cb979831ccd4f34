/** Which text of a design something is in. */
export type Part = "meaning" | "definitions" | "before" | "after";

/** A place in one of those texts. Lines and columns count from 1. */
export interface Position {
  readonly part: Part;
  readonly line: number;
  readonly column: number;
}

/** A mistake in a meaning, as data. */
export interface MeaningProblem extends Position {
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The index of the row that was being checked. Shared text that cannot be parsed has none. */
  readonly row?: number | undefined;
  readonly mnemonic?: string | undefined;
}

function describePlace({ part, line, column, row, mnemonic }: MeaningProblem): string {
  const within = `line ${line}, column ${column}`;
  if (row === undefined) return `${part}, ${within}`;
  const name = `row ${row + 1} ("${mnemonic}")`;
  if (part !== "meaning") return `${part}, ${within}, as used by ${name}`;
  return `${name}, ${line === 1 ? `column ${column}` : within}`;
}

/** Thrown for a meaning that is wrong. The message names the place. */
export class MeaningError extends Error {
  override readonly name = "MeaningError";
  readonly problem: MeaningProblem;

  constructor(problem: MeaningProblem) {
    super(`${describePlace(problem)}: ${problem.reason}`);
    this.problem = problem;
  }
}

export function fail({ part, line, column }: Position, reason: string): never {
  throw new MeaningError({ part, line, column, reason });
}
