import type { Assembly } from "./assembly.ts";
import type { Keyword, SourceFile } from "./program.ts";
import {
  findLengthProblem,
  readLines,
  SourceError,
  type SourceLine,
  type Token,
} from "./source.ts";

/** `.include "file"`, for the keywords of a dialect that calls {@link expandIncludes}. */
export const INCLUDE_KEYWORD: Keyword = {
  name: ".include",
  usage: '.include "file"',
  help: "Assembles another file here; its name is relative to this file",
};

const INCLUDE_LINE = /^(\s*)\.include\s+"([^"]+)"\s*$/i;

function readIncluded({ options }: Assembly, token: Token, name: string): SourceFile {
  if (!options.include)
    throw new SourceError(token, `cannot include "${name}": this source has no files beside it`);
  try {
    return options.include(name, token.source.file);
  } catch (error) {
    throw new SourceError(
      token,
      `cannot include "${name}": ${error instanceof Error ? error.message : error}`,
    );
  }
}

/** Puts each included file's lines after its `.include`. A file can be included only once. */
export function expandIncludes(assembly: Assembly): void {
  const expanded: SourceLine[] = [];
  const included = new Set([assembly.options.file]);
  const expand = (lines: readonly SourceLine[]): void => {
    for (const line of lines) {
      const match = INCLUDE_LINE.exec(line.code);
      if (!match) {
        expanded.push(line);
        continue;
      }
      // Blanked, not cut, so that the comment stays where it is.
      const source = { ...line, code: " ".repeat(line.code.length) };
      expanded.push(source);
      const token = { text: line.code.trim(), source, column: match[1].length + 1 };
      assembly.diagnostics.attempt(() => {
        const { file, text } = readIncluded(assembly, token, match[2]);
        if (included.has(file)) throw new SourceError(token, `"${match[2]}" is already included`);
        const problem = findLengthProblem(text);
        if (problem) throw new SourceError(token, problem);
        included.add(file);
        expand(readLines(text, file, assembly.syntax));
      });
    }
  };
  expand(assembly.lines);
  assembly.lines = expanded;
}
