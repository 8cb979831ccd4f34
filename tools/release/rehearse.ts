// Rehearses releases of the last commit, in a scratch clone, against a registry on loopback.
import { deepStrictEqual, equal } from "node:assert";
import { readdirSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { inScratchFolder, run } from "../build/shell.ts";
import { NEWEST_RELEASED_API, publishedFolders, ROOT, readManifest } from "../build/workspace.ts";
import { checkRun, installInto } from "../packaging/installed-command.ts";
import { checkReadme } from "../packaging/markdown-examples.ts";
import { type LocalRegistry, startLocalRegistry } from "./local-registry.ts";

const AUTHOR = ["-c", "user.name=rehearsal", "-c", "user.email=rehearsal@example.invalid"];

function versionsIn(clone: string): Map<string, string> {
  return new Map(
    publishedFolders().map((folder) => [
      basename(folder),
      readManifest(join(clone, relative(ROOT, folder))).version,
    ]),
  );
}

/** Versions and publishes what is pending, and returns the packages whose version has changed. */
function release(
  clone: string,
  registry: LocalRegistry,
  change?: { name: string; bump: string },
): string[] {
  const before = versionsIn(clone);
  if (change) {
    writeFileSync(
      join(clone, ".changeset", "rehearsal.md"),
      `---\n"@scrapyard/${change.name}": ${change.bump}\n---\n\nA rehearsal.\n`,
    );
  }
  run("pnpm", ["run", "release:version"], { cwd: clone });
  run("git", [...AUTHOR, "commit", "--all", "--allow-empty", "--message", "Version packages"], {
    cwd: clone,
  });
  run("pnpm", ["install"], { cwd: clone });
  run("pnpm", ["run", "release:publish"], { cwd: clone, env: registry.publishEnv });
  return [...versionsIn(clone)]
    .filter(([name, version]) => version !== before.get(name))
    .map(([name]) => name)
    .sort();
}

await inScratchFolder(async (scratch) => {
  const registry = await startLocalRegistry(join(scratch, "registry"));
  try {
    const clone = join(scratch, "clone");
    run("git", ["clone", ROOT, clone]);
    run("git", ["checkout", "-B", "main"], { cwd: clone });
    run("pnpm", ["install", "--frozen-lockfile"], { cwd: clone });
    release(clone, registry);
    const unreleased = [...versionsIn(clone)].filter(([, version]) => version.startsWith("0."));
    deepStrictEqual(unreleased, [], "a new package needs a major changeset");
    deepStrictEqual(
      readdirSync(join(clone, relative(ROOT, NEWEST_RELEASED_API))),
      readdirSync(join(clone, "api")),
    );
    console.log(`Published all ${publishedFolders().length} packages.`);

    deepStrictEqual(release(clone, registry, { name: "alu", bump: "patch" }), ["alu", "cli"]);
    console.log(
      "A patch to alu released alu, and the command, which bundles it. The CPUs' ranges cover it.",
    );
    deepStrictEqual(release(clone, registry, { name: "lcd", bump: "major" }), [
      "cli",
      "lcd",
      "machines",
    ]);
    console.log("A major change to lcd also released machines, whose range it had left.");

    const small = installInto(join(scratch, "small"), ["@scrapyard/alu"], registry.installEnv);
    equal(
      readManifest(join(small, "node_modules/@scrapyard/alu")).version,
      versionsIn(clone).get("alu"),
    );
    deepStrictEqual(readdirSync(join(small, "node_modules/@scrapyard")), ["alu", "core-bus"]);
    checkReadme(join(ROOT, "packages/parts/alu"), small);

    const whole = installInto(
      join(scratch, "whole"),
      ["@scrapyard/cli", "@scrapyard/machines"],
      registry.installEnv,
    );
    checkReadme(join(ROOT, "packages/systems/machines"), whole);
    checkRun(whole);
    console.log("Installed from the registry: alu alone, machines and the command all work.");
  } finally {
    registry.stop();
  }
});
