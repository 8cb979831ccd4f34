import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { meaningsOf, onEveryTier, PC, run, stateOf, TIERS } from "./rig.ts";

function expectOnEveryTier(meanings, start, options, expected) {
  const [first, ...others] = onEveryTier(meanings, start, options);
  const [, a, b, narrow, flags, input, pc] = first.registers;
  expect({ ...first, a, b, narrow, flags, input, pc }).toMatchObject(expected);
  for (const other of others) expect(other).toEqual(first);
  return first;
}

describe("operators", () => {
  const amount = (b) => (b < 0n || b > 32n ? 32n : b);
  /** What the manual says, in integers of any size. */
  const REFERENCE = {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (a, b) => a * b,
    "/": (a, b) => (b === 0n ? -1n : a / b),
    "%": (a, b) => (b === 0n ? a : a % b),
    "&": (a, b) => a & b,
    "|": (a, b) => a | b,
    "^": (a, b) => a ^ b,
    "<<": (a, b) => a << amount(b),
    ">>": (a, b) => a >> amount(b),
    "==": (a, b) => a === b,
    "!=": (a, b) => a !== b,
    "<": (a, b) => a < b,
    "<=": (a, b) => a <= b,
    ">": (a, b) => a > b,
    ">=": (a, b) => a >= b,
    "&&": (a, b) => a !== 0n && b !== 0n,
    "||": (a, b) => a !== 0n || b !== 0n,
  };
  const PREFIXES = {
    "-": (x) => -x,
    "~": (x) => ~x,
    "!": (x) => x === 0n,
    signed: (x) => BigInt.asIntN(16, x),
    unsigned: (x) => BigInt.asUintN(16, x),
  };
  const term = (text, value) => ({
    text,
    at: (inputs) => BigInt.asIntN(32, BigInt(value(inputs))),
  });
  const word = fc.oneof(fc.constantFrom(0, 1, 15, 31, 32, 0x7fff, 0x8000, 0xffff), fc.nat(0xffff));
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        fc
          .constantFrom("a", "b", "narrow", "i")
          .map((name) => term(name, (inputs) => inputs[name])),
        fc.oneof(word, fc.constantFrom(0x80000000, 0xffffffff)).map((n) => term(`${n}`, () => n)),
      ),
      {
        weight: 5,
        arbitrary: fc
          .tuple(tie("expression"), fc.constantFrom(...Object.keys(REFERENCE)), tie("expression"))
          .map(([x, op, y]) =>
            term(`(${x.text} ${op} ${y.text})`, (v) => REFERENCE[op](x.at(v), y.at(v))),
          ),
      },
      fc
        .tuple(fc.constantFrom(...Object.keys(PREFIXES)), tie("expression"))
        .map(([op, x]) => term(`(${op}(${x.text}))`, (v) => PREFIXES[op](x.at(v)))),
      fc
        .tuple(tie("expression"), tie("expression"), tie("expression"))
        .map(([c, x, y]) =>
          term(`(${c.text} ? ${x.text} : ${y.text})`, (v) => (c.at(v) ? x : y).at(v)),
        ),
    ),
  }));

  test("random expressions have their exact values on every layer", () => {
    const inputs = fc.record({
      a: word,
      b: word,
      narrow: fc.nat(15),
      i: fc.integer({ min: -128, max: 127 }),
    });
    fc.assert(
      fc.property(
        fc.array(expression, { minLength: 12, maxLength: 12 }),
        inputs,
        (terms, values) => {
          const meanings = meaningsOf(
            terms.map(
              ({ text }, n) => `let x = ${text}; M[${32 + 2 * n}] = x; M[${33 + 2 * n}] = x >> 16`,
            ),
          );
          const start = stateOf(
            terms.map((_, n) => (n << 12) | (values.i & 0xff)),
            values,
          );
          for (const { memory } of onEveryTier(meanings, start, { instructions: terms.length })) {
            const results = terms.map((_, n) => memory[32 + 2 * n] | (memory[33 + 2 * n] << 16));
            expect(results).toEqual(terms.map(({ at }) => Number(at(values))));
          }
        },
      ),
      { numRuns: 60 },
    );
  });

  test.each([
    ["a = 1 + 2 * 3 << 1", 14],
    ["a = 6 & 3 == 2", 1],
    ["a = 1 | 2 ^ 3 & 2", 1],
    ["a = 0 ? 1 : 0 ? 2 : 3", 3],
    ["a ← 0b1010_0101[7:4]", 10],
    ["a = [4, 5, 6][b] + [7][b]", 6],
    ["a = signed(0x80, 8)", 0xff80],
    ["a = 0xffff; a[11:4] = 0x112; a[b] = 0", 0xf12b],
    ["a = 3 # three\na <<= 2; a -= 1", 11],
    ["if (b == 1) a = 1\nelse if (b == 2) a = 2\nelse a = 3", 2],
  ])("%j gives %i", (meaning, a) => {
    expectOnEveryTier(meaningsOf(meaning), stateOf([0], { b: 2 }), {}, { a });
  });
});

test("narrow registers are cut, and constant and read-only ones keep their values", () => {
  const meanings = meaningsOf("R[d] = i; carry = i; input = 9; R[d + 4] = 1; b = R[d] + R[4 + s]");
  const after = (word, expected) =>
    expectOnEveryTier(meanings, stateOf([word], { input: 7 }), {}, expected);
  after(0x00ff, { b: 0, flags: 8, input: 7 });
  after(0x04fe, { a: 0xfffe, b: 0xfffe, flags: 0 });
  after(0x0cff, { narrow: 15, b: 15 });
});

test("a file may have any registers in any order, and pc", () => {
  const meanings = meaningsOf("R[d] = R[s] + i", { files: { R: ["b", "pc", "carry", "a"] } });
  expectOnEveryTier(
    meanings,
    stateOf([0x0305, 0x0d02, 0x0410]),
    { instructions: 3 },
    { a: 3, b: 5, pc: 21 },
  );
});

test("data memory is apart from code, with its own size and bytes", () => {
  const meanings = meaningsOf(
    ["M[4] = 0x1234; M.byte[5 + 24] = i; a = M.byte[4]; b = CODE[0] + M[5]"],
    {
      data: { words: 12, step: 2, bigEndian: true },
    },
  );
  const expected = { a: 0x12, b: 0x1278, writes: 2, lastWrite: 64 + 2 };
  const { data, memory } = expectOnEveryTier(
    meanings,
    stateOf([0x003c], {}, { data: 12 }),
    {},
    expected,
  );
  expect([data[2], memory[2]]).toEqual([0x123c, 0]);
});

test("a second word is read round the end of memory, and a field may span both", () => {
  const fields = { w: { places: [14, 15, 16, 17, 30, 31] } };
  const rows = [
    { mnemonic: "far", mask: 0x8000, match: 0x8000, size: 2, cycles: 2, fields, meaning: "a = w" },
  ];
  const start = stateOf([0x4003]);
  start.memory[63] = 0x8002;
  start.registers[PC] = 63;
  expectOnEveryTier(
    meaningsOf([], { rows, pcSpan: 64 }),
    start,
    {},
    { a: 0b100111, pc: 1, cycles: 2 },
  );
});

test("arguments and left operands keep the values that they had", () => {
  const definitions =
    "def rd = R[d]\ndef pop() { b += 1; return M[b] }\ndef swap(x, y) { a = y; b = x }";
  const meanings = meaningsOf("rd = b + pop() + pop(); swap(a, b)", { definitions });
  expectOnEveryTier(meanings, stateOf([0x0400, 0, 20, 300], { b: 1 }), {}, { a: 3, b: 321 });
});

test("a fault takes back what its instruction wrote", () => {
  const meanings = meaningsOf('a += 1; M[9] = a; if (a == 3) fault "third"');
  const expected = { a: 2, pc: 2, fault: "third", instructions: 2, cycles: 2, writes: 2 };
  expect(expectOnEveryTier(meanings, stateOf([]), { instructions: 9 }, expected).memory[9]).toBe(2);
});

test.each([
  [undefined, { a: 0, instructions: 6, halted: true }],
  ["halts", { a: 4, instructions: 1, halted: true }],
  ["loops", { a: 0, instructions: 50, halted: false }],
])("a jump to itself that counts down, where selfJump is %s", (selfJump, expected) => {
  const meanings = meaningsOf("if (a) a -= 1; b += 1; b -= 1; pc = pc + i", { selfJump });
  expectOnEveryTier(meanings, stateOf([0], { a: 5 }), { instructions: 50 }, expected);
});

describe.each([true, false])("with a bus that is isolated: %s", (isolatedBus) => {
  test.each([
    "if (IO[0] < 200) pc = pc; a += 1",
    "M[40] = IO[a, 0]; cycles += 2; IO[7] = M[40] + 1; pc = 0",
    "a += 1; b = a & 3 ? M[IO[1] & 63] : b; if (a & 4) IO[2] = b; pc = 0",
  ])("%j makes the same accesses on every layer", (meaning) => {
    const [first, ...others] = TIERS.map((tier) => {
      const log = [];
      const access = (...call) => log.push([...call, state.cycles, state.instructions]);
      const state = stateOf([]);
      const meanings = meaningsOf(meaning);
      for (let slice = 0; slice < 3; slice++) {
        run(meanings, state, tier, {
          instructions: 80,
          isolatedBus,
          bus: { read: access, write: access },
        });
      }
      return { log, state };
    });
    expect(first.state.instructions).toBe(240);
    expect(first.log.length).toBeGreaterThanOrEqual(240);
    for (const other of others) expect(other).toEqual(first);
  });
});

describe("generated code", () => {
  const COUNT = ["a += 1", "b ^= a; pc = 0"];
  const compiled = () => vi.spyOn(WebAssembly, "Module");
  afterEach(() => vi.restoreAllMocks());

  // An empty one to see whether that is allowed, the interpreter, its counting form, a translation.
  test.each([
    ["evaluator", 0],
    ["interpreter", 2],
    ["translator", 4],
  ])("a long run up to the %s compiles %i modules, and a short one none", (tier, count) => {
    const modules = compiled();
    const [meanings, state] = [meaningsOf(COUNT), stateOf([0, 0x1000])];
    run(meanings, state, tier, { instructions: 500, tuning: { tier } });
    expect(modules).not.toHaveBeenCalled();
    for (let slice = 0; slice < 10; slice++)
      run(meanings, state, tier, { instructions: 300_000, tuning: { tier } });
    expect([modules.mock.calls.length, state.registers[1]]).toEqual([count, 1_500_250 & 0xffff]);
  });

  test("runs short slices on the state's own memory, and sees what is written between them", () => {
    const [meanings, state] = [meaningsOf("b += 1; a += M[40]; M[41] = a; pc = 0"), stateOf([])];
    const runSlice = () => run(meanings, state, "translator", { instructions: 3, tuning: {} });
    run(meanings, state, "translator", { instructions: 7000, tuning: {} });
    const modules = compiled();
    // Code for short slices is made only after 50,000 instructions in them.
    while (state.instructions < 56_980) runSlice();
    expect(modules).not.toHaveBeenCalled();
    for (let slice = 1; slice <= 100; slice++) {
      state.memory[40] = slice;
      runSlice();
    }
    expect([modules.mock.calls.length, state.memory[41], state.writes]).toEqual([
      1, 15_150, 57_280,
    ]);
  });

  test("has nothing of a meaning's text", () => {
    const modules = compiled();
    const meanings = meaningsOf('let needle = a; if (needle) fault "needle" # needle');
    run(meanings, stateOf([]), "translator", { instructions: 5 });
    expect(modules).toHaveBeenCalled();
    for (const [bytes] of modules.mock.calls)
      expect(Buffer.from(bytes).includes("needle")).toBe(false);
  });

  test("heeds breakpoints that are changed in place", () => {
    const [meanings, state] = [meaningsOf(COUNT), stateOf([0, 0x1000])];
    const options = { instructions: 100, breakpoints: new Uint8Array(0x10000), unguarded: false };
    for (let slice = 0; slice < 2; slice++) run(meanings, state, "translator", options);
    options.breakpoints[1] = 1;
    expect(run(meanings, state, "translator", options).instructions).toBe(201);
  });

  test.each([
    ["there is no room for its memory", "Memory", new RangeError("could not allocate memory")],
    ["a policy forbids it", "Module", new WebAssembly.CompileError("disallowed by embedder")],
  ])("is done without where %s", (_why, refused, error) => {
    const attempts = vi.spyOn(WebAssembly, refused).mockImplementation(
      class {
        constructor() {
          throw error;
        }
      },
    );
    const [meanings, state] = [meaningsOf(COUNT), stateOf([0, 0x1000])];
    run(meanings, state, "translator", { instructions: 20_000, tuning: {} });
    expect([state.registers[1], attempts.mock.calls.length]).toEqual([10_000, 1]);
  });
});
