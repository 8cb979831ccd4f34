import type { SpawnSyncOptions } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import spawn from "cross-spawn";

/**
 * Runs a command and returns its output. Throws with all it printed if it fails.
 * On Windows, npm and pnpm are batch files, which Node's own `spawn` does not start.
 */
export function run(
  command: string,
  args: readonly string[],
  options: SpawnSyncOptions = {},
): string {
  const { status, stdout, stderr, error } = spawn.sync(command, args, {
    maxBuffer: 1 << 28,
    ...options,
    encoding: "utf8",
  });
  if (status !== 0)
    throw new Error(
      `${command} ${args.join(" ")} failed:\n${error ?? ""}${stdout ?? ""}${stderr ?? ""}`,
    );
  return stdout;
}

/** Does some work in a new folder outside the checkout, and removes the folder afterwards. */
export async function inScratchFolder<Result>(
  work: (folder: string) => Result | Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "scrapyard-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
