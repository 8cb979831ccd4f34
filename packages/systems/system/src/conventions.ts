/**
 * How a CPU's programs call and return. Instructions are named by patterns of their disassembly,
 * such as `jal ra, *`, in which `*` is any text. Case, commas and spacing do not matter.
 */
export interface CallConvention {
  /** The register that takes the return address. Without one, that is the newest word of the stack. */
  readonly link?: string;
  /** Instructions that call, whenever they jump. */
  readonly calls?: readonly string[];
  /** Plain jumps, which call if the instructions just before have put the next address in `link`. */
  readonly linkedJumps?: readonly string[];
  /** Instructions that return. One that does not land after a call has gone astray. */
  readonly returns?: readonly string[];
  /** Other jumps through a register. One returns if it lands after the call, with the stack unwound. */
  readonly mayReturn?: readonly string[];
  /** Instructions that leave a kernel. They also start a program, so they need no call. */
  readonly resumes?: readonly string[];
  /** Whether the word after a jump runs before the jump lands. */
  readonly delaySlot?: boolean;
}

/** Where a CPU's programs keep their stack. */
export interface StackConvention {
  /** The register that points into it. */
  readonly pointer: string;
  /** Whether that points at the next free word, and not at the newest item. */
  readonly pointsAtFree?: boolean;
  readonly growsUp?: boolean;
  /** What the pointer is multiplied by to give an address; 1 if left out. */
  readonly scale?: number;
}

/** A name that programs use for whichever register another register selects. */
export interface RegisterWindow {
  readonly name: string;
  readonly selector: string;
  /** For each value of the selector: a register's name, or a constant. */
  readonly shows: readonly (string | number)[];
}

/** What to tell someone whose program has met a fault. */
export interface FaultHelp {
  readonly help: string;
  /** The registers that bear on it, beside those that the instruction names. */
  readonly registers?: readonly string[];
}

/** What a debugger must know of a CPU that its instruction table does not say. It is plain data. */
export interface Conventions {
  readonly calling?: CallConvention;
  readonly stack?: StackConvention;
  readonly windows?: readonly RegisterWindow[];
  /** By the fault's name. */
  readonly faults?: Readonly<Record<string, FaultHelp>>;
}
