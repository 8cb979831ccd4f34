import {
  type Assembly,
  expectOperands,
  itemsAfter,
  type Keyword,
  maskLiterals,
  SourceError,
  type SourceLine,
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
const OPERATOR = /[-+*/%&|^<>~()]/;
const TERM = /[^\s+*/%&|^<>~()-]+/g;

function isDefine({ text }: Token): boolean {
  return text.startsWith("`") && text.toLowerCase() === DEFINE.name;
}

/** A source's `` `define `` lines. They are read before all others, so a use may come first. */
export class Defines {
  /** A define that lacks its word has none here either. */
  private readonly entries = new Map<string, { line: number; word: string | undefined }>();

  private readonly assembly: Assembly;

  constructor(assembly: Assembly) {
    this.assembly = assembly;
    for (const line of assembly.lines.filter(({ code }) => MAY_DEFINE.test(code))) {
      const [mnemonic, ...operands] = tokenize(line, assembly.syntax);
      if (isDefine(mnemonic))
        assembly.diagnostics.attempt(() => this.define({ mnemonic, operands }));
    }
  }

  /** A line's tokens with each name replaced; none for a define, or if a name's define is wrong. */
  tokensOf(line: SourceLine): readonly Token[] {
    const { assembly, entries } = this;
    let tokens = assembly.tokenize(line);
    if (tokens.length === 0 || isDefine(tokens[0])) return [];
    // Unlike an instruction, a directive may have commas.
    if (tokens.length > 1 && tokens[0].text.startsWith("."))
      tokens = [tokens[0], ...itemsAfter(assembly, tokens[0])];
    if (entries.size === 0) return tokens;
    if (tokens.some(({ text }) => entries.has(text) && entries.get(text)?.word === undefined))
      return [];
    return tokens.map((token, index) => {
      const text =
        entries.get(token.text)?.word ?? (index > 0 ? this.expandTerms(token.text) : token.text);
      return text === token.text ? token : { ...token, text };
    });
  }

  /** An expression with the names in it replaced. A number or a label with a sign in it is none. */
  private expandTerms(text: string): string {
    const { assembly, entries } = this;
    if (!OPERATOR.test(text) || assembly.syntax.parseNumber(text) !== undefined) return text;
    if (text.startsWith(".") && (text.includes("$") || assembly.hasLabel(text))) return text;
    const masked = maskLiterals(text);
    return text.replace(TERM, (term, index: number) => {
      const word = masked.startsWith(term, index) ? entries.get(term)?.word : undefined;
      return word === undefined ? term : `(${word})`;
    });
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
