import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { inScratchFolder, run } from "../build/shell.ts";
import { libraryFolders, ROOT, readManifest } from "../build/workspace.ts";
import { checkReadme, checkTutorials, examplesOf, packagesToInstall } from "./markdown-examples.ts";

const libraries = new Map(libraryFolders().map((folder) => [readManifest(folder).name, folder]));

/** A project outside the workspace that can import just these built packages. */
function inProject(names, work) {
  return inScratchFolder((project) => {
    mkdirSync(join(project, "node_modules", "@scrapyard"), { recursive: true });
    for (const name of names)
      symlinkSync(libraries.get(name), join(project, "node_modules", name), "junction");
    work(project);
  });
}

test.each(libraryFolders().map((folder) => [basename(folder), folder]))(
  "the README example of %s prints what it says",
  (name, folder) => {
    const installed = packagesToInstall(folder);
    expect(installed).toContain(`@scrapyard/${name}`);
    return inProject(installed, (project) => checkReadme(folder, project));
  },
);

test("every README example compiles as strict TypeScript", () =>
  inProject([...libraries.keys()], (project) => {
    for (const folder of libraries.values()) {
      for (const [index, { text }] of examplesOf(folder).entries())
        writeFileSync(join(project, `${basename(folder)}-${index + 1}.mts`), text);
    }
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: "nodenext",
      target: "es2022",
      types: ["node"],
      typeRoots: [join(ROOT, "node_modules/@types")],
    };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    expect(run(join(ROOT, "node_modules/.bin/tsc"), [], { cwd: project })).toBe("");
  }));

test("the tutorials' commands print what they say", () => {
  const parts = ["cpu", "alu", "memory", "fsm-control"].map((name) => `@scrapyard/${name}`);
  return inProject(parts, (project) =>
    checkTutorials(project, join(ROOT, "apps/cli/bin/scrapyard.js")),
  );
});
