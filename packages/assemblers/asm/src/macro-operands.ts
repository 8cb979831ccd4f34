import { maskLiterals } from "./literals.ts";
import type { Macro } from "./macro.ts";
import { endOf, type Token } from "./token.ts";

const PIECE = /\{\w+\}|\w+|[^\s,]/g;
const SEPARATORS = /^[\s,]*/;

const isParameter = (piece: string | undefined): boolean => /^\{\w/.test(piece ?? "");

/** Where an operand ends: outside brackets, at a comma or at what the syntax has next. */
function endOfOperand(text: string, following: string | undefined): number {
  const isSpaced = isParameter(following) && !text.includes(",");
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    const sign = text[index];
    const isNext = following !== undefined && text.startsWith(following, index);
    const isEnd =
      sign === "," || isNext || (following === "+" && sign === "-") || (isSpaced && sign === " ");
    if (isEnd && depth === 0 && index > 0) return index;
    if ("([".includes(sign)) depth++;
    else if (")]".includes(sign)) depth--;
  }
  return text.length;
}

/** The operands of a use, if it has the signs of this syntax. */
function matchSyntax(pieces: readonly string[], call: Token): string[] | undefined {
  const { code } = call.source;
  const masked = maskLiterals(code).toLowerCase();
  const values: string[] = [];
  let position = endOf(call);
  for (const [index, piece] of pieces.entries()) {
    position += SEPARATORS.exec(masked.slice(position))?.[0].length ?? 0;
    const rest = masked.slice(position);
    if (isParameter(piece)) {
      const length = endOfOperand(rest, pieces[index + 1]);
      if (length === 0) return undefined;
      values.push(code.slice(position, position + length).trim());
      position += length;
    } else if (rest.startsWith(piece)) position += piece.length;
    // `[rs + offset]` may be written `[rs - 2]`.
    else if (piece !== "+" || !rest.startsWith("-")) return undefined;
  }
  return masked.slice(position).trim() === "" ? values : undefined;
}

/** Of the macros with a use's name, the one that it is written as, with its operands. Signs come first. */
export function chooseMacro(
  named: readonly Macro[],
  call: Token,
  operands: readonly Token[],
): { macro: Macro; values: readonly string[] } | undefined {
  let plain: Macro | undefined;
  for (const macro of named) {
    const pieces = macro.syntax?.toLowerCase().match(PIECE) ?? [];
    const hasSigns = !pieces.every(isParameter);
    const values = hasSigns && matchSyntax(pieces, call);
    if (values) return { macro, values };
    if (!hasSigns && macro.parameters.length === operands.length) plain ??= macro;
  }
  return plain && { macro: plain, values: operands.map(({ text }) => text) };
}
