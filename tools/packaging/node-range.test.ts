import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { expect, test } from "vitest";
import { inScratchFolder } from "../build/shell.ts";
import { ROOT } from "../build/workspace.ts";

const read = (file) => readFileSync(join(ROOT, file), "utf8");
const RANGE = JSON.parse(read("package.json")).engines.node;

/** Runs the preflight as on some version of Node, in a checkout with these packages installed. */
function preflight(version, installed = []) {
  return inScratchFolder((cwd) => {
    copyFileSync(join(ROOT, "package.json"), join(cwd, "package.json"));
    for (const name of installed)
      mkdirSync(join(cwd, "node_modules/.pnpm", name), { recursive: true });
    const pretend = `data:text/javascript,Object.defineProperty(process.versions,"node",{value:"${version}"})`;
    const args = ["--import", pretend, join(ROOT, "tools/preflight.mjs")];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    return { status, stderr, isInstalled: existsSync(join(cwd, "node_modules")) };
  });
}

test("every package of the lockfile accepts every Node that we claim", () => {
  const ranges = Array.from(
    read("pnpm-lock.yaml").matchAll(/engines: \{node: '?([^',}]+)/g),
    ([, range]) => range,
  );
  expect(ranges.length).toBeGreaterThan(50);
  const accepts = (range) => RANGE.split(" || ").every((ours) => semver.subset(ours, range));
  expect(ranges.filter((range) => !accepts(range))).toEqual([]);
});

test.each(["18.20.8", "20.18.3", "20.19.0", "21.7.3", "22.11.0", "22.13.0", "23.11.0", "26.0.0"])(
  "the preflight judges Node %s as the range does",
  async (version) => {
    expect(await preflight(version)).toMatchObject(
      semver.satisfies(version, RANGE)
        ? { status: 0, stderr: "" }
        : { status: 1, stderr: expect.stringContaining(`Node ${version}. It needs`) },
    );
  },
);

test("an install that lacks the bundler's binary is cleared, and a whole one is kept", async () => {
  const binary = `@rolldown+binding-${process.platform}-${process.arch}@1.0.0`;
  expect((await preflight("24.0.0", ["vite@8.0.0"])).isInstalled).toBe(false);
  expect((await preflight("24.0.0", ["vite@8.0.0", binary])).isInstalled).toBe(true);
});
