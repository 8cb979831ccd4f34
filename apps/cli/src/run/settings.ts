import { type Machine, registerMaximum } from "@scrapyard/cpu";
import type { Board } from "@scrapyard/machines";
import { didYouMean } from "@scrapyard/text";
import { UserError } from "../errors.ts";
import { parseNumber } from "../options.ts";

/** Something that a flag can set, by its name, with its largest value. */
type Settables = ReadonlyMap<string, number>;

const SETS = { "--set": "register", "--control": "control" } as const;
const WORD_MAXIMUM = 0xffff;

/** Reads `name=value`. The name may be in any case and have a `$`; a word may be negative. */
function parseSetting(
  flag: keyof typeof SETS,
  setting: string,
  known: Settables,
): [name: string, value: number] {
  const fail = (cause: string): never => {
    throw new UserError(`${flag} ${setting}: ${cause}`);
  };
  const [, written, text] =
    /^\s*\$?([^=\s]+)\s*=(.*)$/.exec(setting) ?? fail("write it as name=value");
  const names = [...known.keys()];
  const name = known.has(written)
    ? written
    : names.find((each) => each.toLowerCase() === written.toLowerCase());
  if (name === undefined) {
    return fail(
      `there is no ${SETS[flag]} "${written}"${didYouMean(written, names) || `; the names are ${names.join(" ") || "none"}`}`,
    );
  }
  const max = known.get(name) ?? 0;
  const min = max === WORD_MAXIMUM ? -0x8000 : 0;
  const value = parseNumber(text) ?? Number.NaN;
  if (value >= min && value <= max) return [name, value & WORD_MAXIMUM];
  return fail(`${name} takes a decimal or 0x hex number from ${min} to ${max}`);
}

/** Obeys `--set`. */
export function setRegisters(machine: Machine, settings: readonly string[]): void {
  const known = new Map(machine.cpu.registers.map((each) => [each.name, registerMaximum(each)]));
  for (const setting of settings) machine.setRegister(...parseSetting("--set", setting, known));
}

/** Obeys `--control`. */
export function workControls(board: Board, settings: readonly string[]): void {
  const known = new Map(board.controls().map(({ id, max }) => [id, max]));
  for (const setting of settings) board.input(...parseSetting("--control", setting, known));
}
