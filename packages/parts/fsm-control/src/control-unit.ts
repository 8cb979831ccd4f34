import { type ControlDeclaration, DONE, type Inputs, RESTART } from "./declaration.ts";
import { evaluate } from "./evaluate.ts";
import { validate } from "./validate.ts";

/** The state number between jobs. Declared states count from 1, in the order of declaration. */
export const IDLE = 0;

/** The value of every signal during one clock. */
export type Signals<Signal extends string = string> = Readonly<Record<Signal, number>>;

/** What a control unit does in one clock. */
export interface ControlStep<Signal extends string = string, State extends string = string> {
  /** The state that the clock is spent in. */
  readonly state: State;
  readonly signals: Signals<Signal>;
  /** The state number for the next clock; {@link IDLE} when the unit starts over. */
  readonly next: number;
  /** This clock finishes a job. */
  readonly done: boolean;
  /** The error that abandons the job, if there is one. */
  readonly trap: string | undefined;
}

/**
 * Parsed objects share one compact shape, so a datapath reads a signal in one load. Repeating the
 * first entry keeps V8 from reusing the shape of the signals' declaration, which holds no numbers.
 */
function parseSignals<Signal extends string>(json: string): Signals<Signal> {
  return JSON.parse(json.replace(/"\w+":\d+/, "$&,$&"));
}

/**
 * A control unit. It holds no current state: the caller keeps that number, so it can be copied.
 * Like a microcode ROM, it answers from a table, filled in as clocks are first met.
 */
export class ControlUnit<Signal extends string = string, State extends string = string> {
  readonly declaration: ControlDeclaration;
  /** The states' names, in the order of declaration. */
  readonly states: readonly State[];
  private readonly forced: Partial<Signals<Signal>>;
  private readonly stateBits: number;
  /** For each input pattern and state: its place in `steps`; place 0, which is empty, if not yet met. */
  private readonly table: Int32Array;
  private readonly steps: (ControlStep<Signal, State> | undefined)[] = [undefined];
  private readonly places = new Map<string, number>();

  /** Prefer {@link defineControlUnit}, which infers the names. */
  constructor(declaration: ControlDeclaration, forced: Partial<Signals<Signal>> = {}) {
    validate(declaration);
    this.declaration = declaration;
    this.states = Object.keys(declaration.states) as State[];
    this.forced = forced;
    this.stateBits = 32 - Math.clz32(this.states.length);
    this.table = new Int32Array(1 << (declaration.inputBits + this.stateBits));
  }

  /** What happens in the state numbered `current` with these input wires. */
  step(current: number, wires: number): ControlStep<Signal, State> {
    const key = (wires << this.stateBits) | current;
    return this.steps[this.table[key]] ?? this.remember(key, current, wires);
  }

  /** A state's number, for input wires that the unit looks at only in some states. */
  numberOf(state: State): number {
    return this.states.indexOf(state) + 1;
  }

  /** As {@link numberOf}, for several of up to 31 states: bit n is set for the state numbered n. */
  maskOf(...states: State[]): number {
    return states.reduce((mask, state) => mask | (1 << this.numberOf(state)), 0);
  }

  /** The same unit with some signals stuck at a value, to see what each is for. */
  force(signals: Partial<Signals<Signal>>): ControlUnit<Signal, State> {
    for (const name of Object.keys(signals)) {
      if (!Object.hasOwn(this.declaration.signals, name)) {
        throw new RangeError(`there is no signal "${name}" to force`);
      }
    }
    return new ControlUnit(this.declaration, { ...this.forced, ...signals });
  }

  private remember(key: number, current: number, wires: number): ControlStep<Signal, State> {
    const { inputBits } = this.declaration;
    if (wires >>> inputBits !== 0) {
      throw new RangeError(`the input ${wires} does not fit ${inputBits} wires`);
    }
    const { state, signals, next, trap } = evaluate(
      this.declaration,
      this.states[current - 1],
      wires,
    );
    const startsOver = trap !== undefined || next === DONE || next === RESTART;
    const outputs = JSON.stringify({ ...signals, ...this.forced });
    const identity = [state, next, trap, outputs].join();
    let place = this.places.get(identity);
    if (place === undefined) {
      place = this.steps.length;
      this.steps.push({
        state: state as State,
        signals: parseSignals(outputs),
        next: startsOver ? IDLE : this.numberOf(next as State),
        done: trap === undefined && next === DONE,
        trap,
      });
      this.places.set(identity, place);
    }
    this.table[key] = place;
    return this.step(current, wires);
  }
}

/** Builds a control unit, with its signal, state and input names checked by TypeScript. */
export function defineControlUnit<Signal extends string, State extends string, In extends Inputs>(
  declaration: ControlDeclaration<Signal, State, In>,
): ControlUnit<Signal, State> {
  return new ControlUnit(declaration as unknown as ControlDeclaration);
}

/** The type of the signals of a control unit, for its datapath. */
export type SignalsOf<Unit> =
  Unit extends ControlUnit<infer Signal, infer _State> ? Signals<Signal> : never;
