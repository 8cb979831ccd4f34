import type { CallConvention, Conventions, StackConvention } from "@scrapyard/system";
import { didYouMean } from "@scrapyard/text";
import { LIMITS } from "./limits.ts";
import type { Registers } from "./registers.ts";
import { mayStart } from "./rows.ts";
import type { Value } from "./value.ts";

/** Undefined if errors keep some from being known. */
type Mnemonics = readonly string[] | undefined;

const LISTS = ["calls", "linkedJumps", "returns", "mayReturn"] as const;
const MOST_PATTERNS = 16;
/** More would make a pattern slow to match. */
const MOST_STARS = 3;

function readRegister(value: Value | undefined, { list, aliases }: Registers): string | undefined {
  const text = value?.text();
  if (text === undefined) return undefined;
  const names = list.map(({ name }) => name);
  const name = aliases.get(text) ?? text;
  return names.includes(name)
    ? name
    : value?.error(`"${text}" is no register${didYouMean(text, names)}`);
}

/** Patterns are matched against a disassembly, which knows neither aliases nor pseudo-instructions. */
function readPatterns(list: Value, { aliases }: Registers, mnemonics: Mnemonics): string[] {
  return list.items(MOST_PATTERNS).flatMap((item) => {
    const text = item.assembly(LIMITS.lineLength);
    if (text === undefined) return [];
    if (text.split("*").length > MOST_STARS + 1)
      return item.error(`the limit is ${MOST_STARS} stars`) ?? [];
    const word = text.trim().split(/\s/)[0].toLowerCase();
    if (!word.includes("*") && mnemonics?.some((each) => mayStart(word, each)) === false) {
      item.error(
        `"${word}" is no row of "instructions"; write the real instruction, in quotes if it has a comma`,
      );
    }
    return text.replace(/[\w$]+/g, (name) => aliases.get(name) ?? name);
  });
}

function readCalling(section: Value, registers: Registers, mnemonics: Mnemonics): CallConvention {
  const fields = section.fields(["link", ...LISTS, "delaySlot"]);
  const lists = LISTS.map((key) => [
    key,
    fields[key] && readPatterns(fields[key], registers, mnemonics),
  ]);
  return {
    ...Object.fromEntries(lists),
    link: readRegister(fields.link, registers),
    delaySlot: fields.delaySlot?.boolean(),
  };
}

function readStack(section: Value, registers: Registers): StackConvention {
  const fields = section.fields(["pointer", "pointsAtFree", "growsUp", "scale"], ["pointer"]);
  return {
    pointer: readRegister(fields.pointer, registers) ?? "",
    pointsAtFree: fields.pointsAtFree?.boolean(),
    growsUp: fields.growsUp?.boolean(),
    scale: fields.scale?.number(1, 2),
  };
}

/** Reads what a debugger is told: `calling`, `stack` and `faults`. */
export function readConventions(
  { calling, stack, faults }: Partial<Record<"calling" | "stack" | "faults", Value>>,
  registers: Registers,
  mnemonics: Mnemonics,
): Conventions {
  const helps = faults
    ?.entries(LIMITS.names)
    .map(({ name, value }) => [name, { help: value.text() ?? "" }]);
  return {
    calling: calling && readCalling(calling, registers, mnemonics),
    stack: stack && readStack(stack, registers),
    faults: helps && Object.fromEntries(helps),
  };
}
