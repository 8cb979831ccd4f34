import { numberParser } from "@scrapyard/asm";
import { type Cpu, registerMaximum } from "@scrapyard/cpu";
import { findLabel } from "@scrapyard/system";
import { didYouMean } from "@scrapyard/text";
import type { Case, MemoryRanges, WrittenCase } from "./case.ts";

const parseNumber = numberParser({ binary: true, plus: true });
const LABEL = /^([\p{L}_.$@][^\s+-]*)\s*(?:([-+])\s*(0x[\da-f]+|\d+))?$/iu;
const WORD_MASK = 0xffff;

/** A value of a case: a number, which is counted from a label if there is one. */
interface Term {
  readonly label?: string;
  readonly number: number;
}

/** A case names a label that its program lacks. */
export class MissingLabel extends Error {
  readonly label: string;

  constructor(label: string, symbols: ReadonlyMap<string, number> | undefined) {
    super(
      symbols
        ? `the program has no label "${label}"${didYouMean(label, symbols.keys())}`
        : `there is no source to have the label "${label}"`,
    );
    this.label = label;
  }
}

export function parseTerm(value: number | string): Term | undefined {
  if (typeof value === "number") return { number: value };
  const number = parseNumber(value.trim());
  if (number !== undefined) return { number };
  const [, label, sign = "", offset = "0"] = LABEL.exec(value.trim()) ?? [];
  return label ? { label, number: parseNumber(sign + offset) ?? 0 } : undefined;
}

/** Gives the word that a value stands for. */
export type Resolver = (value: number | string) => number;

/** Takes labels from a program's symbols, and throws a {@link MissingLabel} for any other. */
export function resolverOf(symbols: ReadonlyMap<string, number> | undefined): Resolver {
  return (value) => {
    const term = parseTerm(value);
    if (!term) throw new RangeError(`"${value}" is neither a number nor a label`);
    if (term.label === undefined) return term.number & WORD_MASK;
    const address = symbols?.get(findLabel(symbols, term.label) ?? "");
    if (address === undefined) throw new MissingLabel(term.label, symbols);
    return (address + term.number) & WORD_MASK;
  };
}

function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, each]) => [key, change(each, key)]));
}

/** The parts of a case, or of what it expects, that hold words. */
interface Words {
  code?: MemoryRanges<number | string>;
  words?: readonly (number | string)[];
  memory?: MemoryRanges<number | string>;
  registers?: Readonly<Record<string, number | string>>;
}

/** The case with every value as an unsigned number. Addresses are checked, and stay as written. */
export function resolveCase(written: WrittenCase, cpu: Cpu, resolve: Resolver): Case {
  const inRanges = (ranges: MemoryRanges<number | string>): MemoryRanges =>
    mapValues(ranges, (words, start) => {
      resolve(start);
      return words.map(resolve);
    });
  const inRegisters = (values: Readonly<Record<string, number | string>>): Record<string, number> =>
    mapValues(values, (value, name) => {
      const term = parseTerm(value);
      const isNegative = term && term.label === undefined && term.number < 0;
      const register = isNegative && cpu.registers.find((each) => each.name === name);
      return resolve(value) & (register ? registerMaximum(register) : WORD_MASK);
    });
  // Changing copies takes a fraction of the time of taking a case apart and spreading it again.
  const resolveWords = <Part extends Words>(part: Part): Part => {
    const { code, words, memory, registers } = part;
    const copy = { ...part };
    if (code) copy.code = inRanges(code);
    if (words) copy.words = words.map(resolve);
    if (memory) copy.memory = inRanges(memory);
    if (registers) copy.registers = inRegisters(registers);
    return copy;
  };

  const { stop, expect } = written;
  const resolved: { -readonly [Key in keyof WrittenCase]: WrittenCase[Key] } =
    resolveWords(written);
  if (stop?.pc !== undefined) resolved.stop = { ...stop, pc: resolve(stop.pc) };
  if (expect) resolved.expect = resolveWords(expect);
  return resolved as Case;
}
