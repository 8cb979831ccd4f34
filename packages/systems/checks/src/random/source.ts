import { hexWord } from "@scrapyard/core-bus";
import { type Cpu, type Disassembly, disassembleAt } from "@scrapyard/cpu";
import type { System } from "@scrapyard/system";
import type { Draft, Encoded } from "./draft.ts";

const COMMENT_COLUMN = 28;

function textOf(cpu: Cpu, { row, words }: Encoded, address: number): Disassembly {
  const readMemory = (at: number): number => (at === address ? words[0] : (words[1] ?? 0));
  return disassembleAt({ cpu, readMemory }, address, row);
}

/** Whether an instruction's text gives just its words, with no warning, and they run as that text says. */
export function assemblesAsMeant(
  { cpu, assembler }: System,
  encoded: Encoded,
  address: number,
): boolean {
  const { text, exact } = textOf(cpu, encoded, address);
  if (!exact || cpu.instructions.decode(encoded.words[0])?.bits.size !== encoded.words.length) {
    return false;
  }
  const { program, diagnostics } = assembler.assemble(text, { origin: address });
  return diagnostics.length === 0 && program?.words.join() === encoded.words.join();
}

/**
 * A draft as source. The first word of each gap gets a `decoy`, an instruction that never runs, so
 * that a pipeline which fails to drop it shows.
 */
export function sourceOf(
  system: System,
  draft: Draft,
  decoy: (address: number) => Encoded | undefined,
): string {
  const { cpu, assembler } = system;
  const hasSpace = assembler.keywords.some(({ name }) => name === ".space");
  const lines: string[] = [];
  let reached = 0;
  const addLine = (code: string, words: number, note: string): void => {
    const comment = `${cpu.notation.comment} ${hexWord(draft.addressOf(reached))}: ${note}`;
    lines.push(`${code.padEnd(COMMENT_COLUMN)} ${comment}\n`);
    reached += words;
  };
  const addInstruction = (encoded: Encoded, note = ""): void => {
    const { text, words } = textOf(cpu, encoded, draft.addressOf(reached));
    addLine(text, words.length, words.map(hexWord).join(" ") + note);
  };
  for (const placed of draft.placed.toSorted((a, b) => a.offset - b.offset)) {
    const filler =
      placed.offset > reached && draft.isFree(reached) && decoy(draft.addressOf(reached));
    if (filler) addInstruction(filler, ", never runs");
    while (reached < placed.offset) {
      const gap = hasSpace ? placed.offset - reached : 1;
      addLine(hasSpace ? `.space ${gap}` : `${cpu.notation.data} 0`.trim(), gap, "never runs");
    }
    addInstruction(placed);
  }
  return lines.join("");
}
