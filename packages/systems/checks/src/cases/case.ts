/** Lists of words by their start address: decimal, `0x` hex, or a label. */
export type MemoryRanges<Value = number> = Readonly<Record<string, readonly Value[]>>;

/** Why a case's run ended, in the words of `scrapyard run`. Only a graded program is stopped on leaving. */
export type CaseStop = "halt" | "fault" | "limit" | "until" | "left-program";

/** What a case expects, or what its run gave. */
export interface Outcome<Value = number> {
  readonly words?: readonly Value[];
  readonly errorLine?: number;
  readonly registers?: Readonly<Record<string, Value>>;
  readonly memory?: MemoryRanges<Value>;
  readonly instructions?: number;
  readonly cycles?: number;
  readonly fault?: string;
  readonly stop?: CaseStop;
}

/** One line of a case file: what to load, how long to run, and what must come out. */
export interface Case<Value = number> {
  readonly name: string;
  readonly isa: string;
  /** What a program earns by passing it; 1 if left out. */
  readonly points?: number;
  readonly source?: string;
  /** Words for the memory that instructions are fetched from. */
  readonly code?: MemoryRanges<Value>;
  /** Words for the memory that loads and stores use, which on most CPUs is the same. */
  readonly memory?: MemoryRanges<Value>;
  readonly registers?: Readonly<Record<string, Value>>;
  readonly stop?: { readonly instructions?: number; readonly pc?: Value; readonly halt?: true };
  readonly expect?: Outcome<Value>;
}

/** A case as it is written: a value may be negative, or text such as `"0xff"` or `"table+2"`. */
export type WrittenCase = Case<number | string>;
