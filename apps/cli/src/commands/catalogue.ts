import type { Command } from "commander";
import { parseNumber } from "../options.ts";

/** Adds `isas` and `compare`. */
export function addCatalogueCommands(program: Command): void {
  program
    .command("isas")
    .description("list the CPUs and their examples")
    .option("--example <id/file>", "print an example's source, such as scrap/relprime.asm")
    .option("--json", "print the list as JSON")
    .action(async (flags) => (await import("../actions/isas.ts")).listIsas(flags));

  program
    .command("compare")
    .description("run relPrime(n) on every CPU, and compare the cost")
    .option(
      "-n, --n <number>",
      "the n of relPrime (default: 5040)",
      (text) => parseNumber(text) ?? Number.NaN,
    )
    .option("--json", "print the table as JSON")
    .action(async (flags) => (await import("../actions/compare.ts")).compareCpus(flags));
}
