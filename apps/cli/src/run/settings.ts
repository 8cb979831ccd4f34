import { type Machine, registerMaximum } from "@scrapyard/cpu";
import { type Board, boardsOf, type System } from "@scrapyard/machines";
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
  sayWhereElse: (name: string) => string = () => "",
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
      `there is no ${noun} "${written}"${sayWhereElse(written) || didYouMean(written, names) || `; the names are ${names.join(" ") || "none"}`}`,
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

/** The end of a message that names a board with a control; empty if the system has none. */
function sayWhichBoard(system: System, control: string): string {
  const isIt = ({ id }: { id: string }): boolean => id.toLowerCase() === control.toLowerCase();
  const owner = boardsOf(system).find((type) => type.create().controls().some(isIt));
  return owner ? ` on this board; the board "${owner.id}" has it, so use --on ${owner.id}` : "";
}

/** Reads `id=value` for one of a board's controls. Errors begin with `argument`. */
export function parseControl(
  system: System,
  board: Board,
  argument: string,
  setting: string,
): [id: string, value: number] {
  const known = new Map(
    board.controls().map(({ id, max, kind }) => [id, { max, isSigned: kind === "knob" }]),
  );
  return parseSetting(argument, "control", setting, known, (id) => sayWhichBoard(system, id));
}

/** Obeys `--control`. */
export function workControls(system: System, board: Board, settings: readonly string[]): void {
  for (const setting of settings) {
    board.input(...parseControl(system, board, `--control ${setting}`, setting));
  }
}
