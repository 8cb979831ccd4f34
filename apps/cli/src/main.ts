import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addCatalogueCommands } from "./commands/catalogue.ts";
import { addCheckCommands } from "./commands/checks.ts";
import { addFileCommands } from "./commands/files.ts";
import { addPlayCommand } from "./commands/play.ts";
import { addRunCommand } from "./commands/run.ts";
import { EXIT_UNUSABLE, UserError } from "./errors.ts";
import { ClosedPipe, say, standardOutput } from "./io/output.ts";

const program = new Command("scrapyard")
  .description("Eight student-designed 16-bit CPUs, and Piano Pong running on one of them")
  .version(manifest.version)
  .configureOutput({
    writeOut: (text) => {
      standardOutput.write(text);
      standardOutput.flush();
    },
    writeErr: (text) => say(text.trimEnd()),
  })
  .exitOverride();
addPlayCommand(program);
addRunCommand(program);
addFileCommands(program);
addCheckCommands(program);
addCatalogueCommands(program);

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_UNUSABLE;
  } else if (error instanceof UserError) {
    say(error.message);
    process.exitCode = error.exitCode;
  } else if (!(error instanceof ClosedPipe)) {
    throw error;
  }
}

program
  .parseAsync()
  .then(() => standardOutput.flush())
  .catch(fail);
