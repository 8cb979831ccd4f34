/** One `NAME=VALUE` or `NAME[INDEX]=VALUE` of a log, as written. */
export interface Field {
  readonly name: string;
  readonly index: string | undefined;
  readonly value: string;
}

/** What a line says of one instruction. */
export interface Report {
  readonly pc: string;
  /** All but that `pc`. */
  readonly fields: readonly Field[];
}

const HAS_PC = /pc\s*=/i;
// biome-ignore lint/suspicious/noControlCharactersInRegex: test benches print in colour
const COLOUR = /\x1b\[[\d;]*m/g;
/** The value is empty where the next field follows at once, as in `r1= r2=5`. */
const FIELD =
  /(?<![\w@])([a-z_][\w@]*)(?:\[\s*([\w'?]+)\s*\])?\s*=(?!=)(?:\s*(?![\w@]+(?:\[[^\]=]*\])?\s*=)([-$]?[\w'?]+))?/gi;
/** Verilog's digits for bits that are unknown or not driven, and VHDL's. */
const DIGITS = /^(?:0x|\$|\d*'h)?[\da-fxzu?_]+h?$/i;
const HEX = /^(?:0x|\$|\d*'h)?([\da-f][\da-f_]*)h?$/i;
const OTHER_BASE = /^\d*'(?:b([01][01_]*)|d(\d[\d_]*))$/i;
const PLAIN_HEX = /^[\da-f]+$/i;

/** Undefined for a line that has no `pc=HEX`. */
export function parseLogLine(line: string): Report | undefined {
  if (!HAS_PC.test(line)) return undefined;
  const text = line.includes("\x1b") ? line.replace(COLOUR, "") : line;
  const fields: Field[] = [];
  let pc: string | undefined;
  FIELD.lastIndex = 0;
  for (let match = FIELD.exec(text); match; match = FIELD.exec(text)) {
    const [, name, index, value = ""] = match;
    const isPc = pc === undefined && index === undefined && name.toLowerCase() === "pc";
    if (!isPc) fields.push({ name, index, value });
    else if (DIGITS.test(value) || OTHER_BASE.test(value)) pc = value;
  }
  return pc === undefined ? undefined : { pc, fields };
}

/** Whether an address is written as `%h` prints it: in four digits, or in fewer with leading zeros. */
export function isBareWord(text: string): boolean {
  return (text.length === 4 || /^0./.test(text)) && PLAIN_HEX.test(text);
}

/**
 * The number that a log means, or NaN if it has unknown bits or is none. Among bare words, `0x1f` is
 * no prefix and two digits, but four digits of which one is unknown.
 */
export function parseLogValue(text: string, isAmongBareWords: boolean): number {
  if (PLAIN_HEX.test(text)) return Number.parseInt(text, 16);
  if (isAmongBareWords && text.length === 4 && /^0x/i.test(text)) return Number.NaN;
  const read = (digits: string | undefined, base: number): number =>
    Number.parseInt(digits?.replaceAll("_", "") ?? "", base);
  const other = OTHER_BASE.exec(text);
  if (other) return other[1] ? read(other[1], 2) : read(other[2], 10);
  return read(HEX.exec(text)?.[1], 16);
}
