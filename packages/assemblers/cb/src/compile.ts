import { type Diagnostic, splitLines } from "@scrapyard/text";
import type { DebugInfo } from "./code/debug-info.ts";
import { generate } from "./code/generate.ts";
import { Errors, FatalError } from "./errors.ts";
import { lower } from "./lowering/lower.ts";
import { parse } from "./syntax/parser.ts";

/** Options of {@link compile}. */
export interface CompileOptions {
  /** The source's name, for diagnostics. */
  readonly file?: string | undefined;
}

/** The outcome of compiling. There is `assembly` exactly when there are no diagnostics. */
export interface Compilation {
  /** Schwap assembly that calls `main` and halts. It is known to assemble and to fit memory. */
  readonly assembly: string | undefined;
  /** For each line of `assembly`: the source line that it comes from, or 0. */
  readonly sourceLines: readonly number[];
  /** Where the variables and results are, if there is `assembly`. */
  readonly debugInfo?: DebugInfo | undefined;
  /** The errors, lowest line first. Reading stops at a syntax error. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles Cb to Schwap assembly. It never throws on bad input. */
export function compile(source: string, { file }: CompileOptions = {}): Compilation {
  const lines = splitLines(source);
  const errors = new Errors();
  try {
    const routines = lower(parse(lines, errors), errors);
    if (!errors.any) {
      const { listing, debugInfo } = generate(routines, lines);
      const sourceLines = listing.lines.map(({ place }) => place?.line ?? 0);
      return { assembly: listing.text, sourceLines, debugInfo, diagnostics: [] };
    }
  } catch (error) {
    if (!(error instanceof FatalError)) throw error;
    errors.add(error.place, error.message);
  }
  return { assembly: undefined, sourceLines: [], diagnostics: errors.diagnostics(lines, file) };
}
