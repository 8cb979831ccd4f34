import type { Cpu, Loadable } from "@scrapyard/cpu";
import type { Diagnostic } from "@scrapyard/text";
import type { Syntax } from "./syntax.ts";

/** A line of source with what it became: one entry of the source map. */
export interface ProgramLine {
  readonly file: string | undefined;
  /** From 1; 0 for words that the assembler adds by itself, which `text` then describes. */
  readonly line: number;
  readonly text: string;
  /** The line's comment, with its marker; empty if it has none. */
  readonly comment: string;
  /** The address of its first word, or the address reached if it has none. */
  readonly address: number;
  readonly words: readonly number[];
  /** What it puts into a separate data memory, if it lies in `.data`. */
  readonly data?: { readonly address: number; readonly words: readonly number[] } | undefined;
}

/** An assembled program. A `Machine` loads it as it is. */
export interface Program extends Loadable {
  /** From the lowest address on, with zeros in gaps. */
  readonly words: readonly number[];
  readonly entry: number;
  /** Every label and variable, as spelt where it is defined, with its address. */
  readonly symbols: ReadonlyMap<string, number>;
  /** Those of `symbols` whose address is in a separate data memory. */
  readonly dataSymbols?: ReadonlySet<string> | undefined;
  /** Every named constant, as spelt where it is defined, with its value. */
  readonly constants: ReadonlyMap<string, number>;
  /** Every line, in order. A macro's words belong to the line that uses it. */
  readonly lines: readonly ProgramLine[];
}

/** The outcome of assembling. There is a program exactly when no diagnostic is an error. */
export interface AssemblyResult {
  readonly program: Program | undefined;
  /** All errors and warnings, lowest line first. */
  readonly diagnostics: readonly Diagnostic[];
}

/** A source file. */
export interface SourceFile {
  readonly file: string;
  readonly text: string;
}

/** Options of {@link Assembler.assemble}. */
export interface AssembleOptions {
  /** The source's name, for diagnostics and the source map. */
  readonly file?: string | undefined;
  /** Where the program is to lie, in place of the CPU's usual origin. */
  readonly origin?: number | undefined;
  /**
   * Reads the file that `from` includes as `name`; an Error that it throws becomes a diagnostic.
   * Without it, a source can include nothing.
   */
  readonly include?: ((name: string, from: string | undefined) => SourceFile) | undefined;
}

/** A pseudo-instruction or directive, as an editor and the docs show it. */
export interface Keyword {
  readonly name: string;
  /** How to write it, such as `li value rdest`. */
  readonly usage: string;
  readonly help: string;
}

/** The assembler of one ISA. */
export interface Assembler {
  readonly cpu: Cpu;
  readonly syntax: Syntax;
  /** What the dialect has beyond the CPU's instruction table. */
  readonly keywords: readonly Keyword[];
  /** Assembles a source. It never throws on bad input. */
  assemble(source: string, options?: AssembleOptions): AssemblyResult;
}
