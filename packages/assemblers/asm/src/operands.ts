import type { NumberOperand } from "@scrapyard/cpu";
import type { Assembly, Value } from "./assembly.ts";
import { checkEven, checkRange } from "./ranges.ts";
import { SourceError, type Token } from "./token.ts";

/** Reads a number operand and gives its field. A dialect may have its own. */
export type OperandReader = (assembly: Assembly, token: Token, operand: NumberOperand) => Value;

const ADDRESS_RANGE = { min: 0, max: 0xffff };

/** The field for a value as it is written, checked against the operand's range. */
export function fieldForNumber(
  token: Token,
  value: number,
  operand: NumberOperand,
  address: number,
): number {
  const { scale = 1, min, max, label } = operand;
  if (scale > 1) {
    checkRange(token, value, { min: min * scale, max: max * scale }, label);
    if (value % scale === 0) return value / scale;
    throw new SourceError(token, `${label} must be a multiple of ${scale}, and ${value} is not`);
  }
  if (!operand.base) return checkRange(token, value, operand, label);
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

/** Reads an expression. It may be an address only where the instruction table allows a label. */
export const readOperand: OperandReader = (assembly, token, operand) => {
  const { fromLabel, base, label } = operand;
  const number = assembly.plainNumber(token);
  if (number !== undefined) return (address) => fieldForNumber(token, number, operand, address);

  const expected = `${fromLabel ? "a number or a label" : "a number"} for ${label}`;
  const { addresses, place, value } = assembly.expression(token, expected);
  if (addresses === 0) return (address) => fieldForNumber(token, value(address), operand, address);
  if (addresses !== 1) {
    throw new SourceError(token, `"${token.text}" is neither an address nor a distance`);
  }
  if (!fromLabel) {
    const name = place?.label.text;
    const cause =
      name === undefined || assembly.hasLabel(name)
        ? "a label cannot stand here"
        : `no .equ above this line defines "${name}"${assembly.symbols.suggest(name)}`;
    throw new SourceError(token, `expected ${expected}, not "${token.text}": ${cause}`);
  }
  return (address) => {
    const target = value(address);
    const field = fromLabel(target, address) - (base?.(address) ?? 0);
    // Half a word away: `label+1` where addresses count bytes.
    if (assembly.cpu.memory.step === 2 && field !== target) checkEven(token, target);
    if (!Number.isInteger(field)) {
      throw new SourceError(token, `"${token.text}" is not aligned: ${label} would be ${field}`);
    }
    return checkReach(token, field, operand);
  };
};

/** Warns of a field that the CPU will extend to another number than the one written. */
export function checkExtension(
  { diagnostics }: Assembly,
  token: Token,
  field: number,
  { min, signed = min < 0 }: NumberOperand,
  bits: number,
): void {
  const values = 2 ** bits;
  if (signed ? field < values / 2 : field >= 0) return;
  const [kind, actual] = signed ? ["sign", field - values] : ["zero", field + values];
  diagnostics.warn(token, `this immediate is ${kind}-extended, so ${token.text} acts as ${actual}`);
}
