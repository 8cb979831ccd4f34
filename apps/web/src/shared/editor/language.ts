import { type Assembler, findComment, maskLiterals } from "@scrapyard/asm";
import type { Instruction } from "@scrapyard/cpu";
import type { Compiler } from "@scrapyard/machines";

/** A word that a language knows. */
export interface Term {
  readonly name: string;
  readonly kind: "instruction" | "keyword" | "register" | "choice";
  /** Each way to write it, with what it does. */
  readonly forms: readonly { usage: string; help: string; meaning?: string; detail?: string }[];
}

export interface Token {
  readonly from: number;
  readonly text: string;
  readonly kind: Term["kind"] | "comment" | "number" | "string" | "label" | "name";
}

/** What an editor needs to know of a language. */
export interface Language {
  /** By name, in lower case. */
  readonly terms: ReadonlyMap<string, Term>;
  readonly commentMarker: string;
  /** Whether a lone `.name` is a label. */
  readonly hasDotLabels?: boolean | undefined;
  /** Whether Tab must not put in a tab. */
  readonly indentsWithSpaces?: boolean | undefined;
  tokenize(line: string): Token[];
}

function byName(terms: readonly Term[]): Map<string, Term> {
  const merged = new Map<string, Term>();
  for (const term of terms) {
    const earlier = merged.get(term.name.toLowerCase());
    const forms = [...(earlier?.forms ?? []), ...term.forms];
    merged.set(term.name.toLowerCase(), { ...(earlier ?? term), forms });
  }
  return merged;
}

/** The words that a mnemonic stands for: `br{c}` is one for each condition, and `@{i}` is none. */
function spellingsOf({ mnemonic, operands }: Instruction): string[] {
  if (!mnemonic.includes("{")) return [mnemonic];
  const [, before, letter, after] = /^([\w.]*)\{([a-z])\}([\w.]*)$/.exec(mnemonic) ?? [];
  const operand = operands[letter];
  if (operand?.kind !== "choice") return [];
  const names = [...Object.values(operand.names), ...Object.keys(operand.aliases ?? {})];
  return names.map((name) => before + name + after);
}

function assemblyTerms({ cpu, keywords }: Assembler): Term[] {
  const { rows } = cpu.instructions;
  const instructions = rows.map(({ mnemonic, usage, help, meaning, pattern, cycles }): Term => {
    const detail = `${pattern} · cycles: ${cycles}`;
    return { name: mnemonic, kind: "instruction", forms: [{ usage, help, meaning, detail }] };
  });
  const spelt = instructions.flatMap((term, index) =>
    spellingsOf(rows[index]).map((name) => ({ ...term, name })),
  );
  const pseudos = keywords.map(
    ({ name, usage, help }): Term => ({ name, kind: "keyword", forms: [{ usage, help }] }),
  );
  const operands = [...new Set(rows.flatMap((row) => Object.values(row.operands)))];
  const names = operands.flatMap((operand): Term[] =>
    operand.kind === "number"
      ? []
      : [...Object.values(operand.names), ...Object.keys(operand.aliases ?? {})]
          .filter(Boolean)
          .map((name) => ({ name, kind: operand.kind, forms: [] })),
  );
  return [...spelt, ...pseudos, ...names];
}

/** The words of an expression, or of operands such as `[rs+2]`. */
const WORD = /[%$\\]?[\w.]+/g;

function tokenizer(
  comment: RegExp,
  token: RegExp,
  classify: (text: string) => Token["kind"],
): Language["tokenize"] {
  return (line) => {
    const end = findComment(line, comment);
    const masked = maskLiterals(end < 0 ? line : line.slice(0, end));
    const cut = (pattern: RegExp, start: number, stop: number): Token[] =>
      Array.from(masked.slice(start, stop).matchAll(pattern), ({ 0: { length }, index }) => {
        const from = start + index;
        const text = line.slice(from, from + length);
        return { from, text, kind: /^["']/.test(text) ? "string" : classify(text) };
      });
    const tokens = cut(token, 0, masked.length).flatMap((whole) => {
      const { from, text, kind } = whole;
      return kind === "name" || kind === "string" ? cut(WORD, from, from + text.length) : [whole];
    });
    return end < 0 ? tokens : [...tokens, { from: end, text: line.slice(end), kind: "comment" }];
  };
}

/** An assembly dialect, from its instruction table, keywords and syntax. */
export function assemblyLanguage(assembler: Assembler): Language {
  const { syntax, cpu } = assembler;
  const terms = byName(assemblyTerms(assembler));
  const classify = (text: string): Token["kind"] => {
    if (text.endsWith(":")) return "label";
    if (syntax.parseNumber(text) !== undefined || /^0b[01]+$/i.test(text)) return "number";
    return terms.get(text.toLowerCase())?.kind ?? "name";
  };
  const tokenize = tokenizer(syntax.comment, syntax.token, classify);
  return { terms, commentMarker: cpu.notation.comment, hasDotLabels: syntax.dotLabels, tokenize };
}

/** A compiled language of the C family, from its keywords. */
export function compiledLanguage({ keywords }: Compiler): Language {
  const terms = byName(keywords.map((name) => ({ name, kind: "keyword", forms: [] })));
  const classify = (text: string): Token["kind"] =>
    /^\d/.test(text) ? "number" : (terms.get(text)?.kind ?? "name");
  return { terms, commentMarker: "//", tokenize: tokenizer(/\/\//, /\w+/g, classify) };
}
