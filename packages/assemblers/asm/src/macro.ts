import { didYouMean } from "@scrapyard/text";
import type { Assembly } from "./assembly.ts";
import { LIMITS } from "./limits.ts";
import { maskLiterals } from "./literals.ts";
import { countLabels, labelsOf, tokenize } from "./source.ts";
import { escapeForPattern } from "./syntax.ts";
import { endOf, SourceError, type SourceLine, type Token } from "./token.ts";

/** A macro that a dialect defines for every source: a pseudo-instruction written in assembly. */
export interface PredefinedMacro {
  readonly name: string;
  readonly parameters?: readonly string[] | undefined;
  /** Its operands, where they have signs beyond commas: `{rd}, [{rs} + {offset}]`. */
  readonly syntax?: string | undefined;
  /** Its lines, as they would stand between `.macro` and `.endm`. */
  readonly body: string;
  readonly help?: string | undefined;
}

/** A word of a macro's body that each use replaces. */
interface Slot {
  readonly token: Token;
  fill(values: readonly string[], serial: number): string;
}

const OPERATOR = /[-+*/%&|^<>~]/;
const ESCAPED = /\\[A-Za-z_]/;
const WORDS = /\\@|\\\(\)|\\\w+|%\w+(?=\s*\()|\$?[\w.]+/g;
const ODD_NAME = /[^\s,()+*$]*[^\s,()+*$:]/g;

/** With `1+2` for `n`, `n*2` must be 6. */
function bracketed(value: string): string {
  const masked = maskLiterals(value);
  return OPERATOR.test(masked.slice(1)) && /^[-+~\w.(%]/.test(masked) ? `(${value})` : value;
}

/** How to write a use of a macro. */
export function usageOf({
  name,
  parameters,
  syntax,
}: Pick<Macro, "name" | "parameters" | "syntax">): string {
  return `${name} ${syntax?.replace(/[{}]/g, "") ?? parameters.join(", ")}`.trimEnd();
}

/** A macro, with its body cut up ready for use. */
export class Macro {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly syntax?: string | undefined;
  /** Where a source defines it; undefined for one of the dialect's. */
  readonly definition: Token | undefined;
  private readonly assembly: Assembly;
  private readonly body: readonly { line: SourceLine; slots: readonly Slot[] }[];
  private readonly locals: ReadonlySet<string>;
  private readonly parameterIndexes: ReadonlyMap<string, number>;
  /** A body that writes `\name` anywhere leaves a bare `name` alone: it may be a register. */
  private readonly escapes: boolean;

  constructor(
    assembly: Assembly,
    head: Pick<Macro, "name" | "parameters" | "syntax" | "definition">,
    lines: readonly SourceLine[],
  ) {
    const { symbols } = assembly;
    this.assembly = assembly;
    this.name = head.name;
    this.parameters = head.parameters;
    this.syntax = head.syntax;
    this.definition = head.definition;
    this.parameterIndexes = new Map(
      head.parameters.map((name, index) => [symbols.key(name), index]),
    );
    const body = lines.filter(({ code }) => code.trim() !== "");
    this.escapes = body.some(({ code }) => ESCAPED.test(maskLiterals(code)));
    const locals = body.flatMap((line) => this.namesDefinedOn(line));
    this.locals = new Set(locals.map((name) => symbols.key(name)));
    this.body = body.map((line) => ({ line, slots: this.slotsOf(line) }));
  }

  get usage(): string {
    return usageOf(this);
  }

  /** The lines of one use. `serial` is different for each, and keeps its labels apart. */
  *expand(call: Token, values: readonly string[], serial: number): Generator<SourceLine> {
    for (const { line, slots } of this.body) {
      let code = "";
      let copied = 0;
      for (const { token, fill } of slots) {
        code += line.code.slice(copied, token.column - 1) + fill(values, serial);
        copied = endOf(token);
        if (code.length > LIMITS.lineLength) {
          const message = `"${this.name}" makes a line too long: the limit is ${LIMITS.lineLength} characters`;
          throw new SourceError(call, message);
        }
      }
      code += line.code.slice(copied);
      const written = (token: Token): Token | undefined =>
        this.definition && writtenToken(line, slots, token, (slot) => slot.fill(values, serial));
      const text = code + line.text.slice(line.code.length);
      yield { file: line.file, line: line.line, text, code, expansion: { call, written } };
    }
  }

  /** A line's labels and constant, but for those that a parameter or `\@` names. */
  private namesDefinedOn(line: SourceLine): string[] {
    const { syntax, symbols } = this.assembly;
    const tokens = tokenize(line, syntax);
    const [directive, constant] = tokens.slice(countLabels(tokens, syntax));
    const names = labelsOf(tokens, syntax);
    if (constant && directive.text.toLowerCase() === ".equ")
      names.push(constant.text.split(",")[0]);
    return names.filter(
      (name) =>
        !name.includes("\\") &&
        symbols.isConstantName(name) &&
        (this.escapes || !this.parameterIndexes.has(symbols.key(name))),
    );
  }

  /** Matches a line's words. A local label is one, though its dialect lets it hold a sign. */
  private wordsOf({ code }: SourceLine): RegExp {
    const odd = (code.match(ODD_NAME) ?? []).filter(
      (name) => /[^\w.]/.test(name) && this.locals.has(this.assembly.symbols.key(name)),
    );
    if (odd.length === 0) return WORDS;
    const names = [...new Set(odd)].map((name) => String.raw`${escapeForPattern(name)}(?![\w.-])`);
    return new RegExp([...names, WORDS.source].join("|"), "g");
  }

  private slotsOf(line: SourceLine): Slot[] {
    const { syntax, cpu } = this.assembly;
    const tokens = tokenize(line, syntax);
    const mnemonic = tokens[countLabels(tokens, syntax)];
    const slots: Slot[] = [];
    for (const { 0: found, index } of maskLiterals(line.code).matchAll(this.wordsOf(line))) {
      const token = {
        text: line.code.slice(index, index + found.length),
        source: line,
        column: index + 1,
      };
      // An instruction keeps its name, though a parameter or a label has the same.
      const isMnemonic = mnemonic?.column === token.column && mnemonic.text === token.text;
      if (
        isMnemonic &&
        (cpu.instructions.forms(found).length > 0 || this.assembly.hasKeyword(found))
      )
        continue;
      // A lone `.name` defines the label that is used as `name`.
      const isDotted = isMnemonic && tokens.length === 1;
      const fill = this.fillerFor(
        token,
        isDotted ? (labelsOf(tokens, syntax)[0] ?? found) : token.text,
      );
      if (fill) slots.push({ token, fill });
    }
    return slots;
  }

  private fillerFor(token: Token, name: string): Slot["fill"] | undefined {
    const { symbols, diagnostics } = this.assembly;
    const { text, source, column } = token;
    if (text === "\\@") return (_, serial) => `${serial}`;
    if (text === "\\()") return () => "";
    const isEscaped = text.startsWith("\\");
    const index = this.parameterIndexes.get(symbols.key(isEscaped ? text.slice(1) : text));
    if (index !== undefined && isEscaped === this.escapes) {
      const before = source.code
        .slice(0, column - 1)
        .trimEnd()
        .slice(-1);
      const after = source.code.slice(endOf(token)).trimStart().slice(0, 1);
      const isOperand = OPERATOR.test(before + after);
      return (values) => (isOperand ? bracketed(values[index]) : values[index]);
    }
    if (isEscaped && this.definition) {
      const hint = didYouMean(text.slice(1), this.parameters);
      diagnostics.error(token, `"${this.name}" has no parameter "${text.slice(1)}"${hint}`);
    }
    return this.locals.has(symbols.key(name)) ? (_, serial) => `${text}__${serial}` : undefined;
  }
}

/** The stretch of a body's line that a token of its expansion was made from. */
function writtenToken(
  line: SourceLine,
  slots: readonly Slot[],
  token: Token,
  filled: (slot: Slot) => string,
): Token {
  const place = (position: number, isEnd: boolean): number => {
    let growth = 0;
    for (const slot of slots) {
      const start = slot.token.column - 1 + growth;
      const { length } = filled(slot);
      if (position <= start) break;
      if (position < start + length) return isEnd ? endOf(slot.token) : slot.token.column - 1;
      growth += length - slot.token.text.length;
    }
    return position - growth;
  };
  const start = place(token.column - 1, false);
  return {
    text: line.text.slice(start, place(endOf(token), true)),
    source: line,
    column: start + 1,
  };
}
