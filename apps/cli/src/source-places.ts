import { hexWord } from "@scrapyard/core-bus";
import type { Disassembly } from "@scrapyard/cpu";
import { type OpenedProgram, type System, sourceLineAt } from "@scrapyard/system";
import { printable } from "@scrapyard/text";
import { formatTable } from "./layout.ts";

/** A program with the system that it is for. */
export interface SourceContext {
  readonly system: System;
  readonly opened: OpenedProgram;
}

const LONGEST_QUOTE = 60;

/** `file:line` and that line's code, where the word at an address has a line. */
export function sourceOf(
  { system, opened: { program } }: SourceContext,
  address: number,
): { place: string; code: string } | undefined {
  const found = program && sourceLineAt(system.cpu, program, address);
  if (!found) return undefined;
  const { file, line, text, comment } = found;
  const code = text.slice(0, comment ? text.lastIndexOf(comment) : undefined);
  const short = code.trim().replace(/\s+/g, " ").slice(0, LONGEST_QUOTE);
  return { place: `${file}:${line}`, code: printable(short) };
}

/** An indented line for each instruction: its address, its text, and its place and code in the source. */
export function instructionLines(
  context: SourceContext,
  instructions: readonly Disassembly[],
): string[] {
  return formatTable(
    instructions.map(({ address, text }) => {
      const { place = "", code = "" } = sourceOf(context, address) ?? {};
      return ["", hexWord(address), text, place, code];
    }),
  );
}
