import { type Assembly, readOperand, SourceError, type Token, type Value } from "@scrapyard/asm";
import type { NumberOperand } from "@scrapyard/cpu";
import { REGIONS } from "@scrapyard/cpu-acc3t";
import { didYouMean } from "@scrapyard/text";

/** A program's global variables. Nothing declares them: a name that is used as an address is one. */
export class Globals {
  private readonly assembly: Assembly;
  private readonly addresses = new Map<string, number>();
  private readonly uses: Token[] = [];
  /** The addresses that some `sw` names. */
  private readonly stored = new Set<number>();

  constructor(assembly: Assembly) {
    this.assembly = assembly;
  }

  /** An address operand: a variable, or else a number. */
  address(token: Token, operand: NumberOperand, isStore: boolean): Value {
    const { assembly } = this;
    const variable = assembly.isLabel(token) ? this.use(token) : undefined;
    const address = variable ?? assembly.expression(token, "a variable or a number").constant;
    if (isStore && address !== undefined) this.stored.add(address);
    return variable === undefined ? readOperand(assembly, token, operand) : () => variable;
  }

  /** A variable's address. A new name takes the next word. */
  private use(name: Token): number {
    const { first, words } = REGIONS.globals;
    const address = this.addresses.get(name.text) ?? first + this.addresses.size;
    if (address >= first + words) {
      throw new SourceError(name, `no room for "${name.text}": there can be ${words} variables`);
    }
    this.addresses.set(name.text, address);
    this.uses.push(name);
    return address;
  }

  /** Once every label is known: reports names of the wrong kind, and adds the rest as symbols. */
  finish(): void {
    const { symbols, diagnostics, labelUses } = this.assembly;
    for (const name of this.uses) {
      const symbol = symbols.find(name.text);
      if (!symbol) continue;
      const cause =
        "address" in symbol
          ? "a label, so it cannot be a variable"
          : "a constant, so its .equ must come first";
      diagnostics.error(name, `"${name.text}" is ${cause}`);
    }
    for (const name of labelUses) {
      if (this.addresses.has(name.text) && !symbols.find(name.text)) {
        diagnostics.error(
          name,
          `"${name.text}" is a variable, so it can only stand alone, as an address`,
        );
      }
    }
    for (const name of this.uses) {
      const address = this.addresses.get(name.text);
      if (address === undefined || symbols.find(name.text)) continue;
      symbols.define(name, { address });
      // A line that failed may have been the one to store it.
      if (!this.stored.has(address) && !diagnostics.failed) this.warnOfNoStore(name);
    }
  }

  private warnOfNoStore(name: Token): void {
    const stored = [...this.addresses].filter(([, address]) => this.stored.has(address));
    const hint = didYouMean(
      name.text,
      stored.map(([each]) => each),
    );
    this.assembly.diagnostics.warn(name, `"${name.text}" is read and never stored${hint}`);
  }
}
