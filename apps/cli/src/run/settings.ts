import { type Machine, registerMaximum } from "@scrapyard/cpu";
import type { Board } from "@scrapyard/machines";
import { didYouMean } from "@scrapyard/text";
import { UserError } from "../errors.ts";
import { parseNumber } from "../options.ts";

/** Something that a flag can set, by its name, with the values that it takes. */
type Settables = ReadonlyMap<string, { readonly max: number; readonly isSigned?: boolean }>;

const WORD_MAXIMUM = 0xffff;

/** Reads `name=value`. The name may be in any case and have a `$`; a word may be negative. */
function parseSetting(
  argument: string,
  noun: "register" | "control",
  setting: string,
  known: Settables,
): [name: string, value: number] {
  const fail = (cause: string): never => {
    throw new UserError(`${argument}: ${cause}`);
  };
  const [, written, text] =
    /^\s*\$?([^=\s]+)\s*=(.*)$/.exec(setting) ?? fail("write it as name=value");
  const names = [...known.keys()];
  const name = known.has(written)
    ? written
    : names.find((each) => each.toLowerCase() === written.toLowerCase());
  if (name === undefined) {
    return fail(
      `there is no ${noun} "${written}"${didYouMean(written, names) || `; the names are ${names.join(" ") || "none"}`}`,
    );
  }
  const { max = 0, isSigned = false } = known.get(name) ?? {};
  const lowestUnsigned = max === WORD_MAXIMUM ? -0x8000 : 0;
  const min = isSigned ? -max : lowestUnsigned;
  const value = parseNumber(text) ?? Number.NaN;
  if (value >= min && value <= max) return [name, isSigned ? value : value & WORD_MAXIMUM];
  return fail(`${name} takes a decimal or 0x hex number from ${min} to ${max}`);
}

/** Obeys `--set`. */
export function setRegisters(machine: Machine, settings: readonly string[]): void {
  const known = new Map(
    machine.cpu.registers.map((each) => [each.name, { max: registerMaximum(each) }]),
  );
  for (const setting of settings) {
    machine.setRegister(...parseSetting(`--set ${setting}`, "register", setting, known));
  }
}

/** Reads `id=value` for one of a board's controls. Errors begin with `argument`. */
export function parseControl(
  board: Board,
  argument: string,
  setting: string,
): [id: string, value: number] {
  const known = new Map(
    board.controls().map(({ id, max, kind }) => [id, { max, isSigned: kind === "knob" }]),
  );
  return parseSetting(argument, "control", setting, known);
}

/** Obeys `--control`. */
export function workControls(board: Board, settings: readonly string[]): void {
  for (const setting of settings) {
    board.input(...parseControl(board, `--control ${setting}`, setting));
  }
}
