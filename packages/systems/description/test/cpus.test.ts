import { assembleOrThrow, formatListing } from "@scrapyard/asm";
import { disassemble } from "@scrapyard/cpu";
import {
  disassembleProgram,
  GuardedRun,
  ProgramGuard,
  Tracer,
  writeDataImage,
} from "@scrapyard/system";
import { describe, expect, test } from "vitest";
import { fixture, load, systemOf } from "./support.ts";

// The words and counts here were worked out from the two files' patterns, not taken from a run.
const heron = systemOf(fixture("heron.yaml"));
const mole = systemOf(fixture("mole.yaml"));
const wordsOf = ({ assembler }, source) => assembleOrThrow(assembler, source).words;
const messagesOf = ({ assembler }, source) =>
  assembler.assemble(source).diagnostics.map(({ line, message }) => `${line}: ${message}`);

/** fib(20) calls itself 2 × fib(21) − 1 times, of which fib(21) are leaves. */
const LEAVES = 10946;
const INNER = LEAVES - 1;
/** A bubble sort makes one swap for each pair that is out of order. */
const INVERSIONS = Array.from({ length: 100 }, (_, index) => (37 * (index + 1)) % 101).flatMap(
  (value, index, all) => all.slice(index).filter((later) => later < value),
).length;

describe.each(["evaluator", "interpreter", "translator"])("on the %s", (tier) => {
  const run = (system, file) => {
    const machine = load(system, fixture(file), { tuning: { tier, eager: true } });
    expect(machine.run({ instructions: 1e6 })).toBe("halt");
    return machine;
  };

  test("Heron computes", () => {
    const machine = run(heron, "heron.asm");
    expect(machine.getRegister("leds")).toBe(6765);
    expect(machine.state.instructions).toBe(5 + 4 * LEAVES + 10 * INNER);
    expect(machine.state.cycles).toBe(10 + 7 * LEAVES + 17 * INNER);
    expect(run(heron, "heron-relprime.asm").getRegister("leds")).toBe(11);
    expect(run(heron, "heron-sort.asm").getRegister("leds")).toBe(INVERSIONS);
  });

  test("Mole computes", () => {
    const machine = run(mole, "mole.asm");
    expect(machine.registers()).toEqual({ top: 6765, sp: 0xdfe, rp: 0x1000, pc: 0x104 });
    expect(machine.state.instructions).toBe(3 + 5 * LEAVES + 14 * INNER);
    expect(run(mole, "mole-relprime.asm").getRegister("top")).toBe(11);
    expect(run(mole, "mole-sort.asm").getRegister("top")).toBe(INVERSIONS);
  });
});

test.each([
  [heron, "@1=@2+@3", [0x1123]],
  [heron, "@15 = @0 + #-8 ; a comment", [0x3f08]],
  [heron, "@1 = #-2", [0x4100, 0xfffe]],
  [heron, "@3 = [@4]\n[@4] = @3", [0x5340, 0x6043]],
  [heron, "back: ret\nJGE back", [0xa000, 0x8bff]],
  [heron, "show @7", [0x4f00, 0xffff, 0x60f7]],
  [mole, "push -1\npush 2048", [0x1fff, 0x2000, 0x0800]],
  [mole, "sub\nsub 3\nless", [0x4001, 0x1003, 0x4001, 0x4004]],
  [mole, "out (0x21)\nload.b", [0x6121, 0x5000]],
  [mole, "here: call here\njump 0x204", [0x9080, 0x8102]],
  // 0x135 is 0 10011 0101 in the field's three pieces.
  [mole, "jz 0x135\nhere: jz here", [0x7293, 0x7f9f]],
])("encoding %#", (system, source, words) => {
  expect(wordsOf(system, source)).toEqual(words);
  const text = disassemble(system.cpu, { origin: system.cpu.memory.origin, words });
  expect(text).not.toContain(".word");
  expect(wordsOf(system, text)).toEqual(words);
});

test.each([
  [mole, "jump 0x103", "1: address must be a multiple of 2, and 259 is not"],
  [mole, "jump 0x1000", "1: 0x1000 (4096) is out of range: address must be 0 to 4094"],
  [heron, "show 7", "1: these operands do not fit; write show @slot"],
  [heron, "halt", "to halt, write done: jmp done"],
  [heron, ".data\nret", "2: an instruction cannot run from data memory; write .text above it"],
  [
    heron,
    ".data\n.space 1024\n.word 1",
    "3: the data does not fit: memory has room for 1024 words",
  ],
  [heron, "n: .word 5", "1: this goes into instruction memory, which no load reads"],
  [mole, ".data", "there are no sections"],
])("message %#", (system, source, message) => {
  expect(messagesOf(system, source)).toEqual([expect.stringContaining(message)]);
});

test("Mole's bytes are big-endian, and its ports hold what was written", () => {
  const source =
    "push 0xab\npush word\nstore.b\npush word+1\nload.b\nout (3)\nin (3)\nstop\nword: .word 0x1234";
  const machine = load(mole, source);
  machine.run();
  expect([machine.readMemory(0x110), machine.getRegister("top")]).toEqual([0xab34, 0x34]);
});

test("Heron reads its switches through memory", () => {
  const machine = load(heron, "@1 = #0xfffe\n@1 = [@1]\nshow @1\ndone: jmp done");
  machine.setRegister("switches", 0x1a5);
  machine.run();
  expect(machine.getRegister("leds")).toBe(0xa5);
});

describe("a separate data memory", () => {
  const source =
    ".data\na: .word 7, end\n.text\n@1 = #b\n[@1] = @1\n.data\n.org 0x404\nb: .space 1\n.text\nend:";
  const program = assembleOrThrow(heron.assembler, source);

  test("has its own words and labels", () => {
    expect(program.words).toEqual([0x4100, 0x404, 0x6011]);
    expect([...program.data]).toEqual([
      [0x400, 7],
      [0x401, 3],
      [0x404, 0],
    ]);
    expect([...program.dataSymbols]).toEqual(["a", "b"]);
    expect(formatListing(heron.cpu, program)).toMatch(/^0400d 0007 0003 +2 {2}a: /m);
  });

  test("survives a disassembly, and is written from its first word on", () => {
    const again = assembleOrThrow(heron.assembler, disassembleProgram(heron, program).source);
    expect([again.words, again.data]).toEqual([program.words, program.data]);
    const words = new TextDecoder().decode(writeDataImage(heron, program, "memh")).split(/\s+/);
    expect(words.slice(0x3ff, 0x402)).toEqual(["0000", "0007", "0003"]);
  });

  test("is what a trace shows, and leaves the instructions alone", () => {
    const machine = load(heron, source);
    const tracer = new Tracer(machine);
    expect([tracer.step().memory, tracer.step().memory]).toEqual([{ 1: 0x404 }, { 1028: 0x404 }]);
    expect(machine.readMemory(1)).toBe(0x404);
    expect(machine.readMemory(0x404)).toBe(0);
  });

  test("does not make the same address of instruction memory part of the program", () => {
    const short = assembleOrThrow(heron.assembler, "@2 = #0");
    const machine = load(heron, "@2 = #0");
    const guard = new ProgramGuard(heron, machine, [short]);
    expect(new GuardedRun(machine, { guard }).run({ instructions: 10 })).toBe("left-program");
  });
});
