/** A register as meanings see it: some bits of one slot of the state's registers. */
export interface RegisterDesign {
  readonly name: string;
  readonly slot: number;
  /** The width; 16 if left out. What is written is cut to it. */
  readonly bits?: number | undefined;
  /** The place of its lowest bit in the slot; 0 if left out. */
  readonly shift?: number | undefined;
  /** Instructions' writes are ignored, as for an input latch. */
  readonly readOnly?: boolean | undefined;
  /** It is wired to this value, which its slot must hold. */
  readonly constant?: number | undefined;
}

/** A memory of 16-bit words. It repeats after its last word. */
export interface MemoryDesign {
  readonly words: number;
  /** How far apart the addresses of neighbouring words are: 2 where addresses count bytes. */
  readonly step: 1 | 2;
  /** Where addresses count bytes: the even address is a word's high byte. */
  readonly bigEndian?: boolean | undefined;
}

/** Some bits of an instruction. */
export interface FieldDesign {
  /** Where its bits are, highest first, counted from the left of the first word. */
  readonly places: readonly number[];
  /** Its value is sign-extended. */
  readonly signed?: boolean | undefined;
}

/** One row of an instruction table. */
export interface RowDesign {
  /** What messages call it. */
  readonly mnemonic: string;
  /** A word starts this instruction if its bits under `mask` equal `match`. */
  readonly mask: number;
  readonly match: number;
  /** How many words it has: 1 or 2. */
  readonly size: number;
  readonly fields: Readonly<Record<string, FieldDesign>>;
  /** The cycles that it takes, before its meaning adds any. */
  readonly cycles: number;
  readonly meaning: string;
}

/** What the meanings of a CPU share. */
export interface SharedMeaning {
  /** Register files: each name with its registers' names, in order. One may be `pc`. */
  readonly files?: Readonly<Record<string, readonly string[]>> | undefined;
  /** Helper definitions, each starting with `def`. */
  readonly definitions?: string | undefined;
  /** Statements that open every instruction. Their variables last until its end. */
  readonly before?: string | undefined;
  /** Statements that close every instruction which has not halted. */
  readonly after?: string | undefined;
  /** What a jump to itself does; if left out, it halts if it has changed nothing else. */
  readonly selfJump?: "halts" | "halts-if-idle" | "loops" | undefined;
}

/** All that it takes to check a CPU's meanings and to run them. */
export interface Design extends SharedMeaning {
  /** Every register but `pc`. */
  readonly registers: readonly RegisterDesign[];
  readonly pcSlot: number;
  /** `pc` wraps to 0 at this address; at 65,536 if left out. */
  readonly pcSpan?: number | undefined;
  /** The memory that holds instructions: `CODE`, and also `M` unless there is `data`. */
  readonly memory: MemoryDesign & {
    /** The word that an address selects, where the map is not plain. */
    readonly indexOf?: ((address: number) => number) | undefined;
  };
  /** A separate memory for data: `M`. */
  readonly data?: MemoryDesign | undefined;
  /** Where patterns overlap, the earlier row decodes the word. */
  readonly rows: readonly RowDesign[];
}

/** What an engine works on. A `CpuState` is one. */
export interface RunState {
  readonly memory: Uint16Array;
  readonly data?: Uint16Array | undefined;
  readonly registers: Uint16Array;
  /** Counts writes to either memory, and wraps. */
  writes: number;
  /** The index of the word written last. Those of `data` count on from the end of `memory`. */
  lastWrite: number;
  instructions: number;
  cycles: number;
  halted: boolean;
  fault: string | undefined;
}

/** What `IO` leads to. `cycle` is the count of clocks before the one that reads or writes. */
export interface Bus {
  read(address: number, cycle: number): number;
  write(address: number, value: number, cycle: number): void;
}

/** The layers of an engine, from the slowest. Only `evaluator` generates no code. */
export type Tier = "evaluator" | "interpreter" | "translator";

/** Which layers an engine uses. The results are the same whatever it says. */
export interface Tuning {
  /** The highest layer to use; `translator` if left out. */
  readonly tier?: Tier | undefined;
  /** Generate code at once, and not only where it pays. This is for tests. */
  readonly eager?: boolean | undefined;
}

/** How far an engine may run. It always runs a first instruction. */
export interface Allowance {
  readonly instructions: number;
  /** Stop once at least this many cycles have passed. */
  readonly cycles: number;
  /** Stop where this is not 0. It has an entry for each of the 65,536 values of `pc`. */
  readonly breakpoints: Uint8Array;
  /** True if `breakpoints` is all zeros. */
  readonly unguarded: boolean;
  /** True if `breakpoints` is replaced and never changed in place, so it need not be compared. */
  readonly frozen?: boolean | undefined;
  /** Becomes true during an I/O access if the run must end with that instruction. */
  readonly cutShort?: boolean | undefined;
  /** True if the bus neither reads nor writes registers or memory, so generated code may call it. */
  readonly isolatedBus?: boolean | undefined;
  readonly tuning?: Tuning | undefined;
}

/** The fault of a word that is no instruction. */
export const ILLEGAL_INSTRUCTION = "illegal-instruction";
export const ADDRESSES = 0x10000;
/** Keeps the count of writes a small integer, as `writeWord` of `@scrapyard/memory` does. */
export const WRITE_COUNT_MASK = 0x1fffffff;
