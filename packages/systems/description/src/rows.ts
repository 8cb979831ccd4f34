import { BitPattern, type MeaningRow, type Operand } from "@scrapyard/cpu";
import { findLookalike } from "@scrapyard/text";
import { LIMITS } from "./limits.ts";
import { type OperandType, readOperands } from "./operands.ts";
import type { Registers } from "./registers.ts";
import type { Value } from "./value.ts";

/** A row of `instructions` that has a pattern, with where its parts are written. */
export interface Row {
  readonly spec: MeaningRow;
  readonly bits: BitPattern;
  /** It may share words with the rows below it. */
  readonly hasPriority: boolean;
  readonly syntax: Value | undefined;
  readonly pattern: Value;
  readonly meaning: Value | undefined;
}

/** What the rows take from the rest of the description. */
export interface RowContext {
  readonly registers: Registers;
  readonly operands: ReadonlyMap<string, OperandType>;
  readonly step: number;
  readonly cycles: number;
}

const KEYS = ["syntax", "pattern", "meaning", "help", "cycles", "operands", "priority"] as const;
const WORD_BITS = 16;

/** One line of how something is written, with its `{operands}` in order. */
export function readSyntax(value: Value): { text: string; slots: RegExpExecArray[] } | undefined {
  const text = value.assembly(LIMITS.lineLength)?.trim();
  if (text === undefined) return undefined;
  if (text === "" || text.includes("\n"))
    return value.error('"syntax" must be one line, such as add {d}, {s}');
  const slots = [...text.matchAll(/\{([^{}]*)\}/g)];
  const lookalike = findLookalike(text);
  if (lookalike) return value.report.error(value.part(lookalike.index, 1), lookalike.message);
  if (slots.length > LIMITS.operands)
    return value.error(`there are too many operands: the limit is ${LIMITS.operands}`);
  if (/^[^\s:]*:/.test(text))
    return value.error("a colon after the first word would make that a label");
  const twice = slots.find(([slot], index) => slots.findIndex(([other]) => other === slot) < index);
  if (!twice) return { text, slots };
  return value.report.error(value.part(twice.index, twice[0].length), `${twice[0]} is there twice`);
}

function readPattern(value: Value): { text: string; bits: BitPattern } | undefined {
  const text = value.text(LIMITS.lineLength);
  if (text === undefined) return undefined;
  if (/^0(?:b[01_\s]{16,}|x[\da-f]{4})$/i.test(text))
    return value.error("write a pattern as its bare bits, such as 0001 0000 0000 0010");
  const stray = /[^-01a-zA-Z\s_]/.exec(
    text.replace(/[a-z]\[\d+(:\d+)?\]/g, (run) => " ".repeat(run.length)),
  );
  if (stray) {
    const message = `a pattern has only 0, 1, - and letters, not "${stray[0]}"`;
    return value.report.error(
      value.part(stray.index, 1),
      findLookalike(stray[0])?.message ?? message,
    );
  }
  try {
    return { text, bits: new BitPattern(text) };
  } catch (error) {
    return value.error((error as Error).message);
  }
}

/** Each operand of a syntax, fitted to its field. Undefined if one is wrong. */
function fitOperands(
  syntax: Value,
  slots: readonly RegExpExecArray[],
  bits: BitPattern | undefined,
  types: ReadonlyMap<string, OperandType>,
  step: number,
): Record<string, Operand> | undefined {
  const fitted = slots.map(({ 0: slot, 1: letter, index }): [string, Operand] | undefined => {
    const fail = (message: string): undefined =>
      syntax.report.error(syntax.part(index, slot.length), message);
    const type = types.get(letter);
    if (!/^[a-z]$/.test(letter))
      return fail(`${slot} must be one small letter of the pattern, as in {d}`);
    if (!type) return fail(`"operands" does not say what "${letter}" is`);
    if (!bits) return undefined;
    const width = bits.width(letter);
    if (width === 0) return fail(`the pattern has no "${letter}"`);
    if (width > WORD_BITS)
      return fail(`"${letter}" has ${width} bits in the pattern; the most is ${WORD_BITS}`);
    const operand = type.fit?.({ width, toNext: bits.size * step });
    if (typeof operand !== "string") return operand && [letter, operand];
    return fail(
      `"${letter}" has ${width} bit${width === 1 ? "" : "s"} in the pattern, but ${operand}`,
    );
  });
  return fitted.every((each) => each !== undefined) ? Object.fromEntries(fitted) : undefined;
}

function readRow(item: Value, context: RowContext): Row | undefined {
  if (!item.isMapping)
    return item.error('an instruction has "syntax", "pattern" and "meaning", each on its line');
  const fields = item.fields(KEYS, ["syntax", "pattern", "meaning"]);
  const syntax = fields.syntax && readSyntax(fields.syntax);
  const pattern = fields.pattern && readPattern(fields.pattern);
  const types = new Map([...context.operands, ...readOperands(fields.operands, context.registers)]);
  const operands =
    fields.syntax &&
    syntax &&
    fitOperands(fields.syntax, syntax.slots, pattern?.bits, types, context.step);
  const meaning = fields.meaning?.isEmpty ? "" : (fields.meaning?.text() ?? "");
  const help = fields.help?.text() ?? "";
  const cycles = fields.cycles?.number(1, 0xffff) ?? context.cycles;
  const hasPriority = fields.priority?.boolean() ?? false;
  if (!fields.pattern || !pattern) return undefined;

  for (const letter of operands ? pattern.bits.places.keys() : []) {
    if (operands?.[letter]) continue;
    item.report.error(
      fields.pattern.part(pattern.text.toLowerCase().indexOf(letter), 1),
      `the field "${letter}" is unused: the syntax has no {${letter}}. For bits that do not matter, write -`,
    );
  }
  // A row whose syntax is wrong goes on without it, so that its meaning is checked too.
  const [mnemonic, ...rest] = (syntax?.text ?? "").split(/\s+/);
  const written = operands
    ? { mnemonic, syntax: rest.join(" "), operands }
    : { mnemonic: mnemonic.replace(/[{}]/g, "") };
  return {
    spec: { ...written, pattern: pattern.text, meaning, help, cycles },
    bits: pattern.bits,
    hasPriority,
    syntax: fields.syntax,
    pattern: fields.pattern,
    meaning: fields.meaning,
  };
}

/** Whether every first word of `inner` is one of `outer`. */
function covers({ bits: outer }: Row, { bits: inner }: Row): boolean {
  return (outer.mask & ~inner.mask) === 0 && outer.matches(inner.match);
}

/** Reports a row that shares a word with one above it. Returns whether it can ever run. */
function checkOverlap(row: Row, above: readonly Row[]): boolean {
  const { bits, pattern } = row;
  const hiding = above.find((other) => covers(other, row));
  const other =
    hiding ??
    above.find(
      (each) =>
        !each.hasPriority && ((each.bits.match ^ bits.match) & each.bits.mask & bits.mask) === 0,
    );
  if (!other) return true;
  const word = (bits.match | other.bits.match)
    .toString(2)
    .padStart(WORD_BITS, "0")
    .replace(/.{4}\B/g, "$& ");
  const nameOf = ({ spec }: Row): string => (spec.mnemonic ? `"${spec.mnemonic}"` : "that row");
  const line = pattern.report.lineAt(other.pattern.start).number;
  const special = covers(row, other) ? other : hiding && row;
  let cure = "";
  if (hiding && covers(row, hiding))
    cure = bits.size > 1 ? "; only the first word tells instructions apart" : "";
  else if (special) {
    cure = `; if ${nameOf(special)} is meant as a special case, put it first and give it "priority: true"`;
  }
  pattern.error(
    `this pattern overlaps that of ${nameOf(other)} on line ${line}: ${word} is both${cure}`,
  );
  return !hiding;
}

/** What the assembler tells rows apart by. */
function shapeOf({ spec: { mnemonic, syntax = "", operands = {} } }: Row): string {
  const tokens = syntax.match(/\{[a-z]\}|\w+|[^\s,]/g) ?? [];
  return [mnemonic, ...tokens]
    .join(" ")
    .replace(/\{([a-z])\}/g, (_, letter) => {
      const operand = operands[letter];
      if (operand.kind !== "number") return JSON.stringify(operand.names);
      return JSON.stringify([operand.min, operand.max, operand.scale, operand.fromLabel?.(0, 2)]);
    })
    .toLowerCase();
}

/** Warns of each row that is written just like one above it, as a copied row often is. */
export function checkSyntaxesDiffer(rows: readonly Row[]): void {
  const lines = new Map<string, number>();
  for (const row of rows) {
    const { syntax } = row;
    if (!syntax) continue;
    const { report } = syntax;
    const shape = shapeOf(row);
    const line = lines.get(shape);
    if (line === undefined) lines.set(shape, report.lineAt(syntax.start).number);
    else report.warn(syntax, `this is written like line ${line}, so no program can use it`);
  }
}

/** Whether a line that starts with this word may be an instruction such as `b{c}` or `d=m`. */
export function mayStart(word: string, mnemonic: string): boolean {
  const [head] = mnemonic.toLowerCase().split("{");
  if (head.length < mnemonic.length && word.startsWith(head)) return true;
  return head.startsWith(word) && !/[\w.]/.test(head.charAt(word.length));
}

/** Reads `instructions`. It leaves out the rows that have no usable pattern. */
export function readRows(section: Value | undefined, context: RowContext): Row[] {
  const items = section?.items(LIMITS.rows, "an instruction") ?? [];
  if (items.length === 0) section?.error('"instructions" must list at least one');
  const rows: Row[] = [];
  for (const item of items) {
    const row = readRow(item, context);
    if (row && checkOverlap(row, rows)) rows.push(row);
  }
  return rows;
}
