import type { Command } from "commander";
import { entryOption, programCommand } from "../file-options.ts";
import { collect, engineOption, wholeNumber } from "../options.ts";
import { DEFAULT_LIMIT, RECORDING_LIMIT } from "../run/flags.ts";

export function addRunCommand(program: Command): void {
  programCommand(program, "run", "run assembly, Cb or a memory image")
    .addOption(entryOption())
    .addOption(engineOption())
    .option("--set <name=value>", "set a register, flag or input first; may be repeated", collect)
    .option(
      "--max-instructions <count>",
      `stop after this many (default: ${DEFAULT_LIMIT}, or ${RECORDING_LIMIT} with --trace or --vcd)`,
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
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
    .option("--board", "run on the team's board, and show its devices")
    .option(
      "--control <id=value>",
      "work a button or switch of the board first; may be repeated",
      collect,
    )
    .option("--kernel", "boot the CPU's kernel before the program, on the board")
    .option("--print-assembly", "print the assembly that the compiler makes, and do not run it")
    .action(async (file, flags) => (await import("../actions/run.ts")).runFile(file, flags));
}
