import type { Assembly } from "./assembly.ts";
import { mask, maskLiterals } from "./literals.ts";
import { countLabels, cutLine } from "./source.ts";
import { endOf, type SourceLine, type Token, textBetween } from "./token.ts";

/** Most lines have none of these, `offset(base)` included, and are cut by the dialect's pattern alone. */
const MAY_NEED_GROUPING = /['"%]|(?<!\w)\(|[-+*/%&|^<>~]\s|\s[*/%&|^<>]/;
const ENDS_IN_OPERATOR = /[-+*/%&|^<>~]/;
/** A sign that clings to what follows starts a new operand, and so does a function. */
const CONTINUES = /^(?:[-+]$|[*/&|^<>]|%(?!\w+\s*\())/;
const FUNCTION_NAME = /(?<![\w)])%\w+\s*$/;
const LONGEST_FUNCTION_NAME = 32;
const WORD_CHARACTER = /[\w.$)]/;
const ITEM = /[^\s,]+/g;

/** Overwrites outermost pairs of brackets. `startOf` says from where, or undefined to leave one. */
function maskBrackets(
  code: string,
  brackets: RegExp,
  startOf: (open: number, close: number) => number | undefined,
): string {
  let masked = "";
  let depth = 0;
  let open = 0;
  for (const { 0: bracket, index } of code.matchAll(brackets)) {
    if ("([{".includes(bracket)) {
      if (depth++ === 0) open = index;
    } else if (depth > 0 && --depth === 0) {
      const start = startOf(open, index);
      if (start === undefined) continue;
      masked += code.slice(masked.length, start) + mask(code.slice(start, index + 1));
    }
  }
  return masked + code.slice(masked.length);
}

/** Overwrites the brackets of expressions, and leaves those of `offset(base)`. */
function maskExpressions({ symbols, cpu }: Assembly, code: string): string {
  if (!code.includes("(")) return code;
  return maskBrackets(code, /[()]/g, (open, close) => {
    const inside = code.slice(open + 1, close).trim();
    const name = FUNCTION_NAME.exec(code.slice(Math.max(0, open - LONGEST_FUNCTION_NAME), open));
    if (name) return open - name[0].length;
    if (WORD_CHARACTER.test(code.charAt(open - 1)) || inside.startsWith("$")) return undefined;
    // A row's fixed base, such as `($sp)`, may be written without its dollar sign.
    const base = `($${inside.toLowerCase()})`;
    const isFixedBase = cpu.instructions.rows.some(({ syntax }) => syntax.endsWith(base));
    return isFixedBase || symbols.isRegister(inside) ? undefined : open;
  });
}

/** Joins the tokens from `first` on that an operator ties together across spaces. */
function joinAtOperators({ symbols }: Assembly, tokens: readonly Token[], first: number): Token[] {
  const isValue = ({ text }: Token): boolean => !/^[,:()]$/.test(text) && !symbols.isRegister(text);
  const joined = tokens.slice(0, first + 1);
  for (let index = first + 1; index < tokens.length; index++) {
    const [left, right] = [tokens[index - 1], tokens[index]];
    const isTied = ENDS_IN_OPERATOR.test(left.text.slice(-1)) || CONTINUES.test(right.text);
    if (isTied && isValue(left) && isValue(right) && textBetween(left, right).trim() === "") {
      const { source, column } = joined[joined.length - 1];
      joined[joined.length - 1] = {
        text: source.code.slice(column - 1, endOf(right)),
        source,
        column,
      };
    } else {
      joined.push(right);
    }
  }
  return joined;
}

/** The tokens of a line, with each expression as one, whatever spaces and brackets it holds. */
export function groupTokens(assembly: Assembly, line: SourceLine): Token[] {
  const { syntax } = assembly;
  const { code } = line;
  if (!MAY_NEED_GROUPING.test(code)) return cutLine(line, code, syntax.token);
  // A dialect that cuts at operators reads them in its own way.
  if (!assembly.keepsOperators) return cutLine(line, maskLiterals(code), syntax.token);
  const tokens = cutLine(line, maskExpressions(assembly, maskLiterals(code)), syntax.token);
  return joinAtOperators(assembly, tokens, countLabels(tokens, syntax) + 1);
}

/** What follows a token on its line, parted by commas or spaces outside brackets and expressions. */
export function itemsAfter(assembly: Assembly, head: Token): Token[] {
  const { source } = head;
  const rest = " ".repeat(endOf(head)) + maskLiterals(source.code.slice(endOf(head)));
  const masked = maskBrackets(rest, /[()[\]{}]/g, (open) => open);
  return joinAtOperators(assembly, cutLine(source, masked, ITEM), 0);
}
