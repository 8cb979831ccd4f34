import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { NEWEST_RELEASED_API, RELEASED, ROOT } from "../build/workspace.ts";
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

/** Classes that were never exported as values, which an API report does not show. */
const ONLY_TYPES = ["Assembly", "Diagnostics", "Symbols"].map(
  (name) => `@scrapyard/asm void ${name};`,
);

function expectNoBreaks(folder, grown = {}) {
  const reports = readdirSync(folder).map((file) => {
    let text = readFileSync(join(folder, file), "utf8");
    for (const [released, added] of grown[file] ?? [])
      text = text.replace(released, released + added);
    return parseReport(`@scrapyard/${file.replace(".api.md", "").replace(".", "/")}`, text);
  });
  expect(reports.length).toBeGreaterThan(30);
  const breaks = findBreaks(reports, entryPoints());
  expect(breaks.filter(({ where }) => !ONLY_TYPES.includes(where))).toEqual([]);
}

test("all that 1.0.0 exported can still be used as it was", () => {
  expectNoBreaks(join(RELEASED, "api"), GROWN);
});

// Today's reports are among them, so that one which this check cannot read is found before its release.
test("so can all that later releases export", () => {
  for (const folder of [NEWEST_RELEASED_API, join(ROOT, "api")].filter(existsSync))
    expectNoBreaks(folder);
});
