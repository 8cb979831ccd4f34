import { readdirSync } from "node:fs";
import { join } from "node:path";
import { run } from "../build/shell.ts";
import { ROOT } from "../build/workspace.ts";

/** Packs every published package into a folder, as a release would, and returns the tarballs. */
export function packAll(destination: string): string[] {
  const filters = ["--filter", "./packages/*/*", "--filter", "@scrapyard/cli"];
  run("pnpm", ["-r", ...filters, "pack", "--pack-destination", destination], { cwd: ROOT });
  return readdirSync(destination)
    .filter((name) => name.endsWith(".tgz"))
    .map((name) => join(destination, name));
}
