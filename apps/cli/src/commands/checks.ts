import { type Command, Option } from "commander";
import { entryOption, programCommand } from "../file-options.ts";
import { collect, engineOption, wholeNumber } from "../options.ts";

const collectNames = (list: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...list.split(/[\s,]+/).filter(Boolean),
];

/** Adds `test`, `verify` and `random`. */
export function addCheckCommands(program: Command): void {
  program
    .command("test")
    .description("run case files, or grade programs by them")
    .argument("<cases...>", "JSON Lines, one case a line; - is standard input")
    .option("--isa <id>", "run only this CPU's cases; ./my-cpu.yaml loads one of your own")
    .option(
      "--program <file...>",
      "run the cases on each of these: assembly, Cb, an image, or a folder of them",
    )
    .option("--kernel", "boot the CPU's kernel before each program")
    .addOption(
      new Option("--format <format>", "how to write the programs' grades (default: table)")
        .choices(["table", "csv", "junit", "json"])
        .conflicts("json"),
    )
    .option("-o, --output <file>", "where to write the grades; the table is then printed too")
    .addOption(engineOption())
    .option("--json", "print a line of JSON for each case, or for each program")
    .action(async (files, flags) =>
      flags.program
        ? (await import("../actions/grade.ts")).gradeFiles(files, flags)
        : (await import("../actions/test.ts")).testFiles(files, flags),
    );

  programCommand(program, "verify", "check a test bench's log against the emulator")
    .requiredOption(
      "--log <file>",
      "lines with pc=HEX, NAME=HEX, mem[HEX]=HEX; - is standard input",
    )
    .addOption(entryOption())
    .option("--set <name=value>", "set a register, flag or input first; may be repeated", collect)
    .option("--set-memory <address=words>", "put words into memory first, as run does", collect)
    .option("--load <[address=]file>", "put a memory image into memory first, as run does", collect)
    .option("--ignore <names>", "names in the log to pass over, with commas between", collectNames)
    .option("--ignore-after-halt", "read no further than the program's halt")
    .option(
      "--max-instructions <count>",
      "pass once this many instructions have agreed",
      wholeNumber(1, Number.MAX_SAFE_INTEGER),
    )
    .option("--json", "print the verdict as JSON")
    .action(async (file, flags) => (await import("../actions/verify.ts")).verifyFile(file, flags));

  program
    .command("random")
    .description("print a random program that halts, to try a CPU with")
    .option("--isa <id>", "the CPU (required): one that scrapyard isas lists, or ./my-cpu.yaml")
    .option(
      "--seed <number>",
      "the same seed gives the same program (default: a new one)",
      wholeNumber(0, 0xffff_ffff),
    )
    .option("--without <mnemonics>", "instructions to leave out, with commas between", collectNames)
    .option("-o, --output <file>", "where to write; - is standard output", "-")
    .action(async (flags) => (await import("../actions/random.ts")).printRandomProgram(flags));
}
