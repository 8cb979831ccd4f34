import type { Program } from "@scrapyard/asm";
import type { CompiledVariable, Conventions, DebugInfo, Span } from "@scrapyard/system";
import { readerOf } from "./locations.ts";
import { stackIndex } from "./stack.ts";
import type { Timeline } from "./timeline.ts";

/** A variable of the routine that is running. */
export interface VariableValue {
  readonly name: string;
  /** Undefined if the program has had no use for it for too long. */
  readonly value: number | undefined;
}

/** How far back the value of a variable whose place has been handed on is looked for. */
export const VARIABLE_CLOCKS: number = 1 << 17;

/** A compiler's information with addresses in place of its lines of assembly. */
export function withAddresses(
  info: DebugInfo,
  { lines, words, origin }: Program,
  step: number,
): DebugInfo {
  const addresses = new Map(lines.map(({ line, address }) => [line, address]));
  const addressOf = (line: number): number => addresses.get(line) ?? origin + words.length * step;
  const span = ({ from, to }: Span): Span => ({ from: addressOf(from), to: addressOf(to) });
  return {
    results: info.results,
    statements: info.statements.map(addressOf),
    variables: info.variables.map(({ name, scope, homes }) => ({
      name,
      scope: span(scope),
      homes: homes.map((home) => ({ ...home, ...span(home) })),
    })),
  };
}

function isWithin({ from, to }: Span, address: number): boolean {
  return address >= from && address < to;
}

/**
 * The variables in scope, as they were at the start of the statement under way. A compiler hands a
 * variable's place on after its last use, so up to `clocks` are replayed to see its last value.
 */
export function readVariables(
  timeline: Timeline,
  { stack }: Conventions,
  info: DebugInfo,
  clocks: number,
): VariableValue[] {
  const { position } = timeline;
  const { machine, calls } = timeline.stepper;
  const inScope = info.variables.filter(({ scope }) => isWithin(scope, machine.pc));
  // A later declaration hides an earlier one.
  const visible = [...new Map(inScope.map((variable) => [variable.name, variable])).values()];
  if (visible.length === 0) return [];

  const statements = new Set(info.statements);
  /** By depth of call. A replay may count depths from elsewhere than the run did. */
  const frames = new Map<number, { values: Map<CompiledVariable, number>; previous: number }>();
  const read = (place: string | number): number | undefined => {
    if (typeof place === "string") return readerOf(machine, { space: "register", name: place })();
    const pointer = stack && machine.getRegister(stack.pointer);
    return (
      stack && machine.state.memory[stackIndex(machine.cpu.memory, stack, pointer ?? 0, place)]
    );
  };
  const sample = (): void => {
    const { pc } = machine;
    const { depth } = calls.state;
    frames.delete(depth + 1);
    if (!machine.betweenInstructions || !statements.has(pc)) return;
    const { values, previous } = frames.get(depth) ?? { values: new Map(), previous: 0 };
    for (const variable of visible) {
      const home = variable.homes.find(
        (each) => isWithin(each, pc) || (each.lingers && pc === each.to && previous < pc),
      );
      const value = home && read(home.place);
      if (value !== undefined) values.set(variable, value);
    }
    frames.set(depth, { values, previous: pc });
  };
  const found = timeline.lookBack(() => {
    timeline.seek(Math.max(position - clocks, calls.innermost(1)[0]?.position ?? 0));
    for (sample(); timeline.position < position; sample()) timeline.clock();
    return frames.get(calls.state.depth)?.values;
  });
  return visible.map((variable) => ({ name: variable.name, value: found?.get(variable) }));
}
