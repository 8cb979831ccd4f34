import type { Cpu, MemoryMap } from "@scrapyard/cpu";
import { type Advice, checkLostNumber, findForeignSign, findHabit } from "./advice.ts";
import { findLoneBracket } from "./brackets.ts";
import { Diagnostics, lookalikeIn } from "./diagnostics.ts";
import {
  type Expression,
  type ExpressionFunction,
  PLAIN_NAME,
  readExpression,
} from "./expression.ts";
import { groupTokens } from "./grouping.ts";
import type { Pseudo } from "./instructions.ts";
import { LateConstants } from "./late-constants.ts";
import { type Fragment, layOut } from "./layout.ts";
import { readName } from "./names.ts";
import type { AssembleOptions, Keyword } from "./program.ts";
import { checkRange, type Range, WORD_RANGE } from "./ranges.ts";
import { checkDataInCode } from "./sections.ts";
import { countLabels, isDotLabel, labelsOf, readLines, tokenize } from "./source.ts";
import type { Statement } from "./statement.ts";
import { Symbols } from "./symbols.ts";
import type { Syntax } from "./syntax.ts";
import { SourceError, type SourceLine, sliceToken, type Token } from "./token.ts";

/** A number that may depend on labels, and on the address of the statement that holds it. */
export type Value = (address: number) => number;

const NO_WORDS = (): readonly number[] => [];

/** More than any memory holds, even after its jumps have shrunk to a third. */
const HOPELESS_WORDS = 4 * 0x10000;
const LEADING_ZERO = /^[-+]?0[\d_]+$/;

/** What a dialect tells the common layer. */
export interface Conventions {
  /** Its own pseudo-instructions and directives. */
  readonly keywords?: readonly Keyword[] | undefined;
  /** The common directives that it leaves to the layer. */
  readonly directives?: readonly Pseudo[] | undefined;
  readonly functions?: readonly ExpressionFunction[] | undefined;
  readonly advice?: Advice | undefined;
}

/** One run of an assembler: what a dialect reads from and adds to. */
export class Assembly {
  readonly cpu: Cpu;
  readonly syntax: Syntax;
  readonly options: AssembleOptions;
  readonly origin: number;
  readonly symbols: Symbols;
  readonly lateConstants: LateConstants;
  readonly diagnostics: Diagnostics = new Diagnostics(
    (line) =>
      findForeignSign(this, line) ?? lookalikeIn(line) ?? findLoneBracket(line, this.syntax),
  );
  readonly functions: readonly ExpressionFunction[];
  readonly advice: Advice;
  /** Whether the dialect's tokens keep `1+2` whole, so that expressions can be read from them. */
  readonly keepsOperators: boolean;
  /** Whether a name may hold an operator, as `a-b` does. */
  readonly hasOddNames: boolean;
  /** Every name in an expression so far that is no constant. */
  readonly labelUses: Token[] = [];
  /** The macros that the source defines. */
  readonly macroNames: string[] = [];
  /** The source, with its includes and macros expanded. */
  lines: readonly SourceLine[];
  /** The program so far, in order of address. */
  readonly fragments: Fragment[] = [];
  /** The same for a separate data memory. */
  readonly dataFragments: Fragment[] = [];
  /** Whether `.data` has sent what follows to the data memory. */
  isInData = false;
  /** Single words outside the program, by address. */
  readonly presets: Map<number, number> = new Map();
  /** Where execution starts. If set, the words start at the origin; if not, both at the first word. */
  entry: Fragment | undefined = undefined;
  /** The address that `.entry` gives, which comes before {@link entry}. */
  chosenEntry?: (() => number) | undefined = undefined;
  private readonly keywords: readonly Keyword[];
  private readonly directives: ReadonlyMap<string, Pseudo>;
  private labelKeys: ReadonlySet<string> | undefined;
  private wordsEmitted = 0;

  constructor(
    cpu: Cpu,
    syntax: Syntax,
    source: string,
    options: AssembleOptions,
    conventions: Conventions = {},
  ) {
    this.cpu = cpu;
    this.syntax = syntax;
    this.options = options;
    this.origin = options.origin ?? cpu.memory.origin;
    this.symbols = new Symbols(cpu, syntax);
    this.lateConstants = new LateConstants(this.symbols);
    this.keywords = conventions.keywords ?? [];
    this.directives = new Map(conventions.directives?.map((each) => [each.name, each]));
    this.functions = conventions.functions ?? [];
    this.advice = conventions.advice ?? {};
    this.keepsOperators = "1+2".match(syntax.token)?.[0] === "1+2";
    this.hasOddNames = syntax.name.test(".a-b") || syntax.name.test("a-b");
    this.lines = readLines(this, { file: options.file, text: source });
  }

  /** Whether the program is so far beyond its memory that further words will never be encoded. */
  get isOverfull(): boolean {
    return this.wordsEmitted > HOPELESS_WORDS;
  }

  /** The memory that words now go to. */
  get memory(): MemoryMap {
    const { memory } = this.cpu;
    return (this.isInData && memory.data) || memory;
  }

  private get section(): Fragment[] {
    return this.isInData ? this.dataFragments : this.fragments;
  }

  /** The tokens of a line, with each expression as one. */
  tokenize(line: SourceLine): Token[] {
    return groupTokens(this, line);
  }

  /** Whether the dialect has a pseudo-instruction or directive of its own by this name. */
  hasKeyword(name: string): boolean {
    return this.keywords.some((keyword) => keyword.name.toLowerCase() === name.toLowerCase());
  }

  /** Whether a token is a bare name that is no constant, as the target of a relaxed jump must be. */
  isLabel({ text }: Token): boolean {
    const { symbols } = this;
    if (!symbols.isName(text) || symbols.constant(text) !== undefined) return false;
    return PLAIN_NAME.test(text) || symbols.find(text) !== undefined || this.hasLabel(text);
  }

  /** Whether any line, above or below, defines this label. */
  hasLabel(name: string): boolean {
    const { syntax, symbols } = this;
    this.labelKeys ??= new Set(
      this.lines
        .flatMap((line) => labelsOf(tokenize(line, syntax), syntax))
        .map((label) => symbols.key(label)),
    );
    return this.labelKeys.has(symbols.key(name));
  }

  /**
   * Goes through the source: defines the `name:` labels, carries out the common directives, and
   * hands over every other statement. A `SourceError` from `handle` is recorded, and the next line
   * is read. A dialect that changes a line's tokens passes `tokensOf`.
   */
  forEachStatement(
    handle: (statement: Statement) => void,
    tokensOf: (line: SourceLine) => readonly Token[] = (line) => this.tokenize(line),
  ): void {
    const { diagnostics, fragments, syntax } = this;
    for (const line of this.lines) {
      if (diagnostics.overwhelmed) return;
      const tokens = tokensOf(line);
      const first = countLabels(tokens, syntax);
      for (let index = 0; index < first; index++) this.colonLabel(tokens[index], index);
      if (first === tokens.length) continue;
      const mnemonic = tokens[first];
      const statement = { mnemonic, operands: tokens.slice(first + 1) };
      const isDotted = mnemonic.text.startsWith(".");
      const directive =
        isDotted && !isDotLabel(tokens, syntax) && this.directives.get(mnemonic.text.toLowerCase());
      const before = fragments.length;
      if (directive) checkDataInCode(this, statement, first > 0);
      try {
        if (directive) directive.assemble(this, statement);
        else handle(statement);
        checkLostNumber(this, statement);
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        const { token, message } = findHabit(this, statement, error) ?? error;
        diagnostics.error(token, message);
        // A wrong line must not make other lines' distances wrong, so it gets its likeliest size.
        if (fragments.length === before && !isDotted) this.emit(mnemonic, 1, NO_WORDS);
      }
      if (diagnostics.hasFailed(line)) this.spoilConstant(statement);
    }
  }

  /** For a line that has failed: finds the constant that it was meant to define, if any. */
  private spoilConstant({ mnemonic, operands: [first] }: Statement): void {
    if (!first) return;
    const hasAssignments = this.cpu.instructions.forms("").length > 0;
    const isNameFirst = /^\.?equ$/i.test(first.text) || (first.text === "=" && !hasAssignments);
    if (!isNameFirst && mnemonic.text.toLowerCase() !== ".equ") return;
    const [name] = (isNameFirst ? mnemonic : first).text.split(/[=,:]/, 1);
    if (this.symbols.isConstantName(name)) this.diagnostics.spoil(name);
  }

  private colonLabel(token: Token, index: number): void {
    const label = sliceToken(token, 0, -1);
    this.diagnostics.attempt(() => this.label(label));
    if (index > 0 && this.syntax.oneLabelPerLine) {
      this.diagnostics.error(label, "a line has one label at most; put this one on the next line");
    }
  }

  /** Adds `size` words, which `encode` gives once all addresses are known. */
  emit(token: Token, size: number, encode: Fragment["encode"]): Fragment {
    const fragment = { token, size, address: 0, offset: 0, encode };
    this.section.push(fragment);
    this.wordsEmitted += size;
    return fragment;
  }

  /** Names the address reached. */
  label(name: Token): Fragment {
    const place = this.emit(name, 0, NO_WORDS);
    this.symbols.define(name, place);
    return place;
  }

  /** Goes on at an address, which must not lie behind. */
  moveTo(token: Token, address: number): void {
    this.section.push({
      token,
      size: 0,
      address: 0,
      offset: 0,
      movesTo: address,
      encode: NO_WORDS,
    });
  }

  /** Gives every fragment and label its address. Only branch relaxation needs to call it. */
  layOut(): void {
    const { memory } = this.cpu;
    layOut(this.fragments, memory, this.origin);
    if (memory.data) layOut(this.dataFragments, memory.data, memory.data.origin);
  }

  /** The number of the register that a token names. Throws if it is anything else. */
  register(token: Token): number {
    return readName(this.cpu.instructions.registerOperands[0], token, this.syntax);
  }

  /** A token's value if it is one number in the dialect's spelling. Warns of one read as octal. */
  plainNumber(token: Token): number | undefined {
    const { text } = token;
    const value = this.syntax.parseNumber(text);
    if (value === undefined || !LEADING_ZERO.test(text)) return value;
    const decimal = Number(text.replaceAll("_", ""));
    if (value !== decimal) {
      const message = `a leading 0 makes a number octal, so ${text} is ${value}, not ${decimal}`;
      this.diagnostics.warn(token, message);
    }
    return value;
  }

  /** Reads a token as an expression. If it is none, the error says what was `expected`. */
  expression(token: Token, expected = "a number or a label"): Expression {
    return readExpression(this, token, expected);
  }

  /** The value of an expression without labels, in a range. Throws if it is anything else. */
  number(token: Token, range: Range, what?: string): number {
    const firstUse = this.labelUses.length;
    const { constant } = this.expression(token, "a number");
    if (constant !== undefined) return checkRange(token, constant, range, what);
    const name = this.labelUses[firstUse] ?? token;
    throw new SourceError(name, `expected a number, but "${name.text}" ${this.whyNoNumber(name)}`);
  }

  private whyNoNumber({ text }: Token): string {
    if (this.hasLabel(text)) return "is a label";
    if (this.lateConstants.find(text)) return "is made from labels, which have no addresses yet";
    return `is no constant defined above this line${this.symbols.suggest(text)}`;
  }

  /** An expression for a whole word. A label stands for its address, and an address wraps round. */
  numberOrLabel(token: Token): Value {
    const { constant, addresses, value } = this.expression(token);
    if (constant !== undefined) checkRange(token, constant, WORD_RANGE);
    if (constant !== undefined || addresses === 1) return value;
    return (address) => checkRange(token, value(address), WORD_RANGE);
  }
}
