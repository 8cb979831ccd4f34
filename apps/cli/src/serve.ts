import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { UserError } from "./errors.ts";
import { staticSite } from "./static-site.ts";

const LOOPBACK = "127.0.0.1";
const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ["open"],
  // Given a query, `explorer` opens a folder, and `start` takes each & for the end of a command.
  win32: ["rundll32", "url.dll,FileProtocolHandler"],
};

function openBrowser(url: string): void {
  const [command, ...args] = OPENERS[process.platform] ?? ["xdg-open"];
  const opener = spawn(command, [...args, url], {
    stdio: "ignore",
    detached: true,
  });
  opener.on("error", () =>
    process.stderr.write("No browser could be started: open that address yourself.\n"),
  );
  opener.unref();
}

function explainListenError({ code, message }: NodeJS.ErrnoException, port: number): UserError {
  const cause =
    { EADDRINUSE: "is already in use", EACCES: "is not open to this user" }[code ?? ""] ??
    `cannot be used (${message})`;
  return new UserError(
    `Port ${port} ${cause}. Choose another with --port N, or any free one with --port 0 (after npm start: npm start -- --port 0).`,
  );
}

/** Serves the built web app on loopback, and prints its address. */
export async function serveWebApp(options: {
  port: number;
  open: boolean;
  query: string;
  extraFiles: ReadonlyMap<string, string>;
}): Promise<void> {
  const folder = fileURLToPath(new URL("./web/", import.meta.url));
  const server = createServer(staticSite(folder, options.extraFiles));
  try {
    await once(server.listen(options.port, LOOPBACK), "listening");
  } catch (error) {
    throw explainListenError(error as NodeJS.ErrnoException, options.port);
  }
  const site = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  const url = options.query ? `${site}?${options.query}` : site;
  process.stdout.write(`${url}\n`);
  process.stderr.write(
    "Piano Pong is at that address, the workbench at /workbench/, and the FSS panel at /fss/. Ctrl-C stops the server.\n",
  );
  if (options.open) openBrowser(url);
}
