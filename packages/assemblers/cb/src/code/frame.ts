import { CALL_RESULT, type Routine, type Variable } from "../lowering/steps.ts";
import { findLifetimes, type Lifetime } from "./lifetimes.ts";
import {
  ARGUMENTS,
  isSlot,
  type Location,
  RESULTS,
  RETURN_ADDRESS,
  type Register,
  SAVED,
  type Slot,
  TEMPORARIES,
} from "./registers.ts";

/** Where a method keeps everything: registers as far as they last, and then its stack frame. */
export class Frame {
  /** How many words of stack it takes. */
  size = 0;
  /** The registers that it must give back as they were, each with where it keeps them. */
  readonly saves: readonly { readonly register: Register; readonly slot: Slot }[];
  readonly lifetimes: readonly Lifetime[];
  private readonly locations = new Map<Variable, Location>([[CALL_RESULT, RESULTS[0]]]);
  private readonly busy = new Set<Register>();
  private readonly freeSlots: Slot[] = [];

  /** A linear scan: a place is handed on as soon as its variable's life has ended. */
  constructor(routine: Routine) {
    const lifetimes = findLifetimes(routine);
    this.lifetimes = lifetimes;
    const ending = lifetimes.toSorted((a, b) => b.end - a.end);
    for (const lifetime of lifetimes) {
      // The lifetime itself is still in the list, and ends this loop.
      while (ending[ending.length - 1].end < lifetime.start) this.release(ending.pop() as Lifetime);
      this.locations.set(lifetime.variable, this.take(lifetime, routine.parameters));
    }
    const used = new Set(this.locations.values());
    const calls = routine.steps.some(({ kind }) => kind === "call");
    const kept = [...(calls ? [RETURN_ADDRESS] : []), ...SAVED.filter((each) => used.has(each))];
    this.saves = kept.map((register) => ({ register, slot: this.newSlot() }));
  }

  locationOf(variable: Variable): Location {
    return this.locations.get(variable) as Location;
  }

  private take({ variable, end, nextCall }: Lifetime, parameters: readonly Variable[]): Location {
    // A parameter that is done with before any arguments are set up can stay where it arrives.
    const position = parameters.indexOf(variable);
    if (position >= 0 && end < nextCall) return ARGUMENTS[position];

    const isFree = (register: Register): boolean => !this.busy.has(register);
    const temporary = end <= nextCall ? TEMPORARIES.find(isFree) : undefined;
    const register = temporary ?? SAVED.find(isFree);
    if (!register) return this.freeSlots.pop() ?? this.newSlot();
    this.busy.add(register);
    return register;
  }

  private release({ variable }: Lifetime): void {
    const location = this.locationOf(variable);
    if (isSlot(location)) this.freeSlots.push(location);
    else this.busy.delete(location);
  }

  private newSlot(): Slot {
    return { offset: this.size++ };
  }
}
