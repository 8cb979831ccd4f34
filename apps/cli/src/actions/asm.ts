import type { Program } from "@scrapyard/asm";
import { hexWord } from "@scrapyard/core-bus";
import type { Loadable } from "@scrapyard/cpu";
import { type Omissions, type OutputFormat, writeProgram } from "@scrapyard/machines";
import { refusing, UserError } from "../errors.ts";
import type { OutputFlags, ProgramFlags } from "../file-options.ts";
import { aboutFile } from "../io/input.ts";
import { say } from "../io/output.ts";
import { refuseToOverwrite, writeOutput } from "../io/output-file.ts";
import { openProgramFile } from "../open-program.ts";
import { requireKernel, resolveIsa } from "../resolve-isa.ts";

function explainOmissions({ from, origin, entry, presets }: Omissions, format: OutputFormat): void {
  const flags = [
    from && `--from ${from}`,
    origin !== undefined && `--origin 0x${hexWord(origin)}`,
    entry !== undefined && `--entry 0x${hexWord(entry)}`,
  ].filter(Boolean);
  if (flags.length > 0) {
    say(
      `note: this ${format} file does not say all that scrapyard run needs; run it with ${flags.join(" ")}`,
    );
  }
  if (presets) {
    say(
      `warning: ${format} has no room for the words outside the program, such as presets or a kernel; --format coe keeps them`,
    );
  }
}

function withoutSource(image: Loadable): Program {
  const { origin, entry = origin, words } = image;
  const nothing = new Map<string, number>();
  return {
    ...image,
    entry,
    words: Array.from(words),
    symbols: nothing,
    constants: nothing,
    lines: [],
  };
}

export async function assembleFile(
  path: string,
  flags: ProgramFlags & OutputFlags<OutputFormat> & { kernel?: boolean },
): Promise<void> {
  const { format, output } = flags;
  const system = await resolveIsa(flags.isa);
  // The program loader also takes a program that is assembled already.
  const options = { ...flags, expectSource: !flags.kernel };
  const { name, loadable, program: assembled } = await openProgramFile(system, path, options);
  const program = assembled ?? (flags.kernel ? withoutSource(loadable) : undefined);
  if (!program) {
    throw new UserError(
      `${name}: this is a memory image, which scrapyard convert rewrites; if it is source, give --from assembly`,
    );
  }
  for (const file of new Set([path, ...program.lines.map((line) => line.file ?? path)]))
    refuseToOverwrite(file, output);
  const whole = flags.kernel
    ? refusing("--kernel", () => requireKernel(system).addTo(program))
    : program;
  try {
    const { bytes, omissions } = writeProgram(system, whole, format, { ...flags, file: output });
    writeOutput(output, bytes);
    explainOmissions(omissions, format);
  } catch (error) {
    throw aboutFile(name, error);
  }
}
