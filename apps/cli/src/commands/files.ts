import { IMAGE_FORMATS } from "@scrapyard/memory-image";
import type { Command } from "commander";
import {
  addOutputOptions,
  byteOrderOption,
  entryOption,
  fromOption,
  INPUT_FORMATS,
  programCommand,
} from "../file-options.ts";

/** Adds `asm`, `disasm` and `convert`. */
export function addFileCommands(program: Command): void {
  addOutputOptions(
    programCommand(program, "asm", "assemble a program to a memory image or a listing"),
    [...IMAGE_FORMATS, "listing"],
  )
    .option(
      "--data-output <file>",
      "where to write the data memory, for a CPU that has a separate one",
    )
    .option("--kernel", "put the CPU's kernel into the image too")
    .action(async (file, flags) => (await import("../actions/asm.ts")).assembleFile(file, flags));

  programCommand(program, "disasm", "print source that assembles to the same words")
    .addOption(entryOption())
    .option("-o, --output <file>", "where to write; - is standard output", "-")
    .action(async (file, flags) =>
      (await import("../actions/disasm.ts")).disassembleFile(file, flags),
    );

  const convert = program
    .command("convert")
    .description("rewrite a memory image in another format")
    .argument("<file>", "a memory image; - is standard input")
    .addOption(fromOption(INPUT_FORMATS))
    .addOption(byteOrderOption());
  addOutputOptions(convert, IMAGE_FORMATS).action(async (file, flags) =>
    (await import("../actions/convert.ts")).convertFile(file, flags),
  );
}
