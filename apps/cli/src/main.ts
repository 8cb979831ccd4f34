import { Command, CommanderError } from "commander";
import { addPlayCommand } from "./commands/play.ts";
import { EXIT_UNUSABLE, UserError } from "./errors.ts";
import { ClosedPipe, say, standardOutput } from "./io/output.ts";

const program = new Command("scrapyard")
  .description("Eight student-designed 16-bit CPUs, and Piano Pong running on one of them")
  .exitOverride();
addPlayCommand(program);

try {
  await program.parseAsync();
  standardOutput.flush();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_UNUSABLE;
  } else if (error instanceof UserError) {
    say(error.message);
    process.exitCode = error.exitCode;
  } else if (!(error instanceof ClosedPipe)) {
    throw error;
  }
}
