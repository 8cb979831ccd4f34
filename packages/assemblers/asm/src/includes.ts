import type { Assembly } from "./assembly.ts";
import { findLengthProblem } from "./limits.ts";
import type { Keyword, SourceFile } from "./program.ts";
import { endOf, SourceError, type Token } from "./token.ts";

/** `.include "file"`. */
export const INCLUDE_KEYWORD: Keyword = {
  name: ".include",
  usage: '.include "file"',
  help: "Assembles another file here; its name is relative to this file",
};

/** A name has no escapes, as a backslash is part of a Windows path. */
const QUOTED_NAME = /^\s+"([^"]+)"\s*$/;

/** The name of the file that an `.include` asks for. */
export function includedName(directive: Token): string {
  const name = QUOTED_NAME.exec(directive.source.code.slice(endOf(directive)))?.[1];
  if (name === undefined) throw new SourceError(directive, `write ${INCLUDE_KEYWORD.usage}`);
  return name;
}

export function readIncluded({ options }: Assembly, token: Token, name: string): SourceFile {
  try {
    if (!options.include) throw new Error("this source has no files beside it");
    const included = options.include(name, token.source.file);
    const problem = findLengthProblem(included.text);
    if (problem) throw new Error(problem);
    return included;
  } catch (error) {
    throw new SourceError(
      token,
      `cannot include "${name}": ${error instanceof Error ? error.message : error}`,
    );
  }
}
