import { splitLines } from "@scrapyard/text";
import type { Diagnostics } from "./diagnostics.ts";
import { LIMITS } from "./limits.ts";
import { findComment, maskLiterals } from "./literals.ts";
import type { SourceFile } from "./program.ts";
import type { Syntax } from "./syntax.ts";
import type { SourceLine, Token } from "./token.ts";

/** It becomes ` name:`, which has the same columns. */
const BRACKET_LABEL = /^(\s*)\(([^\s()]+)\)(?=\s*$)/;

/** A file's lines. One that is too long is reported, and has no code. */
export function readLines(
  { syntax, diagnostics }: { readonly syntax: Syntax; readonly diagnostics: Diagnostics },
  { file, text: source }: Pick<SourceLine, "file"> & Pick<SourceFile, "text">,
  includedBy?: Token,
): SourceLine[] {
  return splitLines(source).map((text, index) => {
    const isTooLong = text.length > LIMITS.lineLength;
    const end = isTooLong ? 0 : findComment(text, syntax.comment);
    const code = end < 0 ? text : text.slice(0, end);
    const line = {
      file,
      line: index + 1,
      text,
      code: syntax.bracketLabels ? code.replace(BRACKET_LABEL, "$1 $2:") : code,
      includedBy,
    };
    if (isTooLong) {
      diagnostics.error(
        { text: " ", source: line, column: 1 },
        `the line is too long: the limit is ${LIMITS.lineLength} characters`,
      );
    }
    return line;
  });
}

/** Cuts a line where a pattern cuts `masked`, a copy of its code with some parts overwritten. */
export function cutLine(source: SourceLine, masked: string, pattern: RegExp): Token[] {
  const { code } = source;
  const tokens: Token[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(masked); match; match = pattern.exec(masked)) {
    const text = masked === code ? match[0] : code.slice(match.index, pattern.lastIndex);
    tokens.push({ text, source, column: match.index + 1 });
  }
  return tokens;
}

/** The tokens of a line by the dialect's pattern. A string or a character is never cut apart. */
export function tokenize(source: SourceLine, { token }: Syntax): Token[] {
  return cutLine(source, maskLiterals(source.code), token);
}

/** How many of a line's first tokens are `name:` labels. */
export function countLabels(tokens: readonly Token[], { colonLabels }: Syntax): number {
  let count = 0;
  while (colonLabels && count < tokens.length && tokens[count].text.endsWith(":")) count++;
  return count;
}

/** Whether a line is a lone `.name`, in a dialect where that is a label. */
export function isDotLabel(tokens: readonly Token[], { dotLabels }: Syntax): boolean {
  return dotLabels === true && tokens.length === 1 && tokens[0].text.startsWith(".");
}

/** The names of the labels that a line defines, as their uses spell them. */
export function labelsOf(tokens: readonly Token[], syntax: Syntax): string[] {
  if (isDotLabel(tokens, syntax)) {
    const [{ text }] = tokens;
    return [syntax.name.test(text) ? text : text.slice(1)];
  }
  return tokens.slice(0, countLabels(tokens, syntax)).map(({ text }) => text.slice(0, -1));
}
