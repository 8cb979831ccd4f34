import {
  type Assembly,
  expectOperands,
  type Keyword,
  SourceError,
  type Statement,
  type Token,
  tokenize,
} from "@scrapyard/asm";

export const DEFINE: Keyword = {
  name: "`define",
  usage: "`define NAME WORD",
  help: "Replaces every whole word NAME, above or below, by WORD, which is not looked up again",
};

const MAY_DEFINE = /`define/i;

export function isDefine({ mnemonic }: Statement): boolean {
  return mnemonic.text.startsWith("`") && mnemonic.text.toLowerCase() === DEFINE.name;
}

/** A source's `` `define `` lines. They are read before all others, so a use may come first. */
export class Defines {
  /** A define that lacks its word has none here either. */
  private readonly entries = new Map<string, { line: number; word: string | undefined }>();

  constructor({ lines, syntax, diagnostics }: Assembly) {
    for (const line of lines.filter(({ code }) => MAY_DEFINE.test(code))) {
      const [mnemonic, ...operands] = tokenize(line, syntax);
      const statement = { mnemonic, operands };
      if (isDefine(statement)) diagnostics.attempt(() => this.define(statement));
    }
  }

  /** The line with each name replaced; undefined if one's define is wrong and has been reported. */
  expand(statement: Statement): Statement | undefined {
    const { entries } = this;
    if (entries.size === 0) return statement;
    const isName = ({ text }: Token): boolean => entries.has(text);
    if (!isName(statement.mnemonic) && !statement.operands.some(isName)) return statement;
    const words: Token[] = [];
    for (const token of [statement.mnemonic, ...statement.operands]) {
      const text = isName(token) ? entries.get(token.text)?.word : token.text;
      if (text === undefined) return undefined;
      words.push({ ...token, text });
    }
    return { mnemonic: words[0], operands: words.slice(1) };
  }

  private define(statement: Statement): void {
    const [name, word] = statement.operands;
    const earlier = this.entries.get(name?.text);
    if (earlier)
      throw new SourceError(name, `"${name.text}" is already defined on line ${earlier.line}`);
    // Kept even from a malformed line, so that the lines that use it are not blamed.
    if (name) this.entries.set(name.text, { line: name.source.line, word: word?.text });
    expectOperands(statement, 2, DEFINE.usage);
  }
}
