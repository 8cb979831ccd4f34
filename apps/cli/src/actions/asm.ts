import { resolve } from "node:path";
import type { Program } from "@scrapyard/asm";
import { hexWord } from "@scrapyard/core-bus";
import type { Loadable } from "@scrapyard/cpu";
import {
  type Omissions,
  type OutputFormat,
  type System,
  writeDataImage,
  writeProgram,
} from "@scrapyard/machines";
import { refusing, UserError } from "../errors.ts";
import type { OutputFlags, ProgramFlags } from "../file-options.ts";
import { aboutFile } from "../io/input.ts";
import { say } from "../io/output.ts";
import { writeOutput } from "../io/output-file.ts";
import { protectInputs } from "../io/protect-inputs.ts";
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

interface AsmFlags extends ProgramFlags, OutputFlags<OutputFormat> {
  readonly kernel?: boolean;
  readonly dataOutput?: string;
}

function checkDataOutput({ cpu }: System, { dataOutput, output }: AsmFlags): void {
  if (dataOutput === undefined) return;
  if (!cpu.memory.data)
    throw new UserError(`--data-output: ${cpu.name} has no separate data memory`);
  if (resolve(dataOutput) === resolve(output)) {
    throw new UserError(
      `--data-output ${dataOutput}: the instructions go there; name another file`,
    );
  }
}

function writeData(system: System, program: Program, flags: AsmFlags): void {
  const { dataOutput, format, fill, byteOrder, depth } = flags;
  if (dataOutput !== undefined) {
    // One depth cannot suit two memories, so this one is padded to its own.
    const options = { fill, byteOrder, depth: depth && system.cpu.memory.data?.words };
    writeOutput(
      dataOutput,
      writeDataImage(system, program, format === "listing" ? "memh" : format, options),
    );
  } else if (format !== "listing" && [...(program.data?.values() ?? [])].some(Boolean)) {
    say(
      "warning: this image has only the instructions; --data-output <file> writes what .data holds",
    );
  }
}

export async function assembleFile(path: string, flags: AsmFlags): Promise<void> {
  const { format, output, dataOutput } = flags;
  const system = await resolveIsa(flags.isa);
  checkDataOutput(system, flags);
  // The program loader also takes a program that is assembled already.
  const options = { ...flags, expectSource: !flags.kernel };
  const opened = await openProgramFile(system, path, options);
  const { name, loadable, program: assembled } = opened;
  const program = assembled ?? (flags.kernel ? withoutSource(loadable) : undefined);
  if (!program) {
    throw new UserError(
      `${name}: this is a memory image, which scrapyard convert rewrites; if it is source, give --from assembly`,
    );
  }
  protectInputs(path, opened, flags.isa, [output, dataOutput]);
  const whole = flags.kernel
    ? refusing("--kernel", () => requireKernel(system).addTo(program))
    : program;
  try {
    const { bytes, omissions } = writeProgram(system, whole, format, { ...flags, file: output });
    writeOutput(output, bytes);
    explainOmissions(omissions, format);
    writeData(system, program, flags);
  } catch (error) {
    throw aboutFile(name, error);
  }
}
