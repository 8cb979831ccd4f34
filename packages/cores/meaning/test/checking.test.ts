import fc from "fast-check";
import { expect, test } from "vitest";
import { meaningsOf, onEveryTier, stateOf } from "./rig.ts";

const messages = (meanings, design) =>
  meaningsOf(meanings, design)
    .check()
    .map(({ message }) => message);

test.each([
  ["a = j", 5, '"j" is no field of this pattern'],
  ["a = Carry", 5, '"Carry" is no register; did you mean "carry"?'],
  ["a = r[d]", 5, 'did you mean "R"?'],
  ["a = (b + 1", 11, 'expected ")", not the end'],
  ["a = b b", 7, 'expected ";" or a new line, not "b"'],
  ["if (a = b) halt", 7, 'write "==" to compare'],
  ["a = 0 < b < 9", 11, "join two comparisons"],
  ["a = b >>> 1", 7, "write >>"],
  ["a = 16'hff", 5, "is no number"],
  ["a = b × 2", 7, 'unexpected "×"'],
  ["i = 1", 1, '"i" cannot be assigned to'],
  ["a = R[4]", 7, "from 0 to 3"],
  ["a = M", 5, "needs an index"],
  ["a = M.byte[0]", 5, "addresses count bytes"],
  ["a = b[3:7]", 9, "the low bit must be a fixed number from 0 to 3"],
  ["cycles = 2", 8, "can only be added to"],
  ["cycles += -1", 11, "add 0 to 65535"],
  ["let a = 1", 5, '"a" is taken'],
  ["if (a) { let t = 1 }; b = t", 27, '"t" is no variable here'],
  ["a <- b", 3, 'write "=" or "←" to assign'],
  ["while (a) b = 1", 1, "no loops"],
  ["a = Mem[b]", 5, 'did you mean "M"?'],
  ["a = sext(b)", 5, 'did you mean "signed"?'],
  ["if (0) a = nothing", 12, '"nothing" is no register'],
  ["a = constructor", 5, '"constructor" is no register'],
  ["fault overflow", 7, "a name in quotes"],
  ["push(a)", 1, '"push" is no definition'],
])("%j is refused at column %i", (meaning, column, reason) => {
  const [error, ...others] = meaningsOf(["a = 1", meaning]).check();
  expect(others).toEqual([]);
  expect(error.problem).toMatchObject({
    row: 1,
    mnemonic: "op1",
    part: "meaning",
    line: 1,
    column,
  });
  expect(error.message).toContain(`row 2 ("op1"), column ${column}: `);
  expect(error.problem.reason).toContain(reason);
});

test("a printed arrow and minus are read as = and -", () => {
  const [{ registers }] = onEveryTier(meaningsOf("a ← b − 2; halt"), stateOf([], { b: 7 }));
  expect(registers[1]).toBe(5);
});

test("a misspelt selfJump is refused", () => {
  expect(() => meaningsOf("halt", { selfJump: "loop" })).toThrow(
    '"selfJump" must be halts-if-idle, halts or loops, not "loop"',
  );
});

test("each row's mistake is reported, and one in a definition once", () => {
  expect(
    messages(["f()", "f()", "f(1)", "a = 1\nb = f()"], { definitions: "\ndef f() { a = q }" }),
  ).toEqual([
    'definitions, line 2, column 15, as used by row 1 ("op0"): "q" is no field of this pattern',
    'row 3 ("op2"), column 1: "f" takes 0 arguments, not 1',
  ]);
  expect(messages(["", ""], { after: "a +" })).toEqual([
    'after, line 1, column 3: expected "=", not "+"',
  ]);
});

const doubling = Array.from({ length: 40 }, (_, n) => `def f${n + 1}(x) = f${n}(x) + f${n}(x)`);

test.each([
  ["brackets", `a = ${"(".repeat(9000)}`, "", "nested more than 100 deep"],
  ["signs", `a = ${"-".repeat(9000)}1`, "", "nested more than 100 deep"],
  ["a chain", `a = 1${" + b".repeat(5000)}`, "", "nested more than 100 deep"],
  ["indices", `a = b${"[0]".repeat(5000)}`, "", "nested more than 100 deep"],
  ["blocks", "if (a) ".repeat(4000), "", "nested more than 100 deep"],
  ["length", " ".repeat(40_000), "", "longer than 32768"],
  ["assignments", "a = b;".repeat(200), "", "more than 128 assignments"],
  ["recursion", "f()", "def f() { g() } def g() { f() }", '"f" uses itself'],
  ["doubling", "a = f40(b)", ["def f0(x) = x", ...doubling].join("\n"), "more than 4000 parts"],
])("a meaning that is hostile by %s is refused", (_how, meaning, definitions, reason) => {
  expect(messages(meaning, { definitions })).toEqual([expect.stringContaining(reason)]);
});

test.each([
  `let x = a; ${"x = x * x + 1;".repeat(500)} a = x`,
  `let x = a; ${"if (x & 2) x = x / b; else x += 3;".repeat(250)} a = x`,
  "M[M[a] + b] = M[b] + 1; R[M[a]] = R[M[b]] + 1;".repeat(20),
])("a meaning whose values are used over and over runs on every layer", (meaning) => {
  const meanings = meaningsOf(meaning);
  expect(meanings.check()).toEqual([]);
  const [first, ...others] = onEveryTier(meanings, stateOf([], { a: 3, b: 5 }));
  for (const other of others) expect(other).toEqual(first);
});

test("any run of tokens is either refused with its place, or runs", () => {
  const token = fc.constantFrom(
    ..."a b i d R M IO pc next cycles if else let halt f signed 0 1 = += + < ? : ; , ( ) [ ] { } \n".split(
      " ",
    ),
    "a = ",
    "R[d]",
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 8 }), (tokens) => {
      const meanings = meaningsOf(tokens.join(" "), { definitions: "def f(x) = M[x]" });
      const [error] = meanings.check();
      if (error) expect(error.problem.column).toBeGreaterThan(0);
      else expect(meanings.summarize(0).cycles).toBeDefined();
    }),
    { numRuns: 1500 },
  );
});

test("a summary tells what a row, or one instruction, may do", () => {
  const meanings = meaningsOf([
    "R[d] = M[R[s]]; carry = input",
    'if (a) { pc = pc + i; cycles += 2 } else if (b) fault "odd"; else { IO[0] = 1; halt }',
    "cycles += narrow; M[0] = IO[0]",
  ]);
  expect(meanings.summarize(0)).toEqual({
    reads: ["zero", "a", "b", "narrow", "input"],
    writes: ["a", "b", "narrow", "carry"],
    loads: true,
    stores: false,
    inputs: false,
    outputs: false,
    jumps: false,
    halts: false,
    faults: [],
    cycles: 1,
  });
  expect(meanings.summarize(0, [0x0600])).toMatchObject({
    reads: ["b", "input"],
    writes: ["a", "carry"],
  });
  expect(meanings.summarize(1)).toMatchObject({
    jumps: true,
    halts: true,
    outputs: true,
    faults: ["odd"],
    cycles: "1 or 3",
  });
  expect(meanings.summarize(2)).toMatchObject({ stores: true, inputs: true, cycles: "1 to 16" });
});
