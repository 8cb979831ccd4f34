import { hexWord } from "@scrapyard/core-bus";
import { disassembleProgram } from "@scrapyard/machines";
import type { ProgramFlags } from "../file-options.ts";
import { say } from "../io/output.ts";
import { refuseToOverwrite, writeOutput } from "../io/output-file.ts";
import { counted } from "../layout.ts";
import { openProgramFile, sayEntryNotes } from "../open-program.ts";
import { resolveIsa } from "../resolve-isa.ts";

export async function disassembleFile(
  path: string,
  flags: ProgramFlags & { output: string },
): Promise<void> {
  const system = await resolveIsa(flags.isa);
  refuseToOverwrite(path, flags.output);
  const opened = await openProgramFile(system, path, flags);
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
