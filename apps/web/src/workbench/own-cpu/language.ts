import type { Language, Token } from "../../shared/editor/language.ts";

/** The groups are, in order, a token of each of {@link KINDS}. */
const TOKEN =
  /((?<!\S)#(?!\S).*)|(\b\w+(?=:(?: |$))(?<=(?:^[\s-]{0,40}|[{,] ?)\w+))|(\{\w+\})|(\b\d\w*)/g;
const KINDS = ["comment", "keyword", "register", "number"] as const;

/** Enough of YAML to colour a CPU file. */
export const CPU_FILE_LANGUAGE: Language = {
  terms: new Map(),
  commentMarker: "#",
  indentsWithSpaces: true,
  tokenize: (line) =>
    Array.from(
      line.matchAll(TOKEN),
      (match): Token => ({
        from: match.index,
        text: match[0],
        kind: KINDS[match.indexOf(match[0], 1) - 1],
      }),
    ),
};
