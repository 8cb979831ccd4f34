// `pnpm run release:version`: turns the pending changesets into versions and changelogs,
// and keeps the API reports, which later versions must honour.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { inScratchFolder, run } from "../build/shell.ts";
import { NEWEST_RELEASED_API, ROOT } from "../build/workspace.ts";

const COMMAND = "@scrapyard/cli";

interface Release {
  readonly name: string;
  readonly type: string;
  readonly newVersion: string;
}

function changeset(...args: string[]): void {
  run("pnpm", ["exec", "changeset", ...args], { cwd: ROOT });
}

function plannedReleases(): Promise<Release[]> {
  return inScratchFolder((scratch) => {
    const plan = join(scratch, "plan.json");
    changeset("status", "--output", relative(ROOT, plan));
    const { releases }: { releases: Release[] } = JSON.parse(readFileSync(plan, "utf8"));
    return releases.filter(({ type }) => type !== "none");
  });
}

// The command is a bundle with a copy of every library inside. Changesets sees only development
// dependencies there, and would leave the command's users without the libraries' fixes.
const bundled = (await plannedReleases()).filter(({ name }) => name !== COMMAND);
if (bundled.length > 0) {
  const list = bundled.map(({ name, newVersion }) => `${name} ${newVersion}`).join(", ");
  writeFileSync(
    join(ROOT, ".changeset", "bundled-libraries.md"),
    `---\n"${COMMAND}": patch\n---\n\nIncludes ${list}.\n`,
  );
}
changeset("version");
cpSync(join(ROOT, "api"), NEWEST_RELEASED_API, { recursive: true });
run("pnpm", ["install", "--lockfile-only", "--no-frozen-lockfile"], { cwd: ROOT });
