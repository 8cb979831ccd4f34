import type { AssembleOptions, Assembler, Program } from "@scrapyard/asm";
import type { Cpu, Loadable, Machine } from "@scrapyard/cpu";
import type { Diagnostic } from "@scrapyard/text";
import type { Board, BoardOptions, BoardType } from "./board.ts";
import type { Conventions } from "./conventions.ts";

/** A program that comes with a system. It runs as it is, bare or on the board, and halts. */
export interface Example {
  /** Its file name, such as `relprime.asm`. The extension gives the language. */
  readonly file: string;
  readonly help: string;
  readonly source: string;
  /** Registers as they are when it halts. */
  readonly result: Readonly<Record<string, number>>;
  /** It calls the system's kernel, so it must be booted with that. */
  readonly needsKernel?: boolean;
  /** The id of the board that it is the firmware of. There, and only there, it runs for ever. */
  readonly board?: string;
}

/** From one line of assembly or address up to, and without, another. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** One declaration of a compiled program. */
export interface CompiledVariable {
  readonly name: string;
  readonly scope: Span;
  /**
   * Where it is at the start of the statements in a span: a register, or so many words into the stack.
   * If it `lingers`, it is still there on first coming to the span's end.
   */
  readonly homes: readonly (Span & {
    readonly place: string | number;
    readonly lingers?: boolean;
  })[];
}

/** What a debugger needs to show a program in its own terms. A compiler counts in lines of assembly. */
export interface DebugInfo {
  /** In the order of their declarations. */
  readonly variables: readonly CompiledVariable[];
  /** Where statements, and their parts, start. */
  readonly statements: readonly number[];
  /** The registers that hold the program's results when it halts. */
  readonly results: readonly string[];
}

/** A compiler from a higher language to a system's assembly. */
export interface Compiler {
  readonly language: string;
  /** Of its source files, with the dot. */
  readonly extension: string;
  readonly keywords: readonly string[];
  /** There is `assembly` exactly when no diagnostic is an error. */
  compile(
    source: string,
    options?: Pick<AssembleOptions, "file">,
  ): {
    readonly assembly: string | undefined;
    /** For each line of `assembly`: the source line that it comes from, or 0. */
    readonly sourceLines: readonly number[];
    readonly debugInfo?: DebugInfo | undefined;
    readonly diagnostics: readonly Diagnostic[];
  };
}

/** System software that is loaded beside a program and started before it. */
export interface Kernel {
  readonly name: string;
  /** The program with the kernel's words as presets. Throws a RangeError if the two overlap. */
  addTo<Loaded extends Loadable>(program: Loaded): Loaded;
  /**
   * Loads the kernel into a machine that holds the program, and points it at the boot code.
   * Throws a RangeError if the two overlap.
   */
  boot(machine: Machine, program: Loadable): void;
}

/** An entry of the catalogue: a CPU with all that belongs to it. */
export interface System {
  readonly cpu: Cpu;
  readonly assembler: Assembler;
  /** The first is the one to open with. */
  readonly examples: readonly Example[];
  /** The registers where the example `relprime.asm` takes n (0 means 5040) and leaves its result. */
  readonly relPrime?: { readonly input: string; readonly output: string };
  /** The line of source that halts it, to tell someone who has left that out. */
  readonly halt?: string;
  /** Whether the next instruction is the delay slot of a taken jump, which a program may leave empty. */
  isInDelaySlot?(machine: Machine): boolean;
  /** How it calls and where its stack is, for a debugger. */
  readonly conventions?: Conventions;
  readonly compiler?: Compiler;
  readonly kernel?: Kernel;
  /** The files that the team's own tools wrote, by the name of the format that they are a kind of. */
  readonly nativeFormats?: Readonly<Record<string, (program: Program) => string>>;
  /** Whether the team's `coe` of the whole memory ends in a 0 that is no word of the program. */
  readonly coeHasClosingZero?: boolean;
  /** Guesses the entry of bare words, where the assembler puts data before it: a word's index. */
  findEntry?(words: readonly number[]): number;
  /** The line of source that presets one word outside the program, where the dialect has one. */
  presetLine?(address: number, word: number): string;
  /** Builds a machine with the devices of the team's board around it. */
  createBoard(options?: BoardOptions): Board;
  /** The boards that it has beside that default one. `boardsOf` lists them all. */
  readonly otherBoards?: readonly BoardType[];
}
