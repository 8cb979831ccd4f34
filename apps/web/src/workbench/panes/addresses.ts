import { hexWord } from "@scrapyard/core-bus";
import type { Location } from "@scrapyard/machines/debugger";
import { parseValue } from "../../inspector/numbers.ts";
import type { Bench } from "../state/bench.ts";

/** The address of a label, or one written in hex. Throws a RangeError that says what would do. */
export function parseAddress(bench: Bench, text: string): number {
  const symbols = [...(bench.build.latest().program?.symbols ?? [])];
  const named = (same: (name: string) => boolean) => symbols.find(([name]) => same(name))?.[1];
  const label =
    named((name) => name === text) ?? named((name) => name.toLowerCase() === text.toLowerCase());
  if (label !== undefined) return label;
  if (/^(0x|#)?[\da-f]+$/i.test(text)) return parseValue(text, "hex");
  throw new RangeError(`"${text}" is not a register, a label or a hex address`);
}

/** The register of that name, with or without the sign that a dialect puts before it. */
export function findRegister({ system }: Bench, text: string): string | undefined {
  const wanted = text.toLowerCase().replace(/^\W/, "");
  return system.cpu.registers.find(({ name }) => name.toLowerCase() === wanted)?.name;
}

/** A register, or else an address in a space. */
export function parseLocation(bench: Bench, text: string, space: "memory" | "external"): Location {
  const name = findRegister(bench, text);
  return name ? { space: "register", name } : { space, address: parseAddress(bench, text) };
}

export function describeLocation(location: Location): string {
  if (location.space === "register") return location.name;
  return `${location.space}[0x${hexWord(location.address)}]`;
}

/** Runs `use` on a field's text, and shows a RangeError beside the field. */
export function withField<Result>(
  form: HTMLFormElement,
  name: string,
  use: (text: string) => Result,
): { value: Result } | undefined {
  const field = form.elements.namedItem(name) as HTMLInputElement;
  try {
    return { value: use(field.value.trim()) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    field.setCustomValidity(error.message);
    field.reportValidity();
    field.addEventListener("input", () => field.setCustomValidity(""), { once: true });
    return undefined;
  }
}
