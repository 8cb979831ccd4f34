import { type Assembly, SourceError, type Token, type Value } from "@scrapyard/asm";
import { REGIONS } from "@scrapyard/cpu-acc3t";

/** A program's global variables. Nothing declares them: a name that is used as an address is one. */
export class Globals {
  private readonly assembly: Assembly;
  private readonly addresses = new Map<string, number>();
  private readonly uses: Token[] = [];
  private readonly labelUses: Token[] = [];

  constructor(assembly: Assembly) {
    this.assembly = assembly;
  }

  /** A variable's address. A new name takes the next word. */
  use(name: Token): Value {
    const { first, words } = REGIONS.globals;
    const address = this.addresses.get(name.text) ?? first + this.addresses.size;
    if (address >= first + words) {
      throw new SourceError(name, `no room for "${name.text}": there can be ${words} variables`);
    }
    this.addresses.set(name.text, address);
    this.uses.push(name);
    return () => address;
  }

  /** Notes an operand that may be a label, but not a variable. */
  forbid(operand: Token): void {
    this.labelUses.push(operand);
  }

  /** Once every label is known: reports names of the wrong kind, and adds the rest as symbols. */
  finish(): void {
    const { symbols, diagnostics } = this.assembly;
    for (const name of this.uses.filter(({ text }) => symbols.find(text))) {
      diagnostics.error(name, `"${name.text}" is a label, so it cannot be a variable`);
    }
    for (const name of this.labelUses) {
      if (this.addresses.has(name.text) && !symbols.find(name.text)) {
        diagnostics.error(name, `"${name.text}" is a variable, but a label is needed`);
      }
    }
    for (const name of this.uses) {
      const address = this.addresses.get(name.text);
      if (address !== undefined && !symbols.find(name.text)) symbols.define(name, { address });
    }
  }
}
