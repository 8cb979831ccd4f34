import type { Diagnostics } from "./diagnostics.ts";
import type { Expression } from "./expression.ts";
import { checkRange, WORD_RANGE } from "./ranges.ts";
import type { Symbols } from "./symbols.ts";
import type { Token } from "./token.ts";

interface LateConstant {
  readonly token: Token;
  readonly expression: Expression;
  /** Its entry among the symbols. */
  readonly symbol: { constant: number };
}

/** Constants made from labels, such as `end - start`. They have no value until the last layout. */
export class LateConstants {
  private readonly symbols: Symbols;
  private readonly entries = new Map<string, LateConstant>();

  constructor(symbols: Symbols) {
    this.symbols = symbols;
  }

  /** `token` is the text of the expression. */
  define(name: Token, token: Token, expression: Expression): void {
    const symbol = { constant: 0 };
    this.symbols.define(name, symbol);
    this.entries.set(this.symbols.key(name.text), { token, expression, symbol });
  }

  /** What a name stands for, if it is such a constant. */
  find(name: string): Expression | undefined {
    const entry = this.entries.size > 0 ? this.entries.get(this.symbols.key(name)) : undefined;
    return entry && { addresses: 0, value: () => entry.symbol.constant };
  }

  /** Works each out, in the order of the source, since one may use those above it. */
  settle(diagnostics: Diagnostics): void {
    for (const { token, expression, symbol } of this.entries.values()) {
      diagnostics.attempt(() => {
        symbol.constant = checkRange(token, expression.value(0), WORD_RANGE);
      });
    }
  }
}
