import type { Instruction } from "@scrapyard/cpu";
import type { Assembly } from "./assembly.ts";
import { fieldForName } from "./names.ts";
import { expectOperands, type Statement } from "./statement.ts";
import type { Syntax } from "./syntax.ts";
import type { Match } from "./templates.ts";
import { SourceError, type Token } from "./token.ts";

/** One token of an instruction's syntax: an operand's letter, or else literal text. */
interface Part {
  readonly text: string;
  readonly letter: string | undefined;
}

const partsBySyntax = new WeakMap<Syntax, Map<string, readonly Part[]>>();

/** Cuts the table's syntax as the dialect cuts source, so that commas count where it says so. */
function partsOf(form: Instruction, syntax: Syntax): readonly Part[] {
  const known = partsBySyntax.get(syntax) ?? new Map<string, readonly Part[]>();
  let parts = known.get(form.syntax);
  if (!parts) {
    const texts = form.syntax.match(syntax.token) ?? [];
    parts = texts.map((text) => ({ text, letter: /^\{([a-z])\}$/.exec(text)?.[1] }));
    partsBySyntax.set(syntax, known.set(form.syntax, parts));
  }
  return parts;
}

function isLiteral(token: Token, text: string, syntax: Syntax): boolean {
  return syntax.caseSensitiveKeywords
    ? token.text === text
    : token.text.toLowerCase() === text.toLowerCase();
}

/** Whether a token is of the right kind for a part of a form. */
function suits(
  { syntax, symbols }: Assembly,
  form: Instruction,
  { text, letter }: Part,
  token: Token | undefined,
): boolean {
  if (!token) return false;
  if (!letter) return isLiteral(token, text, syntax);
  const operand = form.operands[letter];
  if (operand.kind !== "number") return fieldForName(operand, token.text, syntax) !== undefined;
  return token.text !== "(" && (!symbols.isRegister(token.text) || symbols.isName(token.text));
}

function fits(assembly: Assembly, form: Instruction, operands: readonly Token[]): boolean {
  const parts = partsOf(form, assembly.syntax);
  return (
    parts.length === operands.length &&
    parts.every((part, index) => suits(assembly, form, part, operands[index]))
  );
}

/** Of forms that do not fit, the one that comes closest. */
function nearest(
  assembly: Assembly,
  forms: readonly Instruction[],
  operands: readonly Token[],
): Instruction {
  const scores = forms.map((form) => {
    const parts = partsOf(form, assembly.syntax);
    const suited = parts.filter((part, index) => suits(assembly, form, part, operands[index]));
    return suited.length + (parts.length === operands.length ? 1.5 : 0);
  });
  return forms[scores.indexOf(Math.max(...scores))];
}

/** The forms that suit the operands. With none, it throws the nearest one's error, which says most. */
export function matchTokens(
  assembly: Assembly,
  forms: readonly Instruction[],
  statement: Statement,
): Match[] {
  const { syntax } = assembly;
  const { operands } = statement;
  if (forms.length === 1) return [matchForm(forms[0], statement, syntax)];
  const matches: Match[] = [];
  for (const form of forms) {
    if (fits(assembly, form, operands)) matches.push(matchForm(form, statement, syntax));
  }
  if (matches.length > 0) return matches;
  return [matchForm(nearest(assembly, forms, operands), statement, syntax)];
}

function checkTightBrackets(
  operands: readonly Token[],
  parts: readonly Part[],
  form: Instruction,
): void {
  operands.forEach((token, index) => {
    const before = operands[index - 1];
    const followsOffset = token.text === "(" && form.syntax.includes(`${parts[index - 1]?.text}(`);
    const joined = followsOffset || before?.text === "(" || token.text === ")";
    if (joined && before && before.column + before.text.length !== token.column) {
      throw new SourceError(
        token,
        `nothing may stand before "${token.text}" here; write ${form.usage}`,
      );
    }
  });
}

/** Each operand's token, by its letter. Throws if the statement does not have the form's shape. */
function matchForm(form: Instruction, statement: Statement, syntax: Syntax): Match {
  const parts = partsOf(form, syntax);
  const { operands } = statement;
  const matched: [string, Token][] = [];
  for (let index = 0; index < Math.min(parts.length, operands.length); index++) {
    const { text, letter } = parts[index];
    const token = operands[index];
    if (letter) matched.push([letter, token]);
    else if (!isLiteral(token, text, syntax)) {
      throw new SourceError(token, `expected "${text}", not "${token.text}"; write ${form.usage}`);
    }
  }
  expectOperands(statement, parts.length, form.usage);
  if (!syntax.spacesInBrackets) checkTightBrackets(operands, parts, form);
  return { form, operands: matched };
}
