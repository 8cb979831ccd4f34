import type { Instruction, InstructionTable, NumberOperand } from "@scrapyard/cpu";
import { didYouMean } from "@scrapyard/text";
import { adviceForMnemonic } from "./advice.ts";
import type { Assembly, Value } from "./assembly.ts";
import { DIRECTIVES } from "./directives.ts";
import { matchTokens } from "./forms.ts";
import type { Fragment } from "./layout.ts";
import { readName } from "./names.ts";
import { checkExtension, type OperandReader, readOperand } from "./operands.ts";
import type { Keyword } from "./program.ts";
import type { Statement } from "./statement.ts";
import type { Syntax } from "./syntax.ts";
import { isPunctuated, type Match, matchTemplates } from "./templates.ts";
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

/** Whether a statement's first token is this mnemonic or directive, by the dialect's case rule. */
function isSpeltAs({ syntax }: Assembly, { mnemonic }: Statement, name: string): boolean {
  if (mnemonic.text.length !== name.length) return false;
  return syntax.caseSensitiveKeywords
    ? mnemonic.text === name
    : mnemonic.text.toLowerCase() === name.toLowerCase();
}

/** The entry of a list of pseudo-instructions that a statement names, if any. */
export function findPseudo<Entry extends Keyword>(
  assembly: Assembly,
  statement: Statement,
  entries: readonly Entry[],
): Entry | undefined {
  return entries.find(({ name }) => isSpeltAs(assembly, statement, name));
}

/** What goes wrong when a printed listing is pasted: its columns come along, and colons get lost. */
function hintAtPastedLine(
  { cpu, symbols, syntax }: Assembly,
  { mnemonic, operands }: Statement,
): string {
  const isBeforeInstruction = cpu.instructions.forms(operands[0]?.text ?? "").length > 0;
  if (isBeforeInstruction && /^\d/.test(mnemonic.text)) {
    return "; leave out a listing's addresses and machine words";
  }
  const mayBeLabel = syntax.colonLabels && symbols.isName(mnemonic.text);
  return mayBeLabel && (isBeforeInstruction || operands.length === 0)
    ? "; if it is a label, it needs a colon"
    : "";
}

function unknownMnemonic(
  assembly: Assembly,
  statement: Statement,
  keywords: readonly Keyword[],
): SourceError {
  const { cpu, macroNames } = assembly;
  const { mnemonic, operands } = statement;
  if (macroNames.includes(mnemonic.text)) {
    return new SourceError(mnemonic, `the macro "${mnemonic.text}" must be defined above its uses`);
  }
  const known = [
    ...cpu.instructions.rows.map((row) => row.mnemonic),
    ...[...keywords, ...DIRECTIVES].map((each) => each.name),
    ...[".include", ".macro", ".endm", ...macroNames],
  ];
  const isDefinition = /^(=|\.?equ)$/i.test(operands[0]?.text ?? "");
  const advice = adviceForMnemonic(assembly, isDefinition ? "equ" : mnemonic.text);
  const hint = advice
    ? `; ${advice}`
    : didYouMean(mnemonic.text, known) || hintAtPastedLine(assembly, statement);
  return new SourceError(mnemonic, `"${mnemonic.text}" is no ${cpu.name} instruction${hint}`);
}

const punctuatedBySyntax = new WeakMap<
  Syntax,
  WeakMap<InstructionTable, ReadonlySet<Instruction>>
>();

function punctuatedRows(assembly: Assembly): ReadonlySet<Instruction> {
  const { syntax, cpu } = assembly;
  const known = punctuatedBySyntax.get(syntax) ?? new WeakMap();
  let rows: ReadonlySet<Instruction> | undefined = known.get(cpu.instructions);
  if (!rows) {
    rows = new Set(cpu.instructions.rows.filter((row) => isPunctuated(assembly, row)));
    punctuatedBySyntax.set(syntax, known.set(cpu.instructions, rows));
  }
  return rows;
}

/** The rows that a statement has the shape of. Throws if there are none. */
function findMatches(
  assembly: Assembly,
  statement: Statement,
  keywords: readonly Keyword[],
): readonly Match[] {
  const { instructions } = assembly.cpu;
  const punctuated = punctuatedRows(assembly);
  const forms = instructions.forms(statement.mnemonic.text);
  const isNamed = forms.length > 0 && isSpeltAs(assembly, statement, forms[0].mnemonic);
  if (punctuated.size === 0) {
    if (isNamed) return matchTokens(assembly, forms, statement);
    throw unknownMnemonic(assembly, statement, keywords);
  }
  const unnamed = instructions.forms("");
  if (isNamed && unnamed.length === 0 && !forms.some((form) => punctuated.has(form))) {
    return matchTokens(assembly, forms, statement);
  }
  const matches = matchTemplates(
    assembly,
    isNamed ? [...forms, ...unnamed] : instructions.rows,
    statement,
  );
  if (matches.length === 0) throw unknownMnemonic(assembly, statement, keywords);
  return matches;
}

/** Whether each of a row's numbers is in range, as far as can be told before the layout. */
function hasRoom(assembly: Assembly, { form, operands }: Match): boolean {
  return operands.every(([letter, token]) => {
    const operand = form.operands[letter];
    if (operand.kind !== "number") return true;
    const { constant, addresses } = assembly.expression(token, `a number for ${operand.label}`);
    if (addresses === 1) return operand.fromLabel !== undefined;
    if (constant === undefined || operand.base) return true;
    const field = constant / (operand.scale ?? 1);
    return Number.isInteger(field) && field >= operand.min && field <= operand.max;
  });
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
    if (operand.kind !== "number") fields[letter] = readName(operand, token, assembly.syntax);
    else pending = pending.concat([{ letter, token, value: read(assembly, token, operand) }]);
  }
  const encode = encoder(assembly, form, fields, pending, unextended);
  return assembly.emit(statement.mnemonic, form.bits.size, encode);
}
