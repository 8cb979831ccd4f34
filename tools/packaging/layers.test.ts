import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { libraryFolders, ROOT, readManifest } from "../build/workspace.ts";

// Imports point up this list or along a row. knip sees to it that every import is a dependency.
const ROWS = ["parts", "peripherals", "formats", "cores", "assemblers", "systems"];

const libraries = new Map(libraryFolders().map((folder) => [readManifest(folder).name, folder]));
const rowOf = (name) => ROWS.indexOf(basename(dirname(libraries.get(name))));
const isaOf = (name) => /^@scrapyard\/(?:cpu|asm)-(.+)$/.exec(name)?.[1];
const ISAS = [...new Set([...libraries.keys()].map(isaOf).filter(Boolean))];

function installedWith(name) {
  const direct = libraries.has(name)
    ? Object.keys(readManifest(libraries.get(name)).dependencies ?? {})
    : [];
  return direct.flatMap((dependency) => [dependency, ...installedWith(dependency)]);
}

function sourcesOf(folder) {
  return readdirSync(join(folder, "src"), { recursive: true })
    .filter((file) => /\.tsx?$/.test(file) && !/\.(test|generated)\.ts$/.test(file))
    .map((file) => ({ file, text: readFileSync(join(folder, "src", file), "utf8") }));
}

describe.each([...libraries])("%s", (name, folder) => {
  test("depends only on its own row and those above, and on no other CPU", () => {
    expect(rowOf(name)).toBeGreaterThanOrEqual(0);
    const siblings = installedWith(name).filter((dependency) =>
      dependency.startsWith("@scrapyard/"),
    );
    expect(
      siblings.filter((sibling) => !libraries.has(sibling) || rowOf(sibling) > rowOf(name)),
    ).toEqual([]);
    const isShared = ["@scrapyard/cpu", "@scrapyard/asm"].includes(name);
    if (isShared || isaOf(name))
      expect(
        siblings.filter((sibling) => isaOf(sibling) && isaOf(sibling) !== isaOf(name)),
      ).toEqual([]);
  });

  test("reaches other packages only by their names, and nothing of Node's", () => {
    for (const { file, text } of sourcesOf(folder)) {
      for (const [, specifier] of text.matchAll(/(?:from |import\()"([^"]+)"/g)) {
        expect(specifier, file).not.toMatch(/^node:/);
        if (specifier.startsWith("."))
          expect(join(folder, "src", dirname(file), specifier)).toContain(join(folder, "src"));
      }
    }
  });
});

test("a part or a device installs nothing but parts", () => {
  const small = [...libraries.keys()].filter((name) => rowOf(name) <= ROWS.indexOf("peripherals"));
  expect(
    small.flatMap(installedWith).filter((name) => !libraries.has(name) || rowOf(name) > 0),
  ).toEqual([]);
});

test("the apps compare nothing with an ISA's name", () => {
  const branch = new RegExp(`(?:[=!]==|case) "(?:${ISAS.join("|")})"`);
  const sources = ["web", "cli"].flatMap((app) => sourcesOf(join(ROOT, "apps", app)));
  expect(sources.filter(({ text }) => branch.test(text)).map(({ file }) => file)).toEqual([]);
});
