import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { RELEASED } from "../build/workspace.ts";
import { findBreaks } from "./breaks.ts";
import { entryPoints } from "./program.ts";
import { parseReport } from "./released-client.ts";

/**
 * The unions that have gained members, as [released text, what follows it now]. A released program
 * never meets the new members, but one that proves its `switch` complete needs a `default` to compile.
 * docs/contributing.md lists them for users. Any other change to these types still fails.
 */
const GROWN = {
  "machines.api.md": [
    ['kind: "button"', ' | "momentary" | "knob"'],
    [
      "export type DeviceView =",
      ' Extract<DeviceView, { kind: "lights" }> | Extract<DeviceView, { kind: "digits" }> |',
    ],
  ],
  "machines.debugger.api.md": [
    ['space: "memory"', ' | "data"'],
    [
      "export type SessionStop =",
      ' { readonly reason: "left-program" | "arrived" | "stray-return" } |',
    ],
  ],
};

test("all that 1.0.0 exported can still be used as it was", () => {
  const folder = join(RELEASED, "api");
  const reports = readdirSync(folder).map((file) => {
    let text = readFileSync(join(folder, file), "utf8");
    for (const [released, added] of GROWN[file] ?? [])
      text = text.replace(released, released + added);
    return parseReport(`@scrapyard/${file.replace(".api.md", "").replace(".", "/")}`, text);
  });
  expect(reports.length).toBeGreaterThan(30);
  expect(findBreaks(reports, entryPoints())).toEqual([]);
});
