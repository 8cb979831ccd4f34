import type { Command } from "commander";
import { engineOption } from "../options.ts";

export function addTestCommand(program: Command): void {
  program
    .command("test")
    .description("run case files")
    .argument("<file...>", "JSON Lines, one case a line; - is standard input")
    .option("--isa <id>", "run only this CPU's cases; ./my-cpu.js loads one of your own")
    .addOption(engineOption())
    .option("--json", "print a line of JSON for each case")
    .action(async (files, flags) => (await import("../actions/test.ts")).testFiles(files, flags));
}
