import type { PredefinedMacro } from "@scrapyard/asm";
import { didYouMean } from "@scrapyard/text";
import { LIMITS } from "./limits.ts";
import { mayStart, readSyntax } from "./rows.ts";
import type { Value } from "./value.ts";

const NAME = /^[A-Za-z_][\w.]*$/;
const PARAMETER = /^[A-Za-z_]\w*$/;
const SLOT = /\{(\w+)\}/g;
const FIRST_WORD = /^\s*(?:[^\s:]+:\s*)*([^\s,]*)/;
const DIRECTIVES = [".word", ".ascii", ".space", ".equ", ".org", ".data", ".text"];

/** What the lines of an expansion can start with. */
interface Vocabulary {
  /** Each mnemonic in lower case, with how many lines it stands for. */
  readonly sizes: Map<string, number>;
  /** Whether a word in lower case may start an instruction that has an operand or a sign in its name. */
  mayBeRow(word: string): boolean;
  readonly comment: string;
}

/** Checks what can be checked before the operands are known. Returns how many lines it stands for. */
function checkExpansion(
  value: Value,
  text: string,
  vocabulary: Vocabulary,
  later: ReadonlySet<string>,
): number {
  const { sizes, mayBeRow, comment } = vocabulary;
  let size = 0;
  for (const { 0: line, index } of text.matchAll(/.+/g)) {
    const fail = (at: number, length: number, message: string): undefined =>
      value.report.error(value.part(index + at, length), message);
    if (line.length > LIMITS.lineLength) {
      fail(0, line.length, `the line is too long: the limit is ${LIMITS.lineLength} characters`);
      continue;
    }
    const [head, word] = FIRST_WORD.exec(line) ?? ["", ""];
    const key = word.toLowerCase();
    size += sizes.get(key) ?? 1;
    if (size > LIMITS.expansion) {
      value.error(`it stands for too many lines: the limit is ${LIMITS.expansion}`);
      return 1;
    }
    if (word === "" || word.startsWith(comment) || sizes.has(key)) continue;
    const at = head.length - word.length;
    if (later.has(key))
      fail(at, word.length, `"${word}" must be defined above the pseudo-instructions that use it`);
    else if (word.startsWith(".") || (NAME.test(word) && !mayBeRow(key))) {
      fail(at, word.length, `"${word}" is no instruction${didYouMean(word, sizes.keys())}`);
    }
  }
  return size;
}

function readPseudo(syntaxValue: Value, expansion: Value): PredefinedMacro | undefined {
  const syntax = readSyntax(syntaxValue);
  const body = expansion.assembly();
  if (!syntax || body === undefined) return undefined;
  const [name, ...rest] = syntax.text.split(/\s+/);
  if (!NAME.test(name))
    return syntaxValue.error("a pseudo-instruction starts with its name, as in clear {rd}");
  const parameters = syntax.slots.map(([, parameter]) => parameter);
  for (const { 0: slot, 1: parameter, index } of syntax.slots) {
    const at = syntaxValue.part(index, slot.length);
    if (!PARAMETER.test(parameter))
      syntaxValue.report.error(at, `${slot} must be a name, as in {rd}`);
    else if (!body.includes(slot))
      syntaxValue.report.error(at, `the expansion does not use ${slot}`);
  }
  const stranger = [...body.matchAll(SLOT)].find(
    ([, parameter]) => !parameters.includes(parameter),
  );
  if (stranger) {
    expansion.report.error(
      expansion.part(stranger.index, stranger[0].length),
      `the syntax has no ${stranger[0]}`,
    );
  }
  return {
    name,
    parameters,
    syntax: rest.join(" "),
    body: body.replace(
      /\{(\w+)\}(?=(\w?))/g,
      (_, parameter, next) => `\\${parameter}${next && "\\()"}`,
    ),
    help: body
      .trim()
      .replace(SLOT, "$1")
      .split("\n")
      .map((line) => line.trim())
      .join("; "),
  };
}

/** Reads `pseudos` as the assembler's macros. `mnemonics` is undefined if some are not known. */
export function readPseudos(
  section: Value | undefined,
  mnemonics: readonly string[] | undefined,
  comment: string,
): PredefinedMacro[] {
  const sizes = new Map(
    [...(mnemonics ?? []), ...DIRECTIVES].map((name) => [name.toLowerCase(), 1]),
  );
  const unusual = mnemonics?.filter((each) => !NAME.test(each));
  const mayBeRow = (word: string): boolean => unusual?.some((each) => mayStart(word, each)) ?? true;
  const vocabulary = { sizes, mayBeRow, comment };
  const read = (section?.items(LIMITS.rows, "a pseudo-instruction") ?? []).flatMap((item) => {
    const { syntax, expansion, help } = item.fields(
      ["syntax", "expansion", "help"],
      ["syntax", "expansion"],
    );
    const macro = syntax && expansion && readPseudo(syntax, expansion);
    return macro
      ? [{ macro: { ...macro, help: help?.text() ?? macro.help }, syntax, expansion }]
      : [];
  });
  const later = new Set(read.map(({ macro }) => macro.name.toLowerCase()));
  const shapes = new Set<string>();
  for (const { macro, syntax, expansion } of read) {
    const key = macro.name.toLowerCase();
    const shape = `${key} ${macro.syntax?.replace(SLOT, "_").replace(/[\s,]/g, "")}`;
    if (shapes.has(shape)) syntax.error(`"${macro.name}" is already defined with these operands`);
    shapes.add(shape);
    if (mayBeRow(key)) later.delete(key);
    const size = checkExpansion(expansion, expansion.text() ?? "", vocabulary, later);
    sizes.set(key, Math.max(size, sizes.get(key) ?? 0));
  }
  return read.map(({ macro }) => macro);
}
