import type { Program } from "@scrapyard/asm";
import { hexWord } from "@scrapyard/core-bus";
import { type Cpu, dataMemoryOf, type MemoryMap } from "@scrapyard/cpu";
import { findLabel } from "@scrapyard/system";
import { didYouMean } from "@scrapyard/text";
import { UserError } from "../errors.ts";
import { parseNumber } from "../options.ts";

const LAST_ADDRESS = 0xffff;
const WITH_OFFSET = /^(.*[^\s+-])\s*([-+])\s*(\d\w*)\s*$/;

/** Reads the addresses in `run`'s flags: numbers, or the program's labels and constants. */
export class Addresses {
  readonly cpu: Cpu;
  /** The memory that they are addresses of. */
  readonly memory: MemoryMap;
  /** The labels that have been asked for. */
  readonly usedLabels: Set<string> = new Set();
  private readonly program: Program | undefined;

  /** `of` matters on a CPU that has a separate data memory. */
  constructor(cpu: Cpu, program: Program | undefined, of: "code" | "data" = "code") {
    this.cpu = cpu;
    this.memory = of === "data" ? dataMemoryOf(cpu) : cpu.memory;
    this.program = program;
  }

  /** The address that a text stands for, if any. It may end in a distance, as `table+2` does. */
  find(text: string): number | undefined {
    const whole = this.findPlain(text);
    const [, name, sign, digits] = WITH_OFFSET.exec(text) ?? [];
    if (whole !== undefined || name === undefined) return whole;
    const address =
      (this.findPlain(name) ?? Number.NaN) + (parseNumber(sign + digits) ?? Number.NaN);
    return address >= 0 && address <= LAST_ADDRESS ? address : undefined;
  }

  /** A label's case and its dot do not matter. */
  private findPlain(text: string): number | undefined {
    const number = parseNumber(text) ?? this.program?.constants.get(text.trim());
    if (number !== undefined) return number >= 0 && number <= LAST_ADDRESS ? number : undefined;
    const label = this.program && findLabel(this.program.symbols, text);
    if (label === undefined) return undefined;
    this.usedLabels.add(label);
    const isOfData = this.program?.dataSymbols?.has(label) ?? false;
    if (isOfData === (this.memory !== this.cpu.memory)) return this.program?.symbols.get(label);
    const [is, needed] = isOfData ? ["data", "instruction"] : ["instruction", "data"];
    throw new UserError(`"${label}" is in ${is} memory, but this flag is about ${needed} memory`);
  }

  /** The address of a word. Throws a `UserError` that starts with `flag`, the flag as it was given. */
  require(flag: string, text: string): number {
    const { memory } = this;
    const { name } = this.cpu;
    const address = this.find(text);
    if (address === undefined) throw new UserError(`${flag}: ${this.whyNot(text)}`);
    if (memory.addressOf(memory.indexOf(address)) === address) return address;
    throw new UserError(
      `${flag}: 0x${hexWord(address)} is not the address of a word of ${name}'s memory`,
    );
  }

  private whyNot(written: string): string {
    const text = WITH_OFFSET.exec(written)?.[1] ?? written;
    if (/^\s*([-+]?\d|$)/.test(text) || this.findPlain(text) !== undefined) {
      return `an address is a label, or a decimal or 0x hex number from 0 to ${LAST_ADDRESS}`;
    }
    if (!this.program) return "a memory image has no labels; give a decimal or 0x hex address";
    return `there is no label "${text}"${didYouMean(text, [...this.program.symbols.keys()])}`;
  }
}
