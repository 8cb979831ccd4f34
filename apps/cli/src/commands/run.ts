import { IMAGE_FORMATS } from "@scrapyard/memory-image";
import { type Command, Option } from "commander";
import { entryOption, INPUT_FORMATS, programCommand } from "../file-options.ts";
import { collect, duration, engineOption, wholeNumber } from "../options.ts";
import { DEFAULT_LIMIT, RECORDING_LIMIT } from "../run/flags.ts";

export function addRunCommand(program: Command): void {
  programCommand(program, "run", "run assembly, Cb or a memory image")
    .addOption(entryOption())
    .addOption(engineOption())
    .option("--set <name=value>", "set a register, flag or input first; may be repeated", collect)
    .option(
      "--set-memory <address=words>",
      "put words, with commas between, at an address or label first; may be repeated",
      collect,
    )
    .option(
      "--load <[address=]file>",
      "put a memory image into memory first; may be repeated",
      collect,
    )
    .addOption(
      new Option(
        "--load-format <format>",
        "what those images are, where that is not recognised",
      ).choices(INPUT_FORMATS),
    )
    .option(
      "--until <address-or-label>",
      "stop before the instruction there; may be repeated",
      collect,
    )
    .option(
      "--max-instructions <count>",
      `stop after this many, and run on outside the program (default: ${DEFAULT_LIMIT}, or ${RECORDING_LIMIT} with --trace or --vcd)`,
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
    )
    .option(
      "--seconds <seconds>",
      "stop after this much emulated time, in place of the default limit",
      duration,
    )
    .option("--json", "print the result as JSON, and a trace as JSON Lines")
    .option("--trace", "print a line for each instruction")
    .option("--vcd <file>", "write every clock as a waveform; uses the cycle engine")
    .option("--dump", "print the memory that is not zero at the end")
    .option(
      "--dump-range <first-last>",
      "print the memory at these addresses; may be repeated",
      collect,
    )
    .option("--dump-file <file>", "write all memory, or the ranges, as an image at the end")
    .addOption(
      new Option(
        "--dump-format <format>",
        "of that image (default: by its extension, or memh)",
      ).choices(IMAGE_FORMATS),
    )
    .option("--board", "run on the team's board, and show its devices")
    .option("--on <board>", "the same, on a board by name, such as fss; scrapyard isas lists them")
    .option(
      "--control <id=value>",
      "work a button or switch of the board first; may be repeated",
      collect,
    )
    .option(
      "--at <ms:id=value>",
      "work a control of the board at that emulated time; may be repeated",
      collect,
    )
    .option("--kernel", "boot the CPU's kernel before the program, on the board")
    .option("--print-assembly", "print the assembly that the compiler makes, and do not run it")
    .action(async (file, flags) => (await import("../actions/run.ts")).runFile(file, flags));
}
