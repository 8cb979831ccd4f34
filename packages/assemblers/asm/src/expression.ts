import type { Assembly, Value } from "./assembly.ts";
import { LIMITS } from "./limits.ts";
import { LITERAL, readCharacters } from "./literals.ts";
import { exact, OPERATOR_LEVELS, SIGNS } from "./operators.ts";
import type { Keyword } from "./program.ts";
import { SourceError, sliceToken, type Token } from "./token.ts";

/** A value as it is written: a number, a constant, a label, or a calculation with them. */
export interface Expression {
  /** Its value, unless that must wait for the layout. */
  readonly constant?: number | undefined;
  /** The labels added, less those taken away: 1 for an address such as `table+2`, 0 for `end-start`. */
  readonly addresses: number;
  /** Set if it is one label plus a constant. */
  readonly place?: { readonly label: Token; readonly offset: number } | undefined;
  readonly value: Value;
}

/** A dialect's function in expressions, such as `%hi(value)`. Its name starts with `%`. */
export interface ExpressionFunction extends Keyword {
  /** `token` is the argument's text. */
  apply(argument: Expression, token: Token): Expression;
}

const LEXEME = new RegExp(String.raw`\s*(${LITERAL.source}|[\w.$]+|<<|>>|\S)`, "y");
const FUNCTION = /%\w+(?=\s*\()/y;
const PREFIXED_NUMBER = /^(?:0x[\da-f]+|0b[01]+)$/i;
/** A name that cannot be read as anything else. */
export const PLAIN_NAME: RegExp = /^\.?[A-Za-z_][\w.]*$/;
/** Of a label with an operator in its name, to be found inside an expression. */
const LONGEST_ODD_NAME = 64;

/** An expression whose value is known. */
export function constantExpression(constant: number): Expression {
  return { constant, addresses: 0, place: undefined, value: () => constant };
}

function labelExpression({ symbols, labelUses }: Assembly, label: Token): Expression {
  labelUses.push(label);
  const value = (): number => symbols.addressOf(label);
  return { constant: undefined, addresses: 1, place: { label, offset: 0 }, value };
}

/** A token that is one number or one name, if it is. */
function readTerm(assembly: Assembly, token: Token): Expression | undefined {
  const { symbols } = assembly;
  const { text } = token;
  const late = assembly.lateConstants.find(text);
  if (late) {
    assembly.labelUses.push(token);
    return late;
  }
  const number = assembly.plainNumber(token) ?? symbols.constant(text);
  if (number !== undefined) return constantExpression(number);
  // Where `a-1` or `0b1` can be a label, it is one only if the source defines it.
  if (assembly.isLabel(token)) return labelExpression(assembly, token);
  if (PREFIXED_NUMBER.test(text)) return constantExpression(Number(text));
  // Its use will be refused, with the reason: it is misspelt, or defined too late.
  const isName = PLAIN_NAME.test(text) && symbols.isConstantName(text);
  return isName ? labelExpression(assembly, token) : undefined;
}

/** What is known of a sum's labels after one more operand. */
function combine(left: Expression, operator: string, right: Expression): Omit<Expression, "value"> {
  if (operator !== "+" && operator !== "-") return { addresses: 0 };
  const sign = operator === "+" ? 1 : -1;
  const addresses = left.addresses + sign * right.addresses;
  const [place, step] = left.place
    ? [left.place, right.constant === undefined ? undefined : sign * right.constant]
    : [sign > 0 ? right.place : undefined, left.constant];
  if (!place || step === undefined) return { addresses };
  return { addresses, place: { label: place.label, offset: place.offset + step } };
}

class Parser {
  private readonly assembly: Assembly;
  private readonly token: Token;
  private readonly expected: string;
  /** The lexeme to read next; empty at the end. */
  private next: Token;
  private depth = 0;

  constructor(assembly: Assembly, token: Token, expected: string) {
    this.assembly = assembly;
    this.token = token;
    this.expected = expected;
    this.next = this.lexemeAt(0);
  }

  read(): Expression {
    const expression = this.readLevel(0);
    if (this.next.text !== "") throw this.malformed();
    return expression;
  }

  private lexemeAt(position: number): Token {
    LEXEME.lastIndex = position;
    const text = LEXEME.exec(this.token.text)?.[1];
    if (text === undefined) return sliceToken(this.token, this.token.text.length);
    return sliceToken(this.token, LEXEME.lastIndex - text.length, LEXEME.lastIndex);
  }

  private get position(): number {
    return this.next.column - this.token.column;
  }

  private take(length: number = this.next.text.length): Token {
    const { position } = this;
    this.next = this.lexemeAt(position + length);
    return sliceToken(this.token, position, position + length);
  }

  private malformed(): SourceError {
    return new SourceError(this.token, `expected ${this.expected}, not "${this.token.text}"`);
  }

  /** A run of one level's operators is worked out in a loop, so that its length costs no stack. */
  private readLevel(level: number): Expression {
    const operators = OPERATOR_LEVELS[level];
    if (!operators) return this.readOperand();
    let result = this.readLevel(level + 1);
    let start = result.value;
    const steps: ((left: number, address: number) => number)[] = [];
    const value: Value = (address) =>
      steps.reduce((left, step) => step(left, address), start(address));
    for (let apply = operators.get(this.next.text); apply; apply = operators.get(this.next.text)) {
      const [operation, at, right] = [apply, this.take(), this.readLevel(level + 1)];
      const step = (left: number, address: number): number =>
        exact(operation(exact(left, at), exact(right.value(address), at), at), at);
      if (result.constant !== undefined && right.constant !== undefined) {
        result = constantExpression(step(result.constant, 0));
        start = result.value;
      } else {
        steps.push(step);
        result = { ...combine(result, at.text, right), value };
      }
    }
    return result;
  }

  private readOperand(): Expression {
    const oddName = this.oddNameLength();
    const { text } = this.next;
    if (oddName === undefined) {
      if (SIGNS.has(text) || text === "(" || text === "%") return this.readNested();
      if (text.startsWith("'") || text.startsWith('"')) return this.readCharacter();
    }
    const term = text === "" ? undefined : readTerm(this.assembly, this.take(oddName));
    if (!term) throw this.malformed();
    return term;
  }

  /** The length of the longest name here that has an operator in it, where a dialect allows such. */
  private oddNameLength(): number | undefined {
    const { assembly, position } = this;
    if (!assembly.hasOddNames) return undefined;
    const rest = this.token.text.slice(position, position + LONGEST_ODD_NAME);
    const ends = Array.from(
      rest.matchAll(/[\w.]+|\S/g),
      ({ 0: text, index }) => index + text.length,
    );
    return ends.findLast((end) => {
      const name = rest.slice(0, end);
      return !PLAIN_NAME.test(name) && (assembly.symbols.find(name) || assembly.hasLabel(name));
    });
  }

  private readCharacter(): Expression {
    if (this.next.text.startsWith('"')) {
      throw new SourceError(this.next, "a string needs .ascii; one character is written 'A'");
    }
    const literal = this.next.text === "'" ? sliceToken(this.token, this.position) : this.take();
    const codes = readCharacters(literal);
    if (codes.length === 1) return constantExpression(codes[0]);
    throw new SourceError(
      literal,
      'single quotes hold one character; for more, write .ascii "text"',
    );
  }

  private readNested(): Expression {
    if (++this.depth > LIMITS.expressionDepth) {
      const message = `the expression is nested too deeply: the limit is ${LIMITS.expressionDepth} levels`;
      throw new SourceError(this.next, message);
    }
    const sign = SIGNS.get(this.next.text);
    let result: Expression;
    if (sign) result = this.readSigned(sign);
    else result = this.next.text === "(" ? this.readBrackets()[0] : this.readFunction();
    this.depth--;
    return result;
  }

  private readSigned(apply: (value: number) => number): Expression {
    const { text } = this.take();
    const operand = this.readOperand();
    if (text === "+") return operand;
    if (operand.constant !== undefined) return constantExpression(apply(operand.constant));
    const addresses = text === "-" ? 0 - operand.addresses : 0;
    return { addresses, value: (address) => apply(operand.value(address)) };
  }

  private readBrackets(): [inside: Expression, text: Token] {
    const open = this.take();
    const start = this.position;
    const inside = this.readLevel(0);
    if (this.next.text === "") throw new SourceError(open, 'this "(" has no ")"');
    if (this.next.text !== ")") throw this.malformed();
    const text = sliceToken(this.token, start, this.position);
    this.take();
    return [inside, { ...text, text: text.text.trimEnd() }];
  }

  private readFunction(): Expression {
    const { functions } = this.assembly;
    FUNCTION.lastIndex = this.position;
    const name = FUNCTION.exec(this.token.text)?.[0].toLowerCase();
    const known = functions.find((each) => each.name === name);
    if (functions.length === 0) throw this.malformed();
    if (!known) {
      const usages = functions.map(({ usage }) => usage).join(", ");
      throw new SourceError(this.token, `expected one of ${usages}, not "${this.token.text}"`);
    }
    this.take(known.name.length);
    return known.apply(...this.readBrackets());
  }
}

/** Reads a token as an expression. If it is none, the error says what was `expected`. */
export function readExpression(assembly: Assembly, token: Token, expected: string): Expression {
  return readTerm(assembly, token) ?? new Parser(assembly, token, expected).read();
}
