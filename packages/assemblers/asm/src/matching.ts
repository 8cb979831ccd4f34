import type { Instruction, InstructionTable, NamedOperand } from "@scrapyard/cpu";
import { didYouMean } from "@scrapyard/text";
import { adviceForMnemonic } from "./advice.ts";
import type { Assembly } from "./assembly.ts";
import { DIRECTIVES } from "./directives.ts";
import { matchTokens } from "./forms.ts";
import { LINE_DIRECTIVES } from "./preprocessor.ts";
import type { Keyword } from "./program.ts";
import type { Statement } from "./statement.ts";
import type { Syntax } from "./syntax.ts";
import { isPunctuated, type Match, matchTemplates } from "./templates.ts";
import { SourceError } from "./token.ts";

/** Whether a statement's first token is this mnemonic or directive, by the dialect's case rule. */
export function isSpeltAs({ syntax }: Assembly, { mnemonic }: Statement, name: string): boolean {
  if (mnemonic.text.length !== name.length) return false;
  return syntax.caseSensitiveKeywords
    ? mnemonic.text === name
    : mnemonic.text.toLowerCase() === name.toLowerCase();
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
    ...[...keywords, ...DIRECTIVES, ...LINE_DIRECTIVES].map((each) => each.name),
    ...macroNames,
  ];
  const isDefinition = /^(=|\.?equ)$/i.test(operands[0]?.text ?? "");
  const advice = adviceForMnemonic(assembly, isDefinition ? "equ" : mnemonic.text);
  const hint = advice
    ? `; ${advice}`
    : didYouMean(mnemonic.text, known) || hintAtPastedLine(assembly, statement);
  return new SourceError(mnemonic, `"${mnemonic.text}" is no ${cpu.name} instruction${hint}`);
}

/** What is known so far of the rows of one table in one syntax. */
interface Punctuation {
  readonly rows: Map<Instruction, boolean>;
  /** Rows share their operands, whose names need be looked at only once. */
  readonly plainOperands: Map<NamedOperand, boolean>;
}

const punctuationBySyntax = new WeakMap<Syntax, WeakMap<InstructionTable, Punctuation>>();

function isAnyPunctuated(assembly: Assembly, rows: readonly Instruction[]): boolean {
  const { syntax, cpu } = assembly;
  const byTable = punctuationBySyntax.get(syntax) ?? new WeakMap<InstructionTable, Punctuation>();
  let known = byTable.get(cpu.instructions);
  if (!known) {
    known = { rows: new Map(), plainOperands: new Map() };
    punctuationBySyntax.set(syntax, byTable.set(cpu.instructions, known));
  }
  for (const row of rows) {
    if (!known.rows.has(row)) known.rows.set(row, isPunctuated(assembly, row, known.plainOperands));
    if (known.rows.get(row)) return true;
  }
  return false;
}

/** The rows that a statement has the shape of. Throws if there are none. */
export function findMatches(
  assembly: Assembly,
  statement: Statement,
  keywords: readonly Keyword[],
): readonly Match[] {
  const { instructions } = assembly.cpu;
  const forms = instructions.forms(statement.mnemonic.text);
  const isNamed = forms.length > 0 && isSpeltAs(assembly, statement, forms[0].mnemonic);
  const unnamed = instructions.forms("");
  const rivals = isNamed && unnamed.length === 0 ? forms : instructions.rows;
  if (!isAnyPunctuated(assembly, rivals)) {
    if (isNamed) return matchTokens(assembly, forms, statement);
    throw unknownMnemonic(assembly, statement, keywords);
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
export function hasRoom(assembly: Assembly, { form, operands }: Match): boolean {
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
