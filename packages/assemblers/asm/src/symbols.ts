import type { Cpu } from "@scrapyard/cpu";
import { didYouMean } from "@scrapyard/text";
import { fieldForName } from "./names.ts";
import type { Syntax } from "./syntax.ts";
import { SourceError, type SourceLine, type Token } from "./token.ts";

/** A name's meaning: a place, whose address may change until the last layout, or a constant. */
export type SymbolValue = { readonly address: number } | { readonly constant: number };

/** Searching thousands of labels for each of thousands of mistakes would take too long. */
const MAX_SUGGESTIONS = 20;

const PREDEFINED: SourceLine = { file: undefined, line: 0, text: "", code: "" };
const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** An assembly's labels, variables and constants, which share one name space. */
export class Symbols {
  private readonly cpu: Cpu;
  private readonly syntax: Syntax;
  private readonly entries = new Map<string, { token: Token; value: SymbolValue }>();
  private suggestions = 0;
  private hasConstants = false;

  constructor(cpu: Cpu, syntax: Syntax) {
    this.cpu = cpu;
    this.syntax = syntax;
  }

  /** The spelling under which a name is looked up. */
  key(name: string): string {
    return this.syntax.caseSensitiveLabels ? name : name.toLowerCase();
  }

  /** Whether the text is a register, in any of its spellings. */
  isRegister(text: string): boolean {
    return this.cpu.instructions.registerOperands.some(
      (operand) => fieldForName(operand, text, this.syntax) !== undefined,
    );
  }

  /** Whether the text could name a symbol. */
  isName(text: string): boolean {
    const { syntax } = this;
    if (!syntax.name.test(text) || syntax.parseNumber(text) !== undefined) return false;
    return syntax.registersAsLabels || !this.isRegister(text);
  }

  /** Whether the text could name a constant, which needs no dot where labels have one. */
  isConstantName(text: string): boolean {
    if (this.isName(text)) return true;
    return (
      IDENTIFIER.test(text) && !this.isRegister(text) && this.syntax.parseNumber(text) === undefined
    );
  }

  /** Defines a name. Throws if it is malformed or taken. */
  define(token: Token, value: SymbolValue): void {
    const { text } = token;
    if (!("constant" in value ? this.isConstantName(text) : this.isName(text))) {
      const reason = this.isRegister(text)
        ? "is a register, so it cannot be a name"
        : "is not a valid name";
      throw new SourceError(token, `"${text}" ${reason}`);
    }
    const key = this.key(text);
    const earlier = this.entries.get(key)?.token.source;
    if (earlier === PREDEFINED) {
      throw new SourceError(
        token,
        `"${text}" is a constant that every ${this.cpu.name} program has`,
      );
    }
    if (earlier) {
      const file = earlier.file === token.source.file ? "" : ` of ${earlier.file}`;
      throw new SourceError(token, `"${text}" is already defined on line ${earlier.line}${file}`);
    }
    this.entries.set(key, { token, value });
    this.hasConstants ||= "constant" in value;
  }

  /** Defines a constant of the dialect's own. */
  predefine(text: string, constant: number): void {
    const token = { text, source: PREDEFINED, column: 1 };
    this.entries.set(this.key(text), { token, value: { constant } });
    this.hasConstants = true;
  }

  /** What a name means, if it has been defined so far. */
  find(name: string): SymbolValue | undefined {
    return this.entries.get(this.key(name))?.value;
  }

  /** A constant's value, if one by this name has been defined so far. */
  constant(name: string): number | undefined {
    // Most large sources have none, and are spared a search among their labels.
    const value = this.hasConstants ? this.find(name) : undefined;
    return value && "constant" in value ? value.constant : undefined;
  }

  /** A label's address in the latest layout. Throws if there is no such label. */
  addressOf(token: Token): number {
    const value = this.find(token.text);
    if (value && "address" in value) return value.address;
    if (value) {
      const line = this.entries.get(this.key(token.text))?.token.source.line;
      throw new SourceError(
        token,
        `"${token.text}" is a constant (line ${line}); it cannot stand for a label, nor above its .equ`,
      );
    }
    throw new SourceError(token, `"${token.text}" is not defined${this.suggest(token.text)}`);
  }

  /** `; did you mean …?` for a name that is not defined, or nothing. */
  suggest(name: string): string {
    if (this.suggestions++ >= MAX_SUGGESTIONS) return "";
    return didYouMean(
      name,
      Array.from(this.entries.values(), ({ token }) => token.text),
    );
  }

  /** Every place's address, by its name as defined. */
  addresses(): Map<string, number> {
    const addresses = new Map<string, number>();
    for (const { token, value } of this.entries.values()) {
      if ("address" in value) addresses.set(token.text, value.address);
    }
    return addresses;
  }

  /** The names, as defined, of these places. */
  namesOf(places: ReadonlySet<SymbolValue>): Set<string> {
    const named = [...this.entries.values()].filter(({ value }) => places.has(value));
    return new Set(named.map(({ token }) => token.text));
  }

  /** Every constant's value, by its name as defined. */
  constants(): Map<string, number> {
    const constants = new Map<string, number>();
    for (const { token, value } of this.entries.values()) {
      if ("constant" in value) constants.set(token.text, value.constant);
    }
    return constants;
  }
}
