import type { Cpu } from "@scrapyard/cpu";
import type { Assembly } from "./assembly.ts";
import type { Pseudo } from "./instructions.ts";
import { expectOperands, type Statement } from "./statement.ts";

function sectionDirective(name: string, isInData: boolean, help: string): Pseudo {
  return {
    name,
    usage: name,
    help,
    assemble(assembly, statement) {
      assembly.isInData = isInData;
      expectOperands(statement, 0, name);
    },
  };
}

/** The directives of a CPU that has a separate data memory. */
export const SECTION_DIRECTIVES: readonly Pseudo[] = [
  sectionDirective(".data", true, "The words and labels below go into data memory"),
  sectionDirective(".text", false, "The lines below go into instruction memory again"),
];

function canReadCode({ instructions }: Cpu): boolean {
  const texts = [instructions.sharedMeaning, ...instructions.rows.map(({ meaning }) => meaning)];
  return /\bCODE\b/.test(texts.join());
}

/** Warns of a variable among the instructions, where no load could find it. */
export function checkDataInCode(
  assembly: Assembly,
  { mnemonic }: Statement,
  hasLabel: boolean,
): void {
  const { cpu, isInData, diagnostics } = assembly;
  if (!cpu.memory.data || isInData || !hasLabel) return;
  if (!/^\.(word|ascii|space)$/i.test(mnemonic.text) || canReadCode(cpu)) return;
  diagnostics.warn(
    mnemonic,
    "this goes into instruction memory, which no load reads; write .data above it",
  );
}
