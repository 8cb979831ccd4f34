import { COMMON_SYNTAX, type TableDialect } from "@scrapyard/asm";
import { LIMITS } from "./limits.ts";
import type { Registers } from "./registers.ts";
import type { Value } from "./value.ts";

/** As Hack's programs have them: `ball.move` and `main$loop`. */
const DOTTED_NAME = /^[A-Za-z_][\w.$]*$/;

export function readComment(value: Value | undefined): string {
  const sign = value?.text() ?? "#";
  if (/^[#;/!@%*|-]{1,2}$/.test(sign)) return sign;
  return value?.error('"comment" must be one or two signs, such as ";" or "//"') ?? "#";
}

function readConstants(
  section: Value | undefined,
  { files, aliases }: Registers,
): Map<string, number> {
  const taken = new Set(
    [...[...files.values()].flat(), ...aliases.keys()].map((name) => name.toLowerCase()),
  );
  const constants = new Map<string, number>();
  for (const { name, key, value } of section?.entries(LIMITS.names) ?? []) {
    if (!COMMON_SYNTAX.name.test(name))
      key.error(`"${name}" is no name: use letters, digits and _`);
    else if (taken.has(name.toLowerCase())) key.error(`"${name}" is a register`);
    constants.set(name, value.number(-0x8000, 0xffff) ?? 0);
  }
  return constants;
}

/** Reads what a CPU's assembly has beyond its instructions: `constants` and `bracketLabels`. */
export function readDialect(
  { constants, bracketLabels }: Partial<Record<"constants" | "bracketLabels", Value>>,
  registers: Registers,
): TableDialect {
  return {
    constants: readConstants(constants, registers),
    syntax: bracketLabels?.boolean() ? { bracketLabels: true, name: DOTTED_NAME } : {},
  };
}
