import type { Instruction, NumberOperand } from "@scrapyard/cpu";
import type { Assembly, Value } from "./assembly.ts";
import type { Fragment } from "./layout.ts";
import { findMatches, hasRoom, isSpeltAs } from "./matching.ts";
import { readName } from "./names.ts";
import { checkExtension, type OperandReader, readOperand } from "./operands.ts";
import type { Keyword } from "./program.ts";
import type { Statement } from "./statement.ts";
import { SourceError, type Token } from "./token.ts";

/** A pseudo-instruction or directive, with the code that assembles it. */
export interface Pseudo<Context = Assembly> extends Keyword {
  assemble(context: Context, statement: Statement): void;
}

/** What a dialect adds to the instruction table. */
export interface InstructionOptions {
  /** Its pseudo-instructions and directives, to suggest for a misspelt mnemonic. */
  readonly keywords?: readonly Keyword[] | undefined;
  readonly readOperand?: OperandReader | undefined;
  /** Mnemonics that put their immediate into part of a word, unextended. `lui` if left out. */
  readonly unextended?: readonly string[] | undefined;
}

const USUALLY_UNEXTENDED = ["lui"];
const WORD_BITS = 16;

/** The entry of a list of pseudo-instructions that a statement names, if any. */
export function findPseudo<Entry extends Keyword>(
  assembly: Assembly,
  statement: Statement,
  entries: readonly Entry[],
): Entry | undefined {
  return entries.find(({ name }) => isSpeltAs(assembly, statement, name));
}

/** A field that has to wait for the layout. */
interface Pending {
  readonly letter: string;
  readonly token: Token;
  readonly value: Value;
}

const NONE_PENDING: readonly Pending[] = [];

/** A field as wide as the registers is not extended, so -1 and 255 are the same to an 8-bit CPU. */
function isExtended({ cpu }: Assembly, bits: number): boolean {
  return cpu.registers.some(
    (register) => register.role !== "pc" && (register.bits ?? WORD_BITS) > bits,
  );
}

/** Whether a number is in range, and the same however its field is extended. */
function isUnremarkable(number: number, { min, max }: NumberOperand, bits: number): boolean {
  return number >= Math.max(0, min) && number <= max && number < 2 ** (bits - 1);
}

function fixed(words: readonly number[]): Fragment["encode"] {
  return () => words;
}

function encoder(
  assembly: Assembly,
  { bits, operands, mnemonic }: Instruction,
  fields: Record<string, number>,
  pending: readonly Pending[],
  unextended: readonly string[],
): Fragment["encode"] {
  return (address) => {
    for (const { letter, token, value } of pending) {
      const operand = operands[letter] as NumberOperand;
      fields[letter] = value(address);
      const width = bits.width(letter);
      if (!unextended.includes(mnemonic) && isExtended(assembly, width)) {
        checkExtension(assembly, token, fields[letter], operand, width);
      }
    }
    return bits.encode(fields);
  };
}

/** Assembles a statement by the CPU's instruction table. */
export function emitInstruction(
  assembly: Assembly,
  statement: Statement,
  options: InstructionOptions = {},
): Fragment {
  const {
    keywords = [],
    readOperand: read = readOperand,
    unextended = USUALLY_UNEXTENDED,
  } = options;
  const matches = findMatches(assembly, statement, keywords);
  if (assembly.isInData) {
    throw new SourceError(
      statement.mnemonic,
      "an instruction cannot run from data memory; write .text above it",
    );
  }
  // Of rows that differ only in the size of a number, the first with room for it is taken.
  const hasChoice = matches.length > 1 && read === readOperand;
  const { form, operands } =
    (hasChoice && matches.find((match) => hasRoom(assembly, match))) || matches[0];
  const fields: Record<string, number> = form.implied ? { ...form.implied } : {};
  let pending: readonly Pending[] = NONE_PENDING;
  for (const [letter, token] of operands) {
    const operand = form.operands[letter];
    if (operand.kind !== "number") {
      fields[letter] = readName(operand, token, assembly.syntax);
      continue;
    }
    // Most numbers are plain, and keeping a calculation for each is what makes a long source slow.
    const number =
      read === readOperand && !operand.base && !operand.scale
        ? assembly.plainNumber(token)
        : undefined;
    if (number !== undefined && isUnremarkable(number, operand, form.bits.width(letter)))
      fields[letter] = number;
    else pending = pending.concat([{ letter, token, value: read(assembly, token, operand) }]);
  }
  const encode =
    pending.length === 0
      ? fixed(form.bits.encode(fields))
      : encoder(assembly, form, fields, pending, unextended);
  return assembly.emit(statement.mnemonic, form.bits.size, encode);
}
