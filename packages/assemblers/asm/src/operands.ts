import type { NumberOperand } from "@scrapyard/cpu";
import type { Assembly, Value } from "./assembly.ts";
import { checkRange } from "./ranges.ts";
import { SourceError, type Token } from "./source.ts";

/** Reads a number operand and gives its field. A dialect with expressions has its own. */
export type OperandReader = (assembly: Assembly, token: Token, operand: NumberOperand) => Value;

const ADDRESS_RANGE = { min: 0, max: 0xffff };

/** The field for a value as it is written, checked against the operand's range. */
export function fieldForNumber(
  token: Token,
  value: number,
  operand: NumberOperand,
  address: number,
): number {
  if (!operand.base) return checkRange(token, value, operand, operand.label);
  checkRange(token, value, ADDRESS_RANGE, operand.label);
  return checkReach(token, value - operand.base(address), operand);
}

function checkReach(token: Token, field: number, { min, max, label }: NumberOperand): number {
  if (field >= min && field <= max) return field;
  throw new SourceError(
    token,
    `"${token.text}" is out of range: ${label} would be ${field}, and must be ${min} to ${max}`,
  );
}

/** Reads a number, or a label where the instruction table allows one. */
export const readOperand: OperandReader = (assembly, token, operand) => {
  const value = assembly.syntax.parseNumber(token.text);
  if (value !== undefined) return (address) => fieldForNumber(token, value, operand, address);

  const { fromLabel, base } = operand;
  if (!fromLabel || !assembly.symbols.isName(token.text)) {
    const expected = fromLabel ? "a number or a label" : "a number";
    throw new SourceError(token, `expected ${expected} for ${operand.label}, not "${token.text}"`);
  }
  return (address) => {
    const written = fromLabel(assembly.symbols.addressOf(token), address);
    return checkReach(token, written - (base?.(address) ?? 0), operand);
  };
};
