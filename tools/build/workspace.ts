import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../../", import.meta.url));

/** What version 1.0.0 wrote or shipped. */
export const RELEASED: string = join(ROOT, "fixtures", "1.0.0");

/** The API reports of the newest release after 1.0.0, once `release:version` has made one. */
export const NEWEST_RELEASED_API: string = join(ROOT, "fixtures", "newest", "api");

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

/** The parts of a package.json that our tools read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** The folder of every package that is published: the libraries and the command. */
export function publishedFolders(): string[] {
  return [...libraryFolders(), join(ROOT, "apps", "cli")];
}
