import { expect, test } from "vitest";
import { readCases, runCase } from "../src/index.ts";
import { split } from "./systems.ts";

const read = (line) => readCases(line, { systems: [split], isa: "split" });

async function run(testCase) {
  const { cases, diagnostics } = await read(JSON.stringify({ name: "a", ...testCase }));
  expect(diagnostics).toEqual([]);
  return runCase(split, cases[0].testCase);
}

const ENDLESS = "li a, 1\nloop: add b, a\nbne a, zero, loop";

test.each([
  [{ source: ENDLESS, stop: { halt: true, instructions: 99 } }, "halt", "limit"],
  [{ source: "halt\nend: halt", stop: { pc: "end" } }, "until", "halt"],
])("%j passes, unless it expects the stop", async (testCase, wanted, got) => {
  expect(await run(testCase)).toMatchObject({ passed: true, actual: { stop: got } });
  expect((await run({ ...testCase, expect: { stop: wanted } })).problems).toEqual([
    `stop: expected ${wanted}, got ${got}`,
  ]);
});

test("labels, hex and negative values reach registers and the data memory", async () => {
  const { problems, actual } = await run({
    source: ".data\n.word 9\nList: .space 2\n.text\nlw a, [b + 0]\nsw a, [b + 2]\ndone: halt",
    registers: { b: "list", c: "0xAb", t: -1 },
    memory: { list: [-2] },
    expect: {
      stop: "halt",
      registers: { a: "0xfffe", pc: "done" },
      memory: { "list+2": [-2], "0x0": [9, 65534, "-0x2"] },
    },
  });
  expect(problems).toEqual([]);
  expect(actual.registers).toMatchObject({ a: 65534, b: 2, c: 171, t: 255, pc: 4 });
});

test("code is the instruction memory", async () => {
  const { actual } = await run({
    code: { 0: ["0x1400", 7, "0xf000"] },
    expect: { stop: "halt", memory: { 0: [0] } },
  });
  expect(actual).toMatchObject({ registers: { a: 7 }, memory: { 0: [0] }, stop: "halt" });
});

test("a label in a source with errors leaves the error to be told", async () => {
  const { problems } = await run({ source: "end: fly", stop: { pc: "end" } });
  expect(problems).toEqual([expect.stringContaining("line 1 does not assemble")]);
});

test.each([
  ['"expect": {"registers": {"a": 9}, "regist\\u0065rs": {}}', '"registers" is repeated', 49],
  ['"registers": {"a": 1, "a": 1}', '"a" is repeated', 37],
  ['"source": "done: halt", "stop": {"pc": "dome"}', 'no label "dome"; did you mean "done"?', 54],
  ['"memory": {"x": [1]}', "there is no source", 26],
  ['"registers": {"a": -32769}', "from -32768 to 65535", 29],
  ['"registers": {"t": -129}', '"t" must be -128 to 255', 29],
  ['"stop": {"pc": -1}', "an address from 0", 24],
  ['"registers": {"a": 0x10}', "hex goes in quotes", expect.any(Number)],
  ['"expect": {"stop": "end"}', 'must be "halt"', 26],
  ['"points": -1', "must not be negative", 15],
])("%s is malformed", async (keys, message, column) => {
  const { diagnostics } = await read(`{"name": "a", ${keys}}`);
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining(message), column }]);
});

test("keys in other objects and in text are no repeats", async () => {
  const name = '{"name": 1, "name": 2}';
  expect((await run({ name, registers: { a: 1 }, expect: { registers: { a: 1 } } })).passed).toBe(
    true,
  );
});
