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

/** How well the operands suit a form; Infinity if each is of the right kind. */
function fit({ syntax, symbols }: Assembly, form: Instruction, operands: readonly Token[]): number {
  const parts = partsOf(form, syntax);
  const suits = ({ text, letter }: Part, index: number): boolean => {
    const token = operands[index];
    if (!token) return false;
    if (!letter) return isLiteral(token, text, syntax);
    const operand = form.operands[letter];
    if (operand.kind !== "number") return fieldForName(operand, token.text, syntax) !== undefined;
    return token.text !== "(" && (symbols.isName(token.text) || !symbols.isRegister(token.text));
  };
  const suited = parts.filter(suits).length;
  if (parts.length !== operands.length) return suited;
  return suited === parts.length ? Number.POSITIVE_INFINITY : suited + 1.5;
}

/** The forms that suit the operands. With none, it throws the nearest one's error, which says most. */
export function matchTokens(
  assembly: Assembly,
  forms: readonly Instruction[],
  statement: Statement,
): Match[] {
  const match = (form: Instruction): Match => ({
    form,
    operands: matchForm(form, statement, assembly.syntax),
  });
  if (forms.length === 1) return [match(forms[0])];
  const fits = forms.map((form) => fit(assembly, form, statement.operands));
  const best = Math.max(...fits);
  if (best < Number.POSITIVE_INFINITY) return [match(forms[fits.indexOf(best)])];
  return forms.filter((_, index) => fits[index] === best).map(match);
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
function matchForm(form: Instruction, statement: Statement, syntax: Syntax): [string, Token][] {
  const parts = partsOf(form, syntax);
  const { operands } = statement;
  const matched: [string, Token][] = [];
  parts.slice(0, operands.length).forEach(({ text, letter }, index) => {
    const token = operands[index];
    if (letter) matched.push([letter, token]);
    else if (!isLiteral(token, text, syntax)) {
      throw new SourceError(token, `expected "${text}", not "${token.text}"; write ${form.usage}`);
    }
  });
  expectOperands(statement, parts.length, form.usage);
  if (!syntax.spacesInBrackets) checkTightBrackets(operands, parts, form);
  return matched;
}
