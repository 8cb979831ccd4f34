import {
  type Assembly,
  findLoneBracket,
  type SourceLine,
  type Token,
  tokenize,
} from "@scrapyard/asm";
import { isRegister } from "./syntax.ts";

const MAY_DIFFER = /\((?!\$)|-(?!\w)/;
const TAKES_TWO_VALUES = /^(bge|ble)$/i;

/** Whether a line is a whole statement as the team's assembler cuts it, with no expression. */
function isPlainStatement(assembly: Assembly, tokens: readonly Token[]): boolean {
  const [mnemonic, ...operands] = tokens.slice(
    tokens.findLastIndex(({ text }) => text.endsWith(":")) + 1,
  );
  if (!mnemonic || operands[0]?.text === "=") return true;
  const values = operands.filter((token) => !isRegister(token));
  const isPlain = ({ text }: Token): boolean =>
    assembly.syntax.parseNumber(text) !== undefined || assembly.hasLabel(text);
  if (!values.every(isPlain)) return false;
  if (mnemonic.text.toLowerCase() === ".word") return true;
  return TAKES_TWO_VALUES.test(mnemonic.text) ? operands.length === 3 : values.length <= 1;
}

/** A bracket with no partner is a typo. Only a line that the team's syntax allows gets away with it. */
function checkBrackets(assembly: Assembly, line: SourceLine): void {
  const { syntax, diagnostics } = assembly;
  const lone = findLoneBracket(line, syntax);
  if (!lone) return;
  const plain = tokenize(line, syntax);
  const mnemonic = plain.find(({ text }) => !text.endsWith(":"))?.text ?? "";
  const isDirective = mnemonic.startsWith(".") && mnemonic.toLowerCase() !== ".word";
  if (isDirective || !isPlainStatement(assembly, plain))
    diagnostics.error(lone.token, lone.message);
  else diagnostics.warn(lone.token, `${lone.message}, and counts as a space`);
}

/**
 * A line's tokens. To the team's assembler brackets only separate, and `-` may be a label, so a
 * line that it would take is cut its way, and only any other is read for expressions.
 */
export function tokensOf(assembly: Assembly, line: SourceLine): Token[] {
  checkBrackets(assembly, line);
  if (!MAY_DIFFER.test(line.code)) return assembly.tokenize(line);
  const plain = tokenize(line, assembly.syntax);
  return isPlainStatement(assembly, plain) ? plain : assembly.tokenize(line);
}
