import type { Program } from "@scrapyard/asm";
import { hexWord } from "@scrapyard/core-bus";
import type { Location } from "@scrapyard/debugger";
import type { System } from "@scrapyard/machines";
import { parseValue } from "../../shared/views/numbers.ts";
import type { Target } from "./work.ts";

/** What a name can stand for. */
export interface Names {
  readonly system: System;
  readonly program: Pick<Program, "symbols" | "constants" | "dataSymbols"> | undefined;
}

function registerNames({ cpu, conventions }: System): string[] {
  return [...cpu.registers, ...(conventions?.windows ?? [])].map(({ name }) => name);
}

function findIgnoringCase(names: readonly string[], text: string): string | undefined {
  return names.find((name) => name.toLowerCase() === text.toLowerCase());
}

/** A register by its name, with or without a `$`, or by another spelling of the dialect's. */
function findRegister(system: System, text: string): string | undefined {
  const find = (name: string) => findIgnoringCase(registerNames(system), name.replace(/^\$/, ""));
  const spellings = system.cpu.instructions.registerOperands.flatMap(({ names, aliases = {} }) => {
    const alias = findIgnoringCase(Object.keys(aliases), text);
    return alias === undefined ? [] : names[aliases[alias]];
  });
  return [text, ...spellings].map(find).find(Boolean);
}

function findLabel({ program }: Names, text: string): string | undefined {
  const names = [...(program?.symbols.keys() ?? []), ...(program?.constants.keys() ?? [])];
  if (names.includes(text)) return text;
  return findIgnoringCase(names, text) ?? findIgnoringCase(names, `.${text}`);
}

/** Where there are two memories, a label is in one of them, whichever is on show. */
function spaceOfLabel<Shown>(
  { system, program }: Names,
  label: string,
  shown: Shown,
): Shown | "memory" | "data" {
  if (!system.cpu.memory.data || !program?.symbols.has(label)) return shown;
  return program.dataSymbols?.has(label) ? "data" : "memory";
}

/**
 * What a person means by a register, a label or a hex address. `[name]` is always a word, and `$name`
 * always a register. Throws a RangeError that says what would do, rather than guess.
 */
export function parseTarget(
  names: Names,
  typed: string,
  space: Exclude<Location["space"], "register">,
): Target {
  const text = typed.replace(/^\[\s*(.*?)\s*\]$/, "$1");
  const register = text === typed ? findRegister(names.system, text) : undefined;
  const label = findLabel(names, text);
  if (register && label) {
    throw new RangeError(
      `"${text}" is both a register and a label: write $${register} or [${label}]`,
    );
  }
  if (register) return { space: "register", name: register };
  if (label) return { space: spaceOfLabel(names, label, space), name: label };
  if (/^[#\d]/.test(text)) return { space, address: parseValue(text, "hex") };
  const hint = /^[\da-f]{1,4}$/i.test(text) ? `; for the address, write 0x${text}` : "";
  const why = names.program ? "" : " (labels are known once the program has no errors)";
  throw new RangeError(`"${text}" is not a register or a label${why}${hint}`);
}

/** Where a target is in the program as it is now; undefined if that has no such name. */
export function locate({ system, program }: Names, target: Target): Location | undefined {
  if (target.space === "data" && !system.cpu.memory.data) return undefined;
  if ("address" in target) return target;
  const { space, name } = target;
  if (space === "register")
    return registerNames(system).includes(name) ? { space, name } : undefined;
  const address = program?.symbols.get(name) ?? program?.constants.get(name);
  return address === undefined ? undefined : { space, address: address & 0xffff };
}

export function describeLocation(location: Location): string {
  if (location.space === "register") return location.name;
  return `${location.space}[0x${hexWord(location.address)}]`;
}

export function describeTarget(target: Target): string {
  return "name" in target ? target.name : describeLocation(target);
}
