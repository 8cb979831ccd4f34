import type { Sum } from "../lowering/steps.ts";
import type { Sign } from "../syntax/tree.ts";
import type { Emitter } from "./emitter.ts";
import type { Frame } from "./frame.ts";
import { ACCUMULATOR, clash, isSlot, type Location, type Register, ZERO } from "./registers.ts";

interface Term {
  readonly sign: Sign;
  readonly location: Location;
}

/** A sum in the order of its instructions: a term to start from, if one is positive, and the rest. */
interface Plan {
  readonly first: Location | undefined;
  readonly rest: readonly Term[];
  readonly constant: number;
}

/** Whether a sum can be built up in its target, rather than in the accumulator. */
function suits(target: Register, { first, rest }: Plan): boolean {
  // The target's old value is gone after the first instruction.
  const later = first === target ? rest.slice(1) : rest;
  if (later.some(({ location }) => location === target)) return false;
  // Each term from another group would cost a detour, and the accumulator costs only one.
  return rest.filter(({ location }) => !isSlot(location) && clash(location, target)).length < 2;
}

/** Writes the instructions that work out sums. */
export class SumWriter {
  private readonly emitter: Emitter;
  private readonly frame: Frame;

  constructor(emitter: Emitter, frame: Frame) {
    this.emitter = emitter;
    this.frame = frame;
  }

  /** Puts a sum's value in a location, which may be one of its terms. */
  assign(target: Location, sum: Sum): void {
    const plan = this.plan(sum, target);
    if (!isSlot(target) && suits(target, plan)) this.accumulate(target, plan);
    else this.emitter.move(target, this.evaluate(sum, ACCUMULATOR));
  }

  /** A register with a sum's value: one that holds it already, or else `scratch`. */
  evaluate(sum: Sum, scratch: Register): Register {
    const plan = this.plan(sum, scratch);
    const { first = ZERO, rest, constant } = plan;
    if (!isSlot(first) && rest.length === 0 && constant === 0) return first;
    this.accumulate(scratch, plan);
    return scratch;
  }

  private plan({ terms, constant }: Sum, target: Location): Plan {
    const located = terms.map(({ sign, variable }) => ({
      sign,
      location: this.frame.locationOf(variable),
    }));
    const positive = located.filter(({ sign }) => sign > 0);
    const first = positive.find(({ location }) => location === target) ?? positive.at(0);
    return { first: first?.location, rest: located.filter((term) => term !== first), constant };
  }

  private accumulate(target: Register, { first, rest, constant }: Plan): void {
    const { emitter } = this;
    if (first) emitter.move(target, first);
    else emitter.emit("cpy", target, constant === 0 ? ZERO : constant);
    for (const { sign, location } of rest) {
      emitter.emit(sign > 0 ? "add" : "sub", target, emitter.beside(target, location));
    }
    if (first && constant !== 0) {
      emitter.emit(constant > 0 ? "add" : "sub", target, Math.abs(constant));
    }
  }
}
