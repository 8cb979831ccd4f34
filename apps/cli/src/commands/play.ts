import { type Command, InvalidArgumentError } from "commander";

const DEFAULT_PORT = 3710;
const HIGHEST_PORT = 65535;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw new InvalidArgumentError(`A port is 0 to ${HIGHEST_PORT}.`);
}

export function addPlayCommand(program: Command): void {
  program
    .command("play")
    .description("serve Piano Pong and the workbench on this machine")
    .option("--port <number>", "the port to listen on; 0 picks a free one", parsePort, DEFAULT_PORT)
    .option("--no-open", "do not open a browser")
    .action(async (options: { port: number; open: boolean }) => {
      const { serveWebApp } = await import("../serve.ts");
      await serveWebApp(options);
    });
}
