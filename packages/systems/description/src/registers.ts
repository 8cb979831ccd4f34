import type { Register } from "@scrapyard/cpu";
import { LIMITS } from "./limits.ts";
import type { Value } from "./value.ts";

type Declared = Omit<Register, "slot">;
type Properties = Omit<Declared, "name">;

/** What a description says of its registers. */
export interface Registers {
  /** Without `pc`. */
  readonly list: readonly Declared[];
  readonly files: ReadonlyMap<string, readonly string[]>;
  /** Further spellings, each with the register that it names. */
  readonly aliases: ReadonlyMap<string, string>;
}

const PROPERTIES = ["bits", "constant", "reset", "role", "help"] as const;
const NAME = /^[A-Za-z_$][\w$]*$/;
const RANGE = /^([A-Za-z_$]+)(\d{1,4}) ?\.\. ?\1(\d{1,4})$/;
/** Words that meanings keep for themselves. */
const RESERVED =
  /^(M|CODE|IO|next|cycles|halt|fault|if|else|let|def|return|signed|unsigned|__proto__)$/;

function checkName(name: string, at: Value): boolean {
  if (!NAME.test(name) || name.length > LIMITS.nameLength) {
    at.error(
      `"${name}" is no name: use up to ${LIMITS.nameLength} letters, digits, _ and $, with commas between names`,
    );
  } else if (RESERVED.test(name))
    at.error(`meanings have their own use for "${name}"; choose another name`);
  else return true;
  return false;
}

/** The names in a list, in which `r0..r7` stands for eight. */
function readNames(list: Value): string[] {
  const names = list.items(LIMITS.names).flatMap((item) => {
    const text = item.text();
    if (text === undefined) return [];
    const [, prefix, first, last] = RANGE.exec(text) ?? [];
    if (prefix === undefined) return checkName(text, item) ? [text] : [];
    const length = Math.min(Number(last) - Number(first), LIMITS.names) + 1;
    if (length < 1) return item.error(`"${text}" must count upwards`) ?? [];
    if (!checkName(prefix + last, item)) return [];
    return Array.from({ length }, (_, index) => prefix + (Number(first) + index));
  });
  if (names.length > LIMITS.names)
    list.error(`${list.what} has too many names: the limit is ${LIMITS.names}`);
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice) list.error(`"${twice}" is in this list twice`);
  return names.slice(0, LIMITS.names);
}

function readProperties(
  fields: Partial<Record<(typeof PROPERTIES)[number], Value>>,
  earlier: Properties = {},
): Properties {
  const bits = fields.bits?.number(1, 16) ?? earlier.bits;
  const values = 2 ** (bits ?? 16);
  const word = (value: Value | undefined): number | undefined => {
    const number = value?.number(-values / 2, values - 1);
    return number === undefined ? undefined : number & (values - 1);
  };
  const role = fields.role?.oneOf(["input", "output", "flag", "banked"] as const);
  const all: Properties = {
    bits,
    constant: word(fields.constant),
    reset: word(fields.reset),
    role,
    readOnly: role && role === "input",
    help: fields.help?.text(),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** Reads `registers` and `flags`. A register may come again after its file, to say more of it. */
export function readRegisters(section: Value | undefined, flags: Value | undefined): Registers {
  const registers = new Map<string, Declared>();
  const files = new Map<string, readonly string[]>();
  const aliases = new Map<string, string>();
  const spellings = new Map<string, string>();
  const declare = (name: string, properties: Properties, at: Value): void => {
    if (name === "pc") return;
    if (registers.size < LIMITS.registers || registers.has(name)) {
      registers.set(name, { ...registers.get(name), ...properties, name });
    } else at.error(`there are too many registers: the limit is ${LIMITS.registers}`);
  };
  // Assembly ignores case, so two operands' names must differ in more than that.
  const spell = (spelling: string, register: string, at: Value): void => {
    const other = spellings.get(spelling.toLowerCase()) ?? register;
    if (other !== register) at.error(`in assembly, "${spelling}" already names ${other}`);
    spellings.set(spelling.toLowerCase(), register);
  };

  const entries = section?.entries(LIMITS.names) ?? [];
  for (const { name, key, value } of entries) {
    if (!checkName(name, key)) continue;
    if (!value.isList && !value.isMapping && !value.isEmpty) {
      value.error(
        `write ${name}: [r0..r7] for a file of registers, or ${name}: { bits: 16 } for one`,
      );
      declare(name, {}, key);
      continue;
    }
    const fields = value.isList
      ? { names: value }
      : value.fields(["names", "aliases", ...PROPERTIES]);
    const members = fields.names ? readNames(fields.names) : [name];
    const properties = readProperties(fields, registers.get(name));
    if (name === "pc" && (fields.names || Object.keys(properties).length > 0)) {
      key.error('every CPU has pc already; it starts at the "origin" of "memory"');
    } else if (members.length === 0) value.error(`the file ${name} has no registers`);
    else if (fields.names) files.set(name, members);
    for (const member of members) {
      declare(member, properties, key);
      if (fields.names) spell(member, member, fields.names);
    }
    if (!fields.aliases) continue;
    const others = readNames(fields.aliases);
    if (fields.names && others.length !== members.length) {
      fields.aliases.error(
        `${name} has ${members.length} registers, so it needs as many aliases, not ${others.length}`,
      );
    }
    for (const [index, alias] of others.entries()) {
      const register = members[index] ?? name;
      spell(alias, register, fields.aliases);
      aliases.set(alias, register);
    }
  }
  if (flags) for (const name of readNames(flags)) declare(name, { bits: 1, role: "flag" }, flags);
  for (const { name, key } of entries) {
    if (files.has(name) && registers.has(name))
      key.error(`"${name}" is both a file and a register`);
  }
  return { list: [...registers.values()], files, aliases };
}
