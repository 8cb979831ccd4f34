import type { Cpu } from "@scrapyard/cpu";
import type { Assembly } from "./assembly.ts";
import { maskLiterals } from "./literals.ts";
import type { Statement } from "./statement.ts";
import { SourceError, type SourceLine } from "./token.ts";

/** A way of writing that a dialect does not take, though other assemblers or a report do. */
export interface Habit {
  /** Matches the token at fault. */
  readonly pattern: RegExp;
  /** Matches the mnemonics that it is about; all, if left out. */
  readonly mnemonic?: RegExp;
  readonly cure: string;
}

/** What a dialect tells a newcomer whose line has failed. */
export interface Advice {
  /** How to halt, such as `sudo 0`. */
  readonly halt?: string;
  /** How to do nothing, such as `addi 0`. */
  readonly nop?: string;
  /** What to write instead, for mnemonics in lower case that the CPU lacks. */
  readonly missing?: Readonly<Record<string, string>>;
  readonly habits?: readonly Habit[];
}

const FOREIGN_DIRECTIVES: readonly Habit[] = [
  { pattern: /^\.(asciiz|asciz|string|stringz)$/, cure: 'write .ascii "text\\0"' },
  { pattern: /^(\.?d[bw]|\.(byte|half|short|int|long|fill))$/, cure: "data is written with .word" },
  {
    pattern: /^\.(text|data|section|globl|global)$/,
    cure: "there are no sections, so leave it out",
  },
  { pattern: /^(equ|\.(set|eqv|define|const))$/, cure: "a constant is written .equ name value" },
  { pattern: /^\.(skip|zero|blkw|res)$/, cure: "room is kept with .space" },
];

const FOREIGN_NUMBERS: readonly Habit[] = [
  { pattern: /^(\d[\da-f]*h|\d*'h[\da-f_]+)$/i, cure: "a hex number is written 0x1F" },
  { pattern: /^([01]+b|\d*'b[01_]+)$/i, cure: "a binary number is written 0b101" },
];

const FOREIGN_COMMENT = /;|\/\/|\/\*|(?<!\S)--(?=\s)|#/g;
const HASH_IMMEDIATE = /^#(?:[-+]?\d|['(])/;
const HASH_NUMBER_ALONE = /^#[-+]?(?:\d+|0x[\da-f]+)\s*(?:#.*)?$/i;
const NO_HASH = "a number is written without #";

/** What to write for a mnemonic that the CPU lacks, if it is a known one. */
export function adviceForMnemonic({ advice }: Assembly, written: string): string | undefined {
  const name = written.toLowerCase();
  if (advice.missing && Object.hasOwn(advice.missing, name)) return advice.missing[name];
  if (advice.halt && advice.halt.toLowerCase() !== name && /^(halt|hlt|stop|exit)$/.test(name))
    return `to halt, write ${advice.halt}`;
  if (advice.nop && /^(nop|noop)$/.test(name)) return `to do nothing, write ${advice.nop}`;
  return FOREIGN_DIRECTIVES.find(({ pattern }) => pattern.test(name))?.cure;
}

/** Whether some instruction is written with this sign. */
export function isInSyntax({ instructions }: Cpu, sign: string): boolean {
  return instructions.rows.some(
    ({ mnemonic, syntax, operands }) =>
      `${mnemonic} ${syntax}`.includes(sign) ||
      Object.values(operands).some(
        (operand) => operand.kind !== "number" && operand.names.some((name) => name.includes(sign)),
      ),
  );
}

/** For a line that has failed: another assembler's comment or `#5`, as the likely cause. */
export function findForeignSign(
  { cpu, syntax }: Assembly,
  source: SourceLine,
): SourceError | undefined {
  const { comment } = cpu.notation;
  // Where any character may be part of a label, one inside a label is no sign.
  const code = maskLiterals(source.code).replace(/\S+/g, (word) =>
    syntax.name.test(word) ? " ".repeat(word.length) : word,
  );
  const signs = new Set(code.match(FOREIGN_COMMENT));
  const text = [...signs].find((sign) => sign !== comment && !isInSyntax(cpu, sign));
  if (text === undefined) return undefined;
  const index = code.indexOf(text);
  const rest = source.code.slice(index);
  const isImmediate =
    HASH_IMMEDIATE.test(rest) ||
    (/^#\w/.test(rest) && code.slice(0, index).trimEnd().endsWith(","));
  const cure = isImmediate ? NO_HASH : `in ${cpu.name} assembly a comment starts with ${comment}`;
  return new SourceError({ text, source, column: index + 1 }, `unexpected "${text}": ${cure}`);
}

function commentOf({ text, code }: SourceLine): string {
  return text.slice(code.length);
}

function hashAsComment(source: SourceLine): SourceError {
  const [text] = commentOf(source).split(/[\s,]/, 1);
  const token = { text, source, column: source.code.length + 1 };
  return new SourceError(token, `"${text}" starts a comment; ${NO_HASH}`);
}

/** For an instruction that has failed: the habit that explains it, if it has one. */
export function findHabit(
  { advice, syntax }: Assembly,
  { mnemonic, operands }: Statement,
  error: SourceError,
): SourceError | undefined {
  const { source } = mnemonic;
  const comment = commentOf(source);
  const isCutShort = /^(an operand is missing|expected)/.test(error.message);
  if (isCutShort && HASH_IMMEDIATE.test(comment)) return hashAsComment(source);
  const habits = advice.habits?.filter((habit) => habit.mnemonic?.test(mnemonic.text) ?? true);
  for (const token of [mnemonic, ...operands]) {
    if (!syntax.colonLabels && syntax.name.test(token.text)) continue;
    const habit = habits?.find(({ pattern }) => pattern.test(maskLiterals(token.text)));
    if (habit) return new SourceError(token, `unexpected "${token.text}": ${habit.cure}`);
  }
  const { token } = error;
  const habit = FOREIGN_NUMBERS.find(({ pattern }) => pattern.test(token.text));
  const wantsNumber = error.message.startsWith("expected a number");
  return habit && wantsNumber
    ? new SourceError(token, `${error.message}: ${habit.cure}`)
    : undefined;
}

/** Warns of a `#5` that has become a comment, in a statement that could have taken a number there. */
export function checkLostNumber(assembly: Assembly, { mnemonic, operands }: Statement): void {
  const { source } = mnemonic;
  if (source.text[source.code.length] !== "#" || !HASH_NUMBER_ALONE.test(commentOf(source))) return;
  const hasRoom = assembly.cpu.instructions.forms(mnemonic.text).some((form) => {
    const taken = Object.values(form.operands);
    return taken.length === operands.length + 1 && taken.at(-1)?.kind === "number";
  });
  const isComplete = operands.some(({ text }) => assembly.syntax.parseNumber(text) !== undefined);
  if ((hasRoom && !isComplete) || source.code.trimEnd().endsWith(",")) {
    const { token, message } = hashAsComment(source);
    assembly.diagnostics.warn(token, message);
  }
}
