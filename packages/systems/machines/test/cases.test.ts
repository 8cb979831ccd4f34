import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ISA_IDS, loadSystem, readCases, runCase } from "../src/index.ts";

const FILES = ISA_IDS.flatMap((isa) => [
  [`${isa}.jsonl`, 100],
  [`${isa}.corners.jsonl`, 5],
]);

describe.each(FILES)("cases/%s", (file, fewest) => {
  test.each(["fast", "cycle"])("passes on the %s engine", async (engine) => {
    const text = readFileSync(new URL(`../cases/${file}`, import.meta.url), "utf8");
    const { cases, diagnostics } = await readCases(text);
    expect(diagnostics.map(({ line, message }) => `${line}: ${message}`)).toEqual([]);
    expect(cases.length).toBeGreaterThan(fewest);
    const results = cases.map(({ system, testCase }) => runCase(system, testCase, engine));
    expect(
      results.filter(({ passed }) => !passed).map(({ name, problems }) => `${name}: ${problems}`),
    ).toEqual([]);
  });
});

const scrap = await loadSystem("scrap");
const HALT = { halt: true };

test.each([
  [
    { source: "movi 1 r1\nhalt", stop: HALT, expect: { registers: { r1: 2 } } },
    "r1: expected 2, got 1",
  ],
  [{ source: "wait\nwait", expect: { words: [0] } }, "words.length: expected 1, got 2"],
  [{ memory: { 5: [1, 2] }, expect: { memory: { 5: [1, 3] } } }, "memory 5[1]: expected 3, got 2"],
  [{ source: "halt", stop: HALT, expect: { cycles: 5 } }, "cycles: expected 5, got 6"],
  [{ source: "wait", expect: { errorLine: 1 } }, "errorLine: expected 1, got none"],
  [{ source: "wait\nfly" }, "line 2 does not assemble"],
  [{ memory: { 0: [0xffff] }, stop: HALT }, "fault: expected none, got illegal-instruction"],
  [{ stop: HALT }, "did not stop within 10000000 instructions"],
])("%j fails", (testCase, problem) => {
  const { passed, problems } = runCase(scrap, { name: "a", isa: "scrap", ...testCase });
  expect(passed).toBe(false);
  expect(problems[0]).toContain(problem);
});

test.each([
  ["{name: 1}", "bad JSON"],
  ["{“name”: 1}", "curly quote"],
  ["[]", "one JSON object"],
  ['{"isa": "scrap"}', '"name" is missing'],
  ['{"name": "a", "isa": "z80"}', 'unknown ISA "z80"'],
  ['{"name": "a", "isa": "scrap", "expect": {"cycle": 1}}', 'unknown key "expect.cycle"'],
  ['{"name": "a", "isa": "scrap", "stop": 3}', '"stop" must be an object'],
  ['{"name": "a", "isa": "scrap", "registers": {"r16": 1}}', 'unknown register "r16"'],
  ['{"name": "a", "isa": "scrap", "registers": {"z": 2}}', '"z" must be 0 to 1'],
  ['{"name": "a", "isa": "scrap", "memory": {"65536": [1]}}', "an address from 0 to 65535"],
  ['{"name": "a", "isa": "scrap", "version": 2}', '"version" must be 1'],
])("%s is malformed", async (line, message) => {
  const { diagnostics } = await readCases(`\r\n${line}\r\n`, { file: "a.jsonl" });
  expect(diagnostics).toMatchObject([
    { file: "a.jsonl", line: 2, message: expect.stringContaining(message) },
  ]);
});
