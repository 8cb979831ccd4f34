import type { Fields, Instruction, NamedOperand, NumberOperand } from "@scrapyard/cpu";
import { scrap } from "@scrapyard/cpu-scrap";

const operandsOf = (mnemonic: string): Instruction["operands"] =>
  scrap.instructions.forms(mnemonic)[0].operands;

export const CONDITION = operandsOf("bcond").k as NamedOperand;
export const BRANCH_OFFSET = operandsOf("bcond").i as NumberOperand;
export const COMPARE_IMMEDIATE = operandsOf("cmpi").i as NumberOperand;

export const EQ = CONDITION.names.indexOf("eq");
export const NE = CONDITION.names.indexOf("ne");

/** One machine word, by mnemonic and the instruction table's field letters. */
export function word(mnemonic: string, fields: Fields = {}): number {
  return scrap.instructions.encode(mnemonic, fields)[0];
}
