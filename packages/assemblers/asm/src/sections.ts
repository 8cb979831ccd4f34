import type { Cpu } from "@scrapyard/cpu";
import type { Assembly } from "./assembly.ts";
import type { Pseudo } from "./instructions.ts";
import { expectOperands, type Statement } from "./statement.ts";

const DATA_DIRECTIVE = /^\.(word|ascii|space)$/i;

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
  if (!DATA_DIRECTIVE.test(mnemonic.text) || canReadCode(cpu)) return;
  diagnostics.warn(
    mnemonic,
    "this goes into instruction memory, which no load reads; write .data above it",
  );
}

/** Warns of variables above the code, where they would be the first instructions to run. */
export function checkDataAtStart(assembly: Assembly): void {
  const { cpu, fragments, entry, chosenEntry, symbols, diagnostics } = assembly;
  if (chosenEntry || cpu.memory.data || diagnostics.failed) return;
  const start = entry ? fragments.indexOf(entry) : 0;
  const code = fragments.findIndex(
    ({ size, token }, index) => index >= start && size > 0 && !DATA_DIRECTIVE.test(token.text),
  );
  const above = fragments.slice(start, Math.max(start, code));
  // Zeros mostly do nothing, and a word without a label is more likely an instruction.
  const variable = above.find(({ token }, index) => {
    const label = above[index - 1];
    return (
      /^\.(word|ascii)$/i.test(token.text) && label && symbols.find(label.token.text) === label
    );
  });
  if (!variable) return;
  diagnostics.warn(
    variable.token,
    "this data lies above the code, so it runs as instructions; put it after the code, or name the start with .entry",
  );
}
