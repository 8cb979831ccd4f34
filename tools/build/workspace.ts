import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../", import.meta.url));

function subfolders(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => join(folder, entry.name));
}

/** The folder of every library under `packages/`. */
export function libraryFolders(): string[] {
  return subfolders(join(ROOT, "packages"))
    .flatMap(subfolders)
    .filter((folder) => existsSync(join(folder, "package.json")));
}
