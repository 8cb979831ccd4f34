import { InvalidArgumentError, Option } from "commander";

/** The number that a user has typed: decimal, `0x` hex or `0b` binary, with an optional sign. */
export function parseNumber(text: string): number | undefined {
  const match = /^([+-]?)(0x[\da-f]+|0b[01]+|\d+(?:e\d+)?)$/i.exec(text.trim().replaceAll("_", ""));
  return match ? Number(match[2]) * (match[1] === "-" ? -1 : 1) : undefined;
}

/** A decimal number from 0 up, which may have a fraction or an exponent. */
export function parseDecimal(text: string): number | undefined {
  const digits = text.trim().replaceAll("_", "");
  const value = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** The parser of an option that takes a length of time. */
export function duration(text: string): number {
  const value = parseDecimal(text);
  if (value !== undefined) return value;
  throw new InvalidArgumentError("It must be a number from 0 up with no unit, such as 2.5.");
}

/** The parser of an option that takes a whole number in a range. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = parseNumber(text);
    if (value !== undefined && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

/** The parser of an option that may be given many times. */
export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function engineOption(): Option {
  return new Option(
    "--engine <engine>",
    "cycle runs the control unit and datapath; fast (the default) runs whole instructions",
  ).choices(["cycle", "fast"]);
}
