import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RELEASED } from "../../../tools/build/workspace.ts";
import { workspace } from "./support/command.ts";

const FOLDER = join(RELEASED, "cases");
const files = readdirSync(FOLDER).map((name) => join(FOLDER, name));
const cases = files.flatMap((file) => readFileSync(file, "utf8").trim().split("\n"));

test.each(["fast", "cycle"])("the case files of 1.0.0 pass on the %s engine", (engine) => {
  const { status, stdout } = workspace().run(["test", ...files, "--engine", engine]);
  expect([status, stdout]).toEqual([
    0,
    expect.stringContaining(`${cases.length} passed, 0 failed`),
  ]);
});
