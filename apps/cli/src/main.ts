import { Command, CommanderError } from "commander";
import { addPlayCommand } from "./commands/play.ts";
import { EXIT_UNUSABLE, UserError } from "./errors.ts";

const program = new Command("scrapyard")
  .description("Eight student-designed 16-bit CPUs, and Piano Pong running on one of them")
  .exitOverride();
addPlayCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_UNUSABLE;
  } else if (error instanceof UserError) {
    process.stderr.write(`${error.message}\n`);
    process.exitCode = error.exitCode;
  } else {
    throw error;
  }
}
