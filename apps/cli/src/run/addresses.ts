import type { Program } from "@scrapyard/asm";
import { hexWord } from "@scrapyard/core-bus";
import type { Cpu } from "@scrapyard/cpu";
import { didYouMean } from "@scrapyard/text";
import { UserError } from "../errors.ts";
import { parseNumber } from "../options.ts";

const LAST_ADDRESS = 0xffff;

const plainName = (name: string): string => name.replace(/^\.|:$/g, "").toLowerCase();

/** Reads the addresses in `run`'s flags: numbers, or the program's labels. */
export class Addresses {
  readonly cpu: Cpu;
  private readonly program: Program | undefined;

  constructor(cpu: Cpu, program: Program | undefined) {
    this.cpu = cpu;
    this.program = program;
  }

  /** The address that a text stands for, if any. A label's case and its dot do not matter. */
  find(text: string): number | undefined {
    const number = parseNumber(text);
    if (number !== undefined) return number >= 0 && number <= LAST_ADDRESS ? number : undefined;
    const symbols = this.program?.symbols ?? new Map<string, number>();
    const wanted = plainName(text.trim());
    return symbols.get(text) ?? [...symbols].find(([name]) => plainName(name) === wanted)?.[1];
  }

  /** The address of a word. Throws a `UserError` that starts with `flag`, the flag as it was given. */
  require(flag: string, text: string): number {
    const { memory, name } = this.cpu;
    const address = this.find(text);
    if (address === undefined) throw new UserError(`${flag}: ${this.whyNot(text)}`);
    if (memory.addressOf(memory.indexOf(address)) === address) return address;
    throw new UserError(
      `${flag}: 0x${hexWord(address)} is not the address of a word of ${name}'s memory`,
    );
  }

  private whyNot(text: string): string {
    if (/^\s*([-+]?\d|$)/.test(text)) {
      return `an address is a label, or a decimal or 0x hex number from 0 to ${LAST_ADDRESS}`;
    }
    if (!this.program) return "a memory image has no labels; give a decimal or 0x hex address";
    return `there is no label "${text}"${didYouMean(text, [...this.program.symbols.keys()])}`;
  }
}
