import { LIMITS } from "../limits.ts";
import { fail, type Part, type Position } from "../problem.ts";

export interface Token extends Position {
  readonly kind: "number" | "name" | "string" | "symbol" | "newline" | "end";
  readonly text: string;
}

/** The groups are, in order: what is skipped, and then a token of each of {@link KINDS}. */
const TOKEN =
  /([^\S\n]+|(?:#|\/\/).*)|(\n)|(\d[\w']*)|([A-Za-z_$][\w$.@]*)|("[^"\n]*")|(>>>|<<=?|>>=?|&&|\|\||[-+*/%&|^=!<>]=?|[~?:;,()[\]{}←−])/y;
const KINDS = ["newline", "number", "name", "string", "symbol"] as const;
/** Signs that come with text pasted from a report or from the manual. */
const PRINTED_SIGNS: ReadonlyMap<string, string> = new Map([
  ["←", "="],
  ["−", "-"],
]);

/** Splits a text into tokens. Inside round and square brackets, a line break is only a space. */
export function tokenize(text: string, part: Part): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  let lineStart = 0;
  let brackets = 0;
  if (text.length > LIMITS.characters) {
    fail({ part, line, column: 1 }, `this is longer than ${LIMITS.characters} characters`);
  }
  for (let offset = 0; offset < text.length; offset = TOKEN.lastIndex) {
    const column = offset - lineStart + 1;
    TOKEN.lastIndex = offset;
    const match = TOKEN.exec(text);
    if (!match) {
      const [character] = text.slice(offset, offset + 2);
      const reason = character === '"' ? "this quote is never closed" : `unexpected "${character}"`;
      fail({ part, line, column }, reason);
    }
    if (match[1] !== undefined) continue;
    const kind = KINDS[match.indexOf(match[0], 2) - 2];
    if (match[0] === "(" || match[0] === "[") brackets++;
    if (match[0] === ")" || match[0] === "]") brackets--;
    if (kind !== "newline" || brackets <= 0) {
      tokens.push({ kind, text: PRINTED_SIGNS.get(match[0]) ?? match[0], part, line, column });
    }
    if (kind === "newline") {
      line++;
      lineStart = offset + 1;
    }
  }
  tokens.push({ kind: "end", text: "", part, line, column: text.length - lineStart + 1 });
  return tokens;
}
