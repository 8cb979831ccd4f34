import type { Program, ProgramLine } from "@scrapyard/asm";
import type { Cpu } from "@scrapyard/cpu";
import type { System } from "../system.ts";

const HALT_MNEMONIC = /^(halt|hlt|stop|exit|end)$/i;

/** A sentence for someone whose program did not halt. */
export function howToHalt({ cpu, halt }: System): string {
  const line =
    halt ?? cpu.instructions.rows.find((row) => HALT_MNEMONIC.test(row.mnemonic))?.mnemonic;
  return `On ${cpu.name}, a program halts with ${line ? `"${line.replace(/\s*\n\s*/g, '", then "')}"` : "a jump to itself"}.`;
}

/** The line of source that the word at an address was assembled from. */
export function sourceLineAt(
  { memory }: Cpu,
  { lines }: Pick<Program, "lines">,
  address: number,
): ProgramLine | undefined {
  const index = memory.indexOf(address);
  return lines.find((each) => {
    const offset = index - memory.indexOf(each.address);
    return each.line > 0 && offset >= 0 && offset < each.words.length;
  });
}
