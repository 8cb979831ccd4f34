import { expect, test } from "vitest";
import { workspace } from "./support/command.ts";

const caseLine = (name, r1) =>
  `${JSON.stringify({ name, isa: "scrap", source: "movi 5 r1", stop: { instructions: 1 }, expect: { registers: { r1 } } })}\n`;
const FILES = {
  "good.jsonl": caseLine("right", 5),
  "bad.jsonl": `\n${caseLine("wrong", 6)}`,
  "malformed.jsonl": `${caseLine("right", 5)}{"name":"x","isa":"scrap","extra":1}\n`,
  "empty.jsonl": "",
};

test("passing cases are exit 0", () => {
  const result = workspace(FILES).run("test good.jsonl --engine cycle --isa scrap");
  expect(result).toEqual({ status: 0, stdout: "1 passed, 0 failed\n", stderr: "" });
});

test("a failing case is exit 1, with its place and the difference", () => {
  expect(workspace(FILES).run("test good.jsonl bad.jsonl")).toMatchObject({
    status: 1,
    stdout: "bad.jsonl:2: FAIL wrong\n  r1: expected 6, got 5\n1 passed, 1 failed\n",
  });
});

test("--json prints a line for each case, and nothing else", () => {
  const { status, stdout } = workspace(FILES).run("test - bad.jsonl --json", FILES["good.jsonl"]);
  const actual = expect.objectContaining({ words: [0xd105], instructions: 1 });
  expect(status).toBe(1);
  expect(stdout.trim().split("\n").map(JSON.parse)).toEqual([
    { name: "right", passed: true, actual },
    { name: "wrong", passed: false, actual },
  ]);
});

test.each([
  ["good.jsonl malformed.jsonl", /^malformed.jsonl:2:\d+: unknown key "extra"/],
  ["good.jsonl missing.jsonl", /missing.jsonl: cannot be read/],
  ["empty.jsonl", /no case in empty.jsonl/],
])("test %s is exit 2, and runs nothing", (files, message) => {
  const result = workspace(FILES).run(`test ${files}`);
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
