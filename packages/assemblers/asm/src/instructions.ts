import type { Instruction } from "@scrapyard/cpu";
import { didYouMean } from "@scrapyard/text";
import type { Assembly, Value } from "./assembly.ts";
import { chooseForm, matchForm } from "./forms.ts";
import type { Fragment } from "./layout.ts";
import { readName } from "./names.ts";
import { type OperandReader, readOperand } from "./operands.ts";
import type { Keyword } from "./program.ts";
import { SourceError } from "./source.ts";
import type { Statement } from "./statement.ts";

/** A pseudo-instruction or directive, with the code that assembles it. */
export interface Pseudo<Context = Assembly> extends Keyword {
  assemble(context: Context, statement: Statement): void;
}

/** What a dialect adds to the instruction table. */
export interface InstructionOptions {
  /** Its pseudo-instructions and directives, to suggest for a misspelt mnemonic. */
  readonly keywords?: readonly Keyword[] | undefined;
  readonly readOperand?: OperandReader | undefined;
}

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

function formsOf(
  assembly: Assembly,
  statement: Statement,
  keywords: readonly Keyword[],
): readonly Instruction[] {
  const { instructions, name } = assembly.cpu;
  const { mnemonic } = statement;
  const forms = instructions.forms(mnemonic.text);
  if (forms.length > 0 && isSpeltAs(assembly, statement, forms[0].mnemonic)) return forms;
  const known = [
    ...instructions.rows.map((row) => row.mnemonic),
    ...keywords.map((each) => each.name),
  ];
  const hint = didYouMean(mnemonic.text, known) || hintAtPastedLine(assembly, statement);
  throw new SourceError(mnemonic, `"${mnemonic.text}" is no ${name} instruction${hint}`);
}

/** A field that has to wait for the layout. */
interface Pending {
  readonly letter: string;
  readonly value: Value;
}

const NONE_PENDING: readonly Pending[] = [];

function encoder(
  { bits }: Instruction,
  fields: Record<string, number>,
  pending: readonly Pending[],
): Fragment["encode"] {
  return (address) => {
    for (const { letter, value } of pending) fields[letter] = value(address);
    return bits.encode(fields);
  };
}

/** Assembles a statement by the CPU's instruction table. */
export function emitInstruction(
  assembly: Assembly,
  statement: Statement,
  options: InstructionOptions = {},
): Fragment {
  const { keywords = [], readOperand: read = readOperand } = options;
  const form = chooseForm(assembly, formsOf(assembly, statement, keywords), statement.operands);
  const fields: Record<string, number> = form.implied ? { ...form.implied } : {};
  let pending: readonly Pending[] = NONE_PENDING;
  for (const [letter, token] of matchForm(form, statement, assembly.syntax)) {
    const operand = form.operands[letter];
    if (operand.kind !== "number") fields[letter] = readName(operand, token, assembly.syntax);
    else pending = pending.concat([{ letter, value: read(assembly, token, operand) }]);
  }
  return assembly.emit(statement.mnemonic, form.bits.size, encoder(form, fields, pending));
}
