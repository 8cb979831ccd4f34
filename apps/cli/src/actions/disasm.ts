import { hexWord } from "@scrapyard/core-bus";
import { disassembleProgram } from "@scrapyard/machines";
import type { ProgramFlags } from "../file-options.ts";
import { say } from "../io/output.ts";
import { writeOutput } from "../io/output-file.ts";
import { protectInputs } from "../io/protect-inputs.ts";
import { counted } from "../layout.ts";
import { openProgramFile, sayEntryNotes } from "../open-program.ts";
import { resolveIsa } from "../resolve-isa.ts";

export async function disassembleFile(
  path: string,
  flags: ProgramFlags & { output: string },
): Promise<void> {
  const system = await resolveIsa(flags.isa);
  const opened = await openProgramFile(system, path, flags);
  protectInputs(path, opened, flags.isa, [flags.output]);
  sayEntryNotes(opened);
  const { source, origin, lostPresets } = disassembleProgram(system, opened.loadable);
  writeOutput(flags.output, source);
  if (origin !== undefined) {
    say(
      `note: the words do not lie at the usual origin; assemble them with --origin 0x${hexWord(origin)}`,
    );
  }
  if (lostPresets > 0) {
    say(
      `warning: ${counted(lostPresets, "word")} outside the program can only be shown as comments`,
    );
  }
}
