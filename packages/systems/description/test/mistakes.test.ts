import { expect, test } from "vitest";
import { DESCRIPTION_LIMITS as LIMITS, readDescription } from "../src/index.ts";
import { fixture, load, systemOf } from "./support.ts";

const SOUND = `name: T
registers:
  R: [r0..r3]
  r0: { constant: 0, aliases: zero }
operands:
  d: R
  i: signed
instructions:
  - syntax: add {d}, {i}
    pattern: 0101 dd-- iiii iiii
    meaning: R[d] += i
`;
const row = (syntax, pattern, meaning = "halt") =>
  `  - syntax: ${syntax}\n    pattern: ${pattern}\n    meaning: ${meaning}\n`;
const messagesOf = (text) =>
  readDescription(text).diagnostics.map(
    ({ line, column, message }) => `${line}:${column} ${message}`,
  );

test("a zero register and its alias", () => {
  const machine = load(systemOf(SOUND), "add zero, 5\nadd R1, -1");
  machine.run({ instructions: 2 });
  expect(machine.registers()).toMatchObject({ r0: 0, r1: 0xffff });
});

test("constants, and labels in brackets", () => {
  const { assembler } = systemOf(`${SOUND}constants: { LEDS: 0x70 }\nbracketLabels: true`);
  const { program } = assembler.assemble("add r1, LEDS + 1\n (a.b$c) # here\nadd r1, a.b$c");
  expect(program.words).toEqual([0x5471, 0x5401]);
  expect(assembler.assemble("(LEDS)").diagnostics).toMatchObject([
    { column: 2, message: '"LEDS" is a constant that every T program has' },
  ]);
});

test.each([
  ["a pattern that is only digits", SOUND + row("nop", "0000000000000101", "")],
  ["a file from Windows", `\ufeff${SOUND.replaceAll("\n", "\r\n")}`],
  ["no-break spaces from a PDF", SOUND.replaceAll("  ", "\u00a0\u00a0")],
  ["a comment after a syntax", SOUND.replace("{i}\n", "{i} # adds\n")],
  [
    "an alias",
    SOUND.replace("d: R", "d: &file R").replace(
      "R[d] += i",
      "R[d] += i\n    operands: { d: *file }",
    ),
  ],
])("%s is read", (_, text) => {
  expect(systemOf(text).assembler.assemble("add r1, 2").program.words).toEqual([0x5402]);
});

test.each([
  ["name: T", "name: T\nmemroy: 1", '2:1 a CPU file has no key "memroy"; did you mean "memory"?'],
  ["name: T", "name: T\nname: U", '2:1 "name" is already given on line 1'],
  ["name: T", "name: T\nversion: 2", "2:10 this Scrapyard reads version 1"],
  [
    "name: T",
    "name: T\ncomment: #",
    '2:10 "comment" has no value: YAML reads # as the start of a comment',
  ],
  ["name: T", "name: T\nmemory: { words: 0100 }", '2:18 "0100" has a leading 0'],
  [
    "name: T",
    "name: T\nmemory: { words:16 }",
    '2:11 "memory" has no key "words:16"; YAML needs a space',
  ],
  ["name: T", "name: T\nhalt: stop", '2:7 this does not assemble: "stop" is no T instruction'],
  ["name: T", "name: T\nstack: { pointer: sp }", '2:19 "sp" is no register'],
  ["name: T", "name: T\ncalling: { returns: ret }", '2:21 "ret" is no row of "instructions"'],
  ["name: T", "name: T\ndefinitions: |\n  def a = 1\n  def b = (", "4:12 expected a value"],
  ["  R: [", "\tR: [", "3:1 YAML takes no tab"],
  ["constant: 0", "bits: 17", '4:15 "bits" must be a whole number from 1 to 16, not "17"'],
  ["r0..r3", "r0..r7", '9:17 "d" has 2 bits in the pattern, but its 8 registers need 3'],
  [
    "i: signed",
    "i: { type: signed, max: 200 }",
    '9:22 "i" has 8 bits in the pattern, but they hold -128 to 127',
  ],
  ["i: signed", "i: relative", "7:6 say what it counts from"],
  ["i: signed", "i: [D, !D]", "7:10 YAML reads a value that starts with ! as a tag"],
  [
    "i: signed",
    "i: { type: { a: 01, b: 10 } }",
    '9:22 "i" has 8 bits in the pattern, but its names need 2',
  ],
  ["{d}, {i}", "{d}, #{i}", '9:22 YAML reads "#{i}" as a comment; put the value in quotes'],
  ["add {d}, {i}", "[rs + 2]", '9:13 "syntax" must be text, but YAML reads this as a list'],
  [
    "add {d}, {i}",
    "{d}={i}",
    "9:13 YAML has its own use for a value that starts with {; put the value in quotes: '{d}={i}'",
  ],
  ["{d}, {i}", "{d}, {imm}", "9:22 {imm} must be one small letter"],
  ["{d}, {i}", "{d}", '10:24 the field "i" is unused'],
  ["dd--", "dd-", '10:14 the pattern "0101 dd- iiii iiii" must have 16 or 32'],
  ["dd--", "dd–-", "10:21 – is a typographic dash"],
  ["iiii iiii", "i[8:1]", '10:14 the pattern "0101 dd-- i[8:1]" must have each of i[7:0] once'],
  ["+= i", "= d ? i : 0", "11:14 YAML has its own use for a colon before a space"],
  ["+= i", "+= j", '11:22 "j" is no field of this pattern'],
  ["R[d] += i", '"R[d] +=  j"', '11:24 "j" is no field'],
  ["R[d] += i", "|\n      R[d] += i\n\n      r9 = 1", '14:7 "r9" is no register'],
  ["+= i", "= {i, i}", '11:21 expected a value, not "{"; to join bits'],
  ["R[d] += i", ">\n      r1 = d\n      r2 = i", '13:7 expected ";" or a new line, not "r2"; YAML'],
  [
    "R[d] += i",
    "\n      - r1 = d",
    '12:7 "meaning" must be text, but YAML reads this as a list; for',
  ],
  ["meaning: R", "meaning:R", "11:5 YAML needs a space after the colon"],
  ["add {d}, {i}", "“add {d}, #{i}”", "9:13 “ is a"],
  ["0101 dd-- iiii iiii", "0b0101_0000_0000_0000", "10:14 write a pattern as its bare bits"],
  [
    "+= i\n",
    `+= i\n${row("ADD {d} {i}", "0110 dd-- iiii iiii", "R[d] -= i")}`,
    "12:13 this is written like line 9",
  ],
  [
    "+= i\n",
    `+= i\n${row("clr{d}", "0110 dd-- --------", "R[d] = 0")}pseudos:\n  - { syntax: z, expansion: "clrr1\\nad r1, 1" }`,
    '16:37 "ad" is no instruction',
  ],
  ["+= i", "+= 1", '11:14 the meaning of "add" does not use the field "i"'],
  [
    "+= i\n",
    `+= i\n${row("stop", "01-1 0000 0000 0000")}`,
    '13:14 this pattern overlaps that of "add" on line 10: 0101 0000 0000 0000 is both',
  ],
  [
    "+= i\n",
    "+= i\npseudos:\n  - { syntax: 'inc {r}', expansion: 'ad {r}, 1' }",
    '13:38 "ad" is no instruction; did you mean "add"?',
  ],
  [
    "+= i\n",
    "+= i\npseudos:\n  - { syntax: inc, expansion: 'add {r}, 1' }",
    "13:36 the syntax has no {r}",
  ],
])("%j as %j: %s", (old, replacement, message) => {
  const messages = messagesOf(SOUND.replace(old, replacement));
  expect(messages.map((each) => each.slice(0, message.length))).toEqual([message]);
});

const NEXT = "{ type: relative, from: next }";
const jumping = (type, meaning) =>
  messagesOf(
    SOUND.replace("i: signed", `i: ${type}`).replace("R[d] += i", `if (R[d] != 0) { ${meaning} }`),
  );

test.each([
  ["{ type: relative, from: pc }", "pc = next + i", NEXT],
  ["signed", "pc = next + i", NEXT],
  [NEXT, "pc += i", "{ type: relative, from: pc }"],
  [NEXT, "pc = pc + 2 + 2 * i", "{ type: relative, from: pc + 2, scale: 2 }"],
  [NEXT, "pc = i", "{ type: unsigned }"],
  ["unsigned", "pc = i << 1", "{ type: unsigned, scale: 2 }"],
])("a label of type %s is missed by %s", (type, meaning, needed) => {
  expect(jumping(type, meaning)).toEqual([
    expect.stringContaining(`11:14 "add" would miss its label: this meaning needs i: ${needed}.`),
  ]);
});

test.each([
  [NEXT, "pc = next + i"],
  ["{ type: relative, from: pc, scale: 2 }", "pc += 2 * i"],
  [NEXT, "pc = M[next + i]"],
  [NEXT, "if (M[next + i] == 0) pc = next + 1"],
  ["signed", "pc = R[d] + i"],
  ["unsigned", "pc = pc & 0xff00 | i"],
  ["unsigned", "pc = 0x10 + 4 * i"],
  ["{ type: signed, labels: false }", "pc = next + i"],
])("%s suits %s", (type, meaning) => {
  expect(jumping(type, meaning)).toEqual([]);
});

test("mistakes of YAML, of the table and of meanings come in one pass", () => {
  const text = `${SOUND.replace("d: R", "d: Q")}${row("@{i}", "1iii iiii iiii iiii")}${row("x", "0000")}${row("y", "0001 0000 0000 0000", "r7 = 1")}`;
  expect(readDescription(text).diagnostics.map(({ line }) => line)).toEqual([6, 12, 16, 20]);
});

const doubling = Array.from(
  { length: 9 },
  (_, n) => `  - { syntax: p${n + 1}, expansion: "p${n}\\np${n}" }\n`,
);

test.each([
  [LIMITS.characters, SOUND + "#".repeat(LIMITS.characters)],
  [LIMITS.depth, `name: ${"[".repeat(20_000)}`],
  [LIMITS.aliases, `${SOUND}help: &a x\nflags: [${"*a, ".repeat(LIMITS.aliases + 1)}]`],
  [LIMITS.rows, `instructions: [${"{}, ".repeat(LIMITS.rows + 1)}]`],
  [LIMITS.names, SOUND.replace("r0..r3", "r0..r999")],
  [
    LIMITS.expansion,
    `${SOUND}pseudos:\n  - { syntax: p0, expansion: "add r1, 1" }\n${doubling.join("")}`,
  ],
])("the limit of %i is enforced", (limit, text) => {
  expect(messagesOf(text).join()).toContain(`the limit is ${limit}`);
});

test("names of JavaScript's own are only names", () => {
  const system = systemOf(SOUND.replace("r0..r3", "r0, constructor, toString, valueOf"));
  const machine = load(system, "add constructor, 3");
  machine.stepInstruction();
  expect(machine.getRegister("constructor")).toBe(3);
  expect(messagesOf(`${fixture("mole.yaml")}__proto__: { name: x }`)).toEqual([
    expect.stringContaining('no key "__proto__"'),
  ]);
});
