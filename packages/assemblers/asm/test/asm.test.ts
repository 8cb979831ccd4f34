import { defineCpu } from "@scrapyard/cpu";
import { expect, test } from "vitest";
import { assembleOrThrow, formatListing, tableAssembler } from "../src/index.ts";

const effect = () => {};
const names = ["a", "b"];
const cpu = defineCpu({
  id: "toy",
  memory: { words: 64, step: 2 },
  registers: names,
  operands: {
    d: { kind: "register", label: "rd", names, aliases: { acc: 0 } },
    s: { kind: "register", label: "rs", names },
    i: { kind: "number", label: "imm", min: -8, max: 7 },
    t: {
      kind: "number",
      label: "offset",
      min: -2,
      max: 1,
      fromLabel: (target, address) => (target - address) / 2,
    },
  },
  instructions: [
    { mnemonic: "add", pattern: "0001 ---d ---- ---s", syntax: "{d}, {s}", effect },
    { mnemonic: "add", pattern: "0010 ---d ---- iiii", syntax: "{d}, {i}", effect },
    { mnemonic: "load", pattern: "0011 ---d iiii ---s", syntax: "{d}, {i}({s})", effect },
    { mnemonic: "br", pattern: "0100 ---- ---- --tt", syntax: "{t}", effect },
  ],
});
const assembler = tableAssembler(cpu);
const errors = (source, using = assembler) =>
  using
    .assemble(source)
    .diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`);

test("forms, aliases, labels, directives and the source map", () => {
  const program = assembleOrThrow(
    assembler,
    ".org 4\ntop: ADD acc b # sum\nadd b, -1\nbr top\n.org 12\n.word top",
  );
  expect(program).toMatchObject({ origin: 4, entry: 4, words: [0x1001, 0x210f, 0x4002, 0, 4] });
  expect(program.lines[1]).toMatchObject({
    line: 2,
    address: 4,
    words: [0x1001],
    comment: "# sum",
  });
  expect(formatListing(cpu, program)).toMatch(
    /^0006 {2}210f +3 {2}add b, -1$[\s\S]*^0004 {2}top$/m,
  );
});

test.each([
  ["laod a, 0(b)", '1:1 "laod" is no toy instruction; did you mean "load"?'],
  ["0x0002 add a, b 0001", "leave out a listing's addresses"],
  ["finish", "it needs a colon"],
  ["finish add a, b", "it needs a colon"],
  ["add a, 8", "1:8 8 is out of range: imm must be -8 to 7"],
  ["add a, –1", "1:8 – is a typographic dash"],
  ["add c, 1", '1:5 expected a register (a b), not "c"'],
  ["add a", "1:5 an operand is missing"],
  ["br 0 1", '1:6 unexpected "1"; write br offset'],
  ["load a, 0, b", '1:12 expected "(", not "b"; write load rd, imm(rs)'],
  ["br lop\nloop:", '1:4 "lop" is not defined; did you mean "loop"?'],
  ["br far\nbr 0\nfar:", '1:4 "far" is out of range: offset would be 2, and must be -2 to 1'],
  ["x:\nx:", '2:1 "x" is already defined on line 1'],
  ["a:", '1:1 "a" is a register'],
  [".org 3", "1:6 3 is odd"],
  [".word 1 2\n.org 2", "2:6 cannot go back to 0x0002"],
  [".org 126\nbr 0\nbr 0\nbr 0", "3:1 the program does not fit: memory has room for 64 words"],
])("%j is one error", (source, message) => {
  expect(errors(source)).toEqual([expect.stringContaining(message)]);
});

test("all errors come in one run, lowest line first", () => {
  expect(errors("br nowhere\nfly\nadd a, 99").map((error) => error[0])).toEqual(["1", "2", "3"]);
});

test("a text that is no assembly at all is given up on", () => {
  expect(errors("prose\n".repeat(5000)).at(-1)).toContain("giving up after 1000 errors");
});

test("a dialect can demand commas and tight brackets", () => {
  const strict = tableAssembler(cpu, {
    syntax: { token: /[^\s,:()]+:?|[,:()]/g, spacesInBrackets: false },
  });
  expect(errors("load a, 0(b)\n.word 1, 2", strict)).toEqual([]);
  expect(errors("add a b\nload a, 0( b)\nload a, 0 (b)\n.word 1 2\n.word 1,", strict)).toHaveLength(
    5,
  );
});
