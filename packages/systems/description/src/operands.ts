import type { NamedOperand, NumberOperand, Operand } from "@scrapyard/cpu";
import { LIMITS } from "./limits.ts";
import type { Registers } from "./registers.ts";
import type { Value } from "./value.ts";

/** A field of one row. */
interface Field {
  readonly width: number;
  /** How far the following instruction's address is from this one's. */
  readonly toNext: number;
}

/** Makes the operand for a field, or says why it does not fit there. */
type Fitter = (field: Field) => Operand | string;

/** What a letter of the patterns stands for. Without `fit`, its declaration has an error. */
export interface OperandType {
  readonly key: Value;
  readonly fit: Fitter | undefined;
}

const NUMBER_TYPES = ["signed", "unsigned", "either", "relative"] as const;
const NUMBER_KEYS = ["min", "max", "scale", "from", "hex", "labels"] as const;
const KEYS = ["type", "label", ...NUMBER_KEYS] as const;
type Fields = Partial<Record<(typeof KEYS)[number], Value>>;

const WORD_BITS = 16;

function named(operand: NamedOperand, exactWidth?: number): Fitter {
  const needed = exactWidth ?? Math.ceil(Math.log2(operand.names.length));
  const what = operand.kind === "register" ? `${operand.names.length} registers` : "names";
  return ({ width }) =>
    needed === width || (needed < width && exactWidth === undefined)
      ? operand
      : `its ${what} need ${needed}`;
}

function registerOperand(file: readonly string[], label: string, { aliases }: Registers): Fitter {
  const numbered = [...aliases].map(([alias, name]) => [alias, file.indexOf(name)] as const);
  const own = Object.fromEntries(numbered.filter(([, number]) => number >= 0));
  return named({ kind: "register", label, names: file, aliases: own });
}

/** A list of names, which count from 0, or a mapping of each name to its bits or its number. */
function choiceOperand(type: Value, label: string): Fitter | undefined {
  const choices = type.isList
    ? type.items(LIMITS.names).map((key) => ({ key, value: undefined }))
    : type.entries(LIMITS.names);
  if (choices.length === 0) return type.error("there must be a name to choose");
  const written = choices.map(({ value }) => value?.text() ?? "");
  const width = written[0].length;
  const areBits =
    width <= WORD_BITS && written.every((bits) => bits.length === width && /^[01]+$/.test(bits));
  const names: string[] = [];
  const aliases = new Map<string, number>();
  const seen = new Set<string>();
  for (const [index, { key, value }] of choices.entries()) {
    const name = key.assembly(LIMITS.nameLength);
    const number = areBits
      ? Number.parseInt(written[index], 2)
      : value
        ? value.number(0, 0xffff)
        : index;
    if (name === undefined || number === undefined) continue;
    if (/[\n,:]/.test(name)) key.error("a name cannot hold a comma, a colon or a line break");
    if (seen.has(name.toLowerCase())) key.error(`"${name}" is there twice; assembly ignores case`);
    seen.add(name.toLowerCase());
    if (number in names) aliases.set(name, number);
    else names[number] = name;
  }
  const operand = { kind: "choice", label, names, aliases: Object.fromEntries(aliases) } as const;
  return named(operand, areBits && width > 1 ? width : undefined);
}

/** How far past the instruction's own address a relative field counts from. */
function readFrom(type: Value, from: Value | undefined): ((field: Field) => number) | undefined {
  if (!from) {
    return type.error("say what it counts from: { type: relative, from: next }, or from: pc");
  }
  const text = from.text();
  if (text === undefined) return undefined;
  if (text === "next") return ({ toNext }) => toNext;
  const match = /^pc(?: ?\+ ?(\d{1,2}))?$/.exec(text);
  return match
    ? () => Number(match[1] ?? 0)
    : from.error(`"from" must be next, pc or pc + 2, say, not "${text}"`);
}

function numberOperand(
  kind: string,
  type: Value,
  label: string,
  fields: Fields,
): Fitter | undefined {
  const isRelative = kind === "relative";
  const from = isRelative
    ? readFrom(type, fields.from)
    : fields.from?.error('"from" needs "type: relative"');
  if (isRelative && !from) return undefined;
  const scale = fields.scale?.number(1, 0x8000) ?? 1;
  const [ownMin, ownMax] = [
    fields.min?.number(-0x8000, 0xffff),
    fields.max?.number(-0x8000, 0xffff),
  ];
  const [hex, takesLabels = true] = [fields.hex?.boolean(), fields.labels?.boolean()];
  return (field) => {
    const values = 2 ** field.width;
    // A whole word is not extended, so -1 and 65535 are the same to it.
    const isEither = kind === "either" || (field.width === WORD_BITS && !isRelative);
    const signed = kind === "signed" || (isRelative && (ownMin ?? -1) < 0);
    const lowest = signed || isEither ? -values / 2 : 0;
    const highest = signed && !isEither ? values / 2 - 1 : values - 1;
    const [min, max] = [ownMin ?? lowest, ownMax ?? highest];
    if (min < lowest || max > highest || min > max) {
      return `they hold ${lowest} to ${highest}, and ${label} is ${min} to ${max}`;
    }
    const operand: NumberOperand = { kind: "number", label, min, max, signed, hex };
    if (!from)
      return { ...operand, scale, ...(takesLabels && { fromLabel: (target) => target / scale }) };
    const fromLabel = (target: number, address: number): number => {
      const distance = target - address - from(field);
      // Addresses wrap round, so a whole word reaches them all.
      return (signed ? (distance << WORD_BITS) >> WORD_BITS : distance) / scale;
    };
    return takesLabels ? { ...operand, fromLabel } : operand;
  };
}

function readType(letter: string, value: Value, registers: Registers): Fitter | undefined {
  const fields: Fields = value.isMapping ? value.fields(KEYS, ["type"]) : { type: value };
  const { type } = fields;
  if (!type) return undefined;
  const label = fields.label?.text(LIMITS.nameLength) || undefined;
  const isChoice = type.isList || type.isMapping;
  const kind = isChoice ? undefined : type.oneOf([...registers.files.keys(), ...NUMBER_TYPES]);
  const file = registers.files.get(kind ?? "");
  if (kind && !file)
    return numberOperand(kind, type, label ?? (kind === "relative" ? "target" : "imm"), fields);
  if (!file && !isChoice) return undefined;
  for (const key of NUMBER_KEYS) fields[key]?.error(`only a number takes "${key}"`);
  return file
    ? registerOperand(file, label ?? `r${letter}`, registers)
    : choiceOperand(type, label ?? letter);
}

/** Reads `operands`, of the whole CPU or of one row. */
export function readOperands(
  section: Value | undefined,
  registers: Registers,
): Map<string, OperandType> {
  const types = new Map<string, OperandType>();
  for (const { name, key, value } of section?.entries(LIMITS.names) ?? []) {
    if (/^[a-z]$/.test(name)) types.set(name, { key, fit: readType(name, value, registers) });
    else
      key.error(
        `an operand is named by its one small letter in the patterns; "${name}" can be its "label"`,
      );
  }
  return types;
}
