/** As a `next` state: the job (an instruction) is finished, and the unit starts over. */
export const DONE = "(done)";
/** As a `next` state: the unit starts over without having finished a job, as after a reset. */
export const RESTART = "(restart)";

/** The control unit's inputs by name, decoded from its input wires. */
export type Inputs = Readonly<Record<string, string | number | boolean>>;

/** Holds when every named input has the given value, or one of the listed values. */
export type Condition<In extends Inputs = Inputs> = {
  readonly [Name in keyof In]?: In[Name] | readonly In[Name][];
};

/** Values for some signals: a number, or `{ input }` to pass an input through. */
export type Outputs<Signal extends string = string, In extends Inputs = Inputs> = {
  readonly [Name in Signal]?: number | { readonly input: keyof In & string };
};

/** One output of the control unit. */
export interface SignalDeclaration {
  readonly help: string;
  /** The width; 1 if left out. */
  readonly bits?: number;
  /** The value in states that do not name the signal; 0 if left out. */
  readonly idle?: number;
  /** The design names it, but nothing is wired to it. */
  readonly inert?: boolean;
  /** For a selector: what each value chooses. */
  readonly values?: Readonly<Record<number, string>>;
}

/** Turns named codes, such as `{ add: 0, sub: 1 }`, into a selector's `values`. */
export function selectorValues(codes: Readonly<Record<string, number>>): Record<number, string> {
  return Object.fromEntries(Object.entries(codes).map(([name, code]) => [code, name]));
}

/** The part of a state that depends on the inputs: Mealy outputs, a transition, or both. */
export interface Rule<
  Signal extends string = string,
  State extends string = string,
  In extends Inputs = Inputs,
> {
  readonly when: Condition<In>;
  /** The outputs of every rule that holds apply, later ones over earlier ones. */
  readonly raise?: Outputs<Signal, In>;
  /** The first rule that holds and has a `next` or a `trap` decides where the unit goes. */
  readonly next?: State | typeof DONE | typeof RESTART;
  /** Abandons the job with this error name. */
  readonly trap?: string;
}

/** One state, which lasts one clock. */
export interface StateDeclaration<
  Signal extends string = string,
  State extends string = string,
  In extends Inputs = Inputs,
> {
  readonly help: string;
  /** Moore outputs: raised whenever the unit is in this state. */
  readonly raise?: Outputs<Signal, In>;
  readonly rules?: readonly Rule<Signal, State, In>[];
  /** Where to go when no rule decides. */
  readonly next: State | typeof DONE | typeof RESTART;
}

/** A whole control unit, as data. */
export interface ControlDeclaration<
  Signal extends string = string,
  State extends string = string,
  In extends Inputs = Inputs,
> {
  readonly signals: Readonly<Record<Signal, SignalDeclaration>>;
  /** How many input wires there are, at most 20. They reach the unit as the bits of one number. */
  readonly inputBits: number;
  /** Names what is on the input wires. It must be pure: its results are remembered. */
  decode(wires: number): In;
  /** The state in which each job begins. */
  readonly start: NoInfer<State>;
  /** States that take the place of `start` when their condition holds, as for an interrupt. */
  readonly preempt?: readonly {
    readonly when: Condition<NoInfer<In>>;
    readonly start: NoInfer<State>;
  }[];
  readonly states: Readonly<
    Record<State, StateDeclaration<NoInfer<Signal>, NoInfer<State>, NoInfer<In>>>
  >;
}
