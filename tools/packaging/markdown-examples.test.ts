import { mkdirSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { inScratchFolder } from "../build/shell.ts";
import { libraryFolders, ROOT, readManifest } from "../build/workspace.ts";
import { checkReadme, checkTutorials, packagesToInstall } from "./markdown-examples.ts";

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

test("the tutorials' commands print what they say", () => {
  const parts = ["cpu", "alu", "memory", "fsm-control"].map((name) => `@scrapyard/${name}`);
  return inProject(parts, (project) =>
    checkTutorials(project, join(ROOT, "apps/cli/bin/scrapyard.js")),
  );
});
