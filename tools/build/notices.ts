import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { readManifest } from "./workspace.ts";

const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
const RULE = `\n\n${"-".repeat(80)}\n\n`;

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} is bundled, but states no licence`);
    const by = author ? `By ${author.name ?? author}. ` : "";
    texts.push(`${by}The package names its licence, but includes no text of it.`);
  }
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}

/** A package may come with its dependencies bundled inside it, where the build cannot see them. */
function withDependencies(folders: ReadonlySet<string>): Set<string> {
  const all = new Set(folders);
  for (const folder of all) {
    const { name, dependencies = {} } = readManifest(folder);
    const modules = folder.slice(0, -name.length);
    for (const dependency of Object.keys(dependencies)) {
      const path = join(modules, dependency);
      if (existsSync(path)) all.add(realpathSync(path).replaceAll("\\", "/"));
    }
  }
  return all;
}

/**
 * Gathers the licences of all bundled packages into one file. Vite's own `build.license` misses
 * workers, which are separate builds: give each of those a `collect()`, and the main build `write`.
 */
export function licenceNotices(preface: string): { collect(): Plugin; write: Plugin } {
  const folders = new Set<string>();
  const collect = (): Plugin => ({
    name: "collect-licences",
    renderChunk(_code, { moduleIds }) {
      for (const id of moduleIds) {
        const folder = PACKAGE_FOLDER.exec(id.replaceAll("\\", "/"))?.[0];
        if (folder && existsSync(folder)) folders.add(folder);
      }
    },
  });
  const write: Plugin = {
    ...collect(),
    name: "write-licences",
    generateBundle() {
      const notices = [...withDependencies(folders)].map(noticeOf).sort();
      const source = `${[preface, ...notices].join(RULE)}\n`;
      this.emitFile({ type: "asset", fileName: NOTICES_FILE, source });
    },
  };
  return { collect, write };
}
