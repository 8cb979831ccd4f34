import { MAIN } from "../lowering/methods.ts";
import type { Routine } from "../lowering/steps.ts";
import type { Frame } from "./frame.ts";
import type { Listing } from "./listing.ts";
import { ARGUMENTS, isSlot, type Location, RESULTS, type Register } from "./registers.ts";

/** From one line of the assembly up to, and without, another. */
export interface Lines {
  readonly from: number;
  readonly to: number;
}

/** A parameter or a local variable. */
export interface VariableInfo {
  readonly name: string;
  readonly scope: Lines;
  /**
   * Where it is at the start of the statements in some lines: a register's name, or an offset from
   * `$sp`. After its last use it is nowhere. If it `lingers`, `to` is a loop, on entering which it
   * is still there.
   */
  readonly homes: readonly (Lines & {
    readonly place: string | number;
    readonly lingers?: boolean;
  })[];
}

/** What a debugger needs to show a program in its own terms. */
export interface DebugInfo {
  /** In the order of their declarations. */
  readonly variables: readonly VariableInfo[];
  /** The lines at which methods, statements and the parts of statements start. */
  readonly statements: readonly number[];
  /** The registers that hold what `main` returns. */
  readonly results: readonly string[];
}

/** The lines of the assembly at which a method's parts start. */
export interface RoutineLines {
  readonly prologue: number;
  /** One for each step, and then the epilogue's. */
  readonly steps: readonly number[];
  readonly end: number;
}

interface Written {
  readonly routine: Routine;
  readonly frame: Frame;
  readonly lines: RoutineLines;
}

function nameOf({ name, group }: Register): string {
  return name.slice(1) + (group === undefined ? "" : `@${group}`);
}

function placeOf(location: Location): string | number {
  return isSlot(location) ? location.offset : nameOf(location);
}

function variablesOf({ routine, frame, lines }: Written, hasCode: boolean[]): VariableInfo[] {
  const { steps } = routine;
  // A value outlasts its life until more code has run, unless a loop comes back to that code.
  const keptUntil = steps.map(() => 0).concat(steps.length);
  for (let index = steps.length - 1; index >= 0; index--) {
    if (steps[index].kind === "loop") keptUntil[index] = index;
    else keptUntil[index] = hasCode[index] ? index + 1 : keptUntil[index + 1];
  }
  const ends = new Map(frame.lifetimes.map(({ variable, end }) => [variable, end]));
  return routine.variables.map((variable) => {
    const { name, firstStep, endStep } = variable;
    const from = lines.steps[firstStep];
    const lastStep = Math.ceil((ends.get(variable) as number) / 2);
    const until = keptUntil[lastStep];
    const lingers = !hasCode.slice(lastStep, until).includes(true);
    const home = {
      from,
      to: lines.steps[until],
      place: placeOf(frame.locationOf(variable)),
      lingers,
    };
    const end = endStep === steps.length ? lines.end : lines.steps[endStep];
    const argument = ARGUMENTS[routine.parameters.indexOf(variable)];
    if (!argument) return { name, scope: { from, to: end }, homes: [home] };
    const onEntry = { from: lines.prologue, to: from, place: nameOf(argument) };
    return { name, scope: { from: lines.prologue, to: end }, homes: [onEntry, home] };
  });
}

function resultsOf({ steps }: Routine): string[] {
  const count = steps.reduce(
    (most, step) => (step.kind === "return" ? Math.max(most, step.values.length) : most),
    0,
  );
  return RESULTS.slice(0, count).map(nameOf);
}

export function describeRoutines(routines: readonly Written[], listing: Listing): DebugInfo {
  const parts = routines.map((written) => {
    const { prologue, steps } = written.lines;
    const hasCode = steps.slice(1).map((end, index) => listing.hasInstruction(steps[index], end));
    const statements = [prologue, ...steps.filter((_, index) => hasCode[index])];
    return { statements, variables: variablesOf(written, hasCode) };
  });
  return {
    variables: parts.flatMap(({ variables }) => variables),
    statements: parts.flatMap(({ statements }) => statements),
    results: routines.flatMap(({ routine }) => (routine.name === MAIN ? resultsOf(routine) : [])),
  };
}
