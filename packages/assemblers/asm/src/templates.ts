import type { Instruction, NamedOperand } from "@scrapyard/cpu";
import type { Assembly } from "./assembly.ts";
import { maskLiterals } from "./literals.ts";
import { listNames } from "./names.ts";
import type { Statement } from "./statement.ts";
import { escapeForPattern, type Syntax } from "./syntax.ts";
import { SourceError, sliceToken, type Token } from "./token.ts";

/**
 * A piece of a row's mnemonic and syntax. Rows with punctuation are matched against a statement's
 * characters, as the dialect's tokens do not end where their operands do.
 */
type Piece =
  | { readonly letter: string; readonly spellings?: undefined }
  | {
      /** Undefined for literal text. */
      readonly letter: string | undefined;
      readonly spellings: readonly { readonly text: string; readonly pattern: RegExp }[];
    };

/** A row that a statement has the shape of, with each operand's token by its letter. */
export interface Match {
  readonly form: Instruction;
  readonly operands: readonly [string, Token][];
}

const PIECE = /\{([a-z])\}|\w+|[^\s,]/g;
const SEPARATORS = /[\s,]*/y;
const VALUE_PART = /\s*(?:%\w+(?=\s*\()|[\w.$]+|<<|>>|[-+*/%&|^~()])/y;
/** A row's own `+` or `-` may look like part of an expression; so many shorter readings are tried. */
const READINGS = 8;

/** Spaces may stand around a name's signs, so that `D + 1` is `D+1`. */
function spelling(
  text: string,
  wordFollows: boolean,
  syntax: Syntax,
): { text: string; pattern: RegExp } {
  const parts = (text.match(/\w+|\S/g) ?? []).map(escapeForPattern);
  const end = /\w$/.test(text) && !wordFollows ? String.raw`(?!\w)` : "";
  const flags = syntax.caseSensitiveKeywords ? "y" : "iy";
  return { text, pattern: new RegExp(parts.join(String.raw`\s*`) + end, flags) };
}

function namesOf(operand: NamedOperand): string[] {
  return [...listNames(operand), ...Object.keys(operand.aliases ?? {})].sort(
    (a, b) => b.length - a.length,
  );
}

function cutTemplate(form: Instruction, syntax: Syntax): Piece[] {
  const template = `${form.mnemonic} ${form.syntax}`;
  return Array.from(template.matchAll(PIECE), ({ 0: text, 1: letter, index }): Piece => {
    const operand = form.operands[letter];
    if (operand?.kind === "number") return { letter };
    const wordFollows = /[\w{]/.test(template.charAt(index + text.length));
    const texts = operand ? namesOf(operand) : [text];
    return { letter, spellings: texts.map((each) => spelling(each, wordFollows, syntax)) };
  });
}

const piecesBySyntax = new WeakMap<Syntax, WeakMap<Instruction, readonly Piece[]>>();

function piecesOf(form: Instruction, syntax: Syntax): readonly Piece[] {
  const known = piecesBySyntax.get(syntax) ?? new WeakMap<Instruction, readonly Piece[]>();
  let pieces = known.get(form);
  if (!pieces) {
    pieces = cutTemplate(form, syntax);
    piecesBySyntax.set(syntax, known.set(form, pieces));
  }
  return pieces;
}

/** The statement as one token: as it is written or, if a pseudo-instruction made it, put together. */
function wholeOf({ mnemonic, operands }: Statement): Token {
  const tokens = [mnemonic, ...operands];
  const { source, column } = mnemonic;
  const last = tokens[tokens.length - 1];
  const isWritten = tokens.every(
    (token, index) =>
      source.code.startsWith(token.text, token.column - 1) &&
      (index === 0 || token.column > tokens[index - 1].column),
  );
  const text = isWritten
    ? source.code.slice(column - 1, last.column - 1 + last.text.length)
    : tokens.map((token) => token.text).join(" ");
  return { text, source, column };
}

/** Tries rows against one statement, and remembers the nearest miss. */
class Matcher {
  private readonly assembly: Assembly;
  private readonly whole: Token;
  private readonly masked: string;
  /** Where the row being tried has failed. Without it, operands that touch could take for ever. */
  private readonly deadEnds = new Set<number>();
  private miss: { position: number; form: Instruction; piece: Piece | undefined } | undefined;

  constructor(assembly: Assembly, statement: Statement) {
    this.assembly = assembly;
    this.whole = wholeOf(statement);
    this.masked = maskLiterals(this.whole.text);
  }

  /** Each operand's token, if the statement from `from` on has the row's pieces from `index` on. */
  match(form: Instruction, index = 0, from = 0): [string, Token][] | undefined {
    const pieces = piecesOf(form, this.assembly.syntax);
    const piece: Piece | undefined = pieces[index];
    SEPARATORS.lastIndex = from;
    SEPARATORS.test(this.masked);
    const position = SEPARATORS.lastIndex;
    if (!piece && position === this.masked.length) return [];
    const step = position * (pieces.length + 1) + index;
    if (index === 0) this.deadEnds.clear();
    else if (this.deadEnds.has(step)) return undefined;
    for (const [end, name] of piece ? this.readings(piece, pieces[index + 1], position) : []) {
      const rest = this.match(form, index + 1, end);
      if (!rest) continue;
      if (piece?.letter === undefined) return rest;
      const token = sliceToken(this.whole, position, end);
      return [[piece.letter, name === undefined ? token : { ...token, text: name }], ...rest];
    }
    if (index > 0) this.deadEnds.add(step);
    if (position > (this.miss?.position ?? 0)) this.miss = { position, form, piece };
    return undefined;
  }

  /** Why the nearest row did not match; undefined if none matched even the first piece. */
  error(): SourceError | undefined {
    if (!this.miss) return undefined;
    const { position, form, piece } = this.miss;
    const [text = ""] = /^(?:[\w.$]+|\S)/.exec(this.whole.text.slice(position)) ?? [];
    const token = sliceToken(this.whole, position, position + text.length);
    const cure = `write ${form.usage.trim()}`;
    if (!piece) return new SourceError(token, `unexpected "${text}"; ${cure}`);
    const operand = piece.letter === undefined ? undefined : form.operands[piece.letter];
    let wanted = `"${piece.spellings?.[0].text}"`;
    if (operand?.kind === "number") wanted = `a number for ${operand.label}`;
    else if (operand) wanted = `${operand.label} (${listNames(operand).join(" ").trim()})`;
    if (text === "") return new SourceError(this.whole, `expected ${wanted} at the end; ${cure}`);
    return new SourceError(token, `expected ${wanted}, not "${text}"; ${cure}`);
  }

  /** Where a piece that starts at `position` could end, with the name that it would be. */
  private readings(piece: Piece, next: Piece | undefined, position: number): [number, string?][] {
    if (!piece.spellings) return this.expressionEnds(position).map((end) => [end]);
    const found: [number, string?][] = [];
    for (const { text, pattern } of piece.spellings) {
      pattern.lastIndex = position;
      if (pattern.test(this.whole.text)) found.push([pattern.lastIndex, text]);
    }
    // `[rs + offset]` may be written `[rs - 2]`.
    const isPlus = piece.letter === undefined && piece.spellings[0].text === "+";
    if (isPlus && next && !next.spellings && this.masked[position] === "-") found.push([position]);
    return found;
  }

  /** Where an expression that starts at `position` could end, last first. */
  private expressionEnds(position: number): number[] {
    const ends: number[] = [];
    let depth = 0;
    let wantsValue = true;
    VALUE_PART.lastIndex = position;
    for (let match = VALUE_PART.exec(this.masked); match; match = VALUE_PART.exec(this.masked)) {
      const part = match[0].trimStart();
      if (/^[\w.$]/.test(part)) {
        if (!wantsValue || this.assembly.symbols.isRegister(part)) break;
        wantsValue = false;
      } else if (wantsValue) {
        if (part === "(") depth++;
        else if (!/^(?:[-+~]|%\w+)$/.test(part)) break;
      } else if (part === ")" && depth > 0) depth--;
      else if (/^[()~]/.test(part)) break;
      else wantsValue = true;
      if (!wantsValue && depth === 0) ends.push(VALUE_PART.lastIndex);
    }
    return ends.slice(-READINGS).reverse();
  }
}

/** How much of a statement a row leaves to expressions: `(5)` is rather `({i})` than `{i}`. */
function vagueness({ form, operands }: Match): number {
  return operands.reduce(
    (sum, [letter, { text }]) => sum + (form.operands[letter].kind === "number" ? text.length : 0),
    0,
  );
}

/**
 * The rows that spell out most of a statement, in the table's order. With none, it throws what is
 * wrong, or returns none if no row even starts as the statement does.
 */
export function matchTemplates(
  assembly: Assembly,
  forms: readonly Instruction[],
  statement: Statement,
): Match[] {
  const matcher = new Matcher(assembly, statement);
  const matches = forms.flatMap((form) => {
    const operands = matcher.match(form);
    return operands ? [{ form, operands }] : [];
  });
  const error = matches.length === 0 && matcher.error();
  if (error) throw error;
  const least = Math.min(...matches.map(vagueness));
  return matches.filter((match) => vagueness(match) === least);
}

/** Whether a word starts as one of the mnemonics do that hold an operand, such as `br{c}`. */
export function startsOpenMnemonic(assembly: Assembly, word: Token): boolean {
  const matcher = new Matcher(assembly, { mnemonic: word, operands: [] });
  const open = assembly.cpu.instructions.rows.filter(({ mnemonic }) => mnemonic.includes("{"));
  return open.some((form) => matcher.match(form)) || matcher.error() !== undefined;
}

const PLAIN_SYNTAX = /^(?:(?:\{[a-z]\}|[\w$.]+)?\((?:\{[a-z]\}|[\w$]+)\)|\{[a-z]\}|[\w$.]+)?$/;
const PLAIN_NAME = /^(?:[\w$.]+|\(\$[\w.]+\))$/;

/** Whether tokens are not enough to read a row: it has signs beyond commas and `offset(register)`. */
export function isPunctuated(
  assembly: Assembly,
  { mnemonic, syntax, operands }: Instruction,
  plainOperands: Map<NamedOperand, boolean>,
): boolean {
  const isOneToken = (name: string): boolean =>
    PLAIN_NAME.test(name) && name.match(assembly.syntax.token)?.length === 1;
  const isPlain = (operand: NamedOperand): boolean => {
    const known = plainOperands.get(operand) ?? namesOf(operand).every(isOneToken);
    plainOperands.set(operand, known);
    return known;
  };
  const bracketed = Array.from(syntax.matchAll(/\((?:\{([a-z])\}|([\w$]+))\)/g));
  return (
    !isOneToken(mnemonic) ||
    !syntax.split(/[\s,]+/).every((part) => PLAIN_SYNTAX.test(part)) ||
    bracketed.some(([, letter, text]) =>
      letter
        ? operands[letter].kind !== "register"
        : !text.startsWith("$") && !assembly.symbols.isRegister(text),
    ) ||
    Object.values(operands).some((each) => each.kind !== "number" && !isPlain(each))
  );
}
