import { disassembleAt, Machine } from "@scrapyard/cpu";
import { readDescription } from "@scrapyard/description";
import { defineSystem, Tracer } from "@scrapyard/system";
import { expect, test } from "vitest";
import { randomProgram } from "../src/index.ts";
import { split } from "./systems.ts";

/** Runs a program's source on memory that is `fill` wherever the program is not. */
function trace({ cpu, assembler }, source, fill = 0) {
  const machine = new Machine(cpu);
  machine.state.memory.fill(fill);
  machine.state.data?.fill(fill);
  machine.load(assembler.assemble(source).program);
  const tracer = new Tracer(machine);
  const steps = [];
  while (!machine.stopped && steps.length < 1000) {
    const { instruction: row } = disassembleAt(machine, machine.pc);
    const record = tracer.step();
    const jumped = machine.pc !== cpu.memory.advance(record.pc, record.words.length);
    steps.push({
      ...record,
      mnemonic: row.mnemonic,
      jumped,
      fields: row.bits.decode(record.words),
    });
  }
  expect(machine.stopped).toBe("halt");
  return steps;
}

const SOURCES = [1, 2, 3].map((seed) => randomProgram(split, { seed }).source);

test("a seed decides the program", () => {
  expect(randomProgram(split, { seed: 2 }).source).toBe(SOURCES[1]);
  expect(new Set(SOURCES.map((source) => source.replace(/.*/, ""))).size).toBe(3);
});

test("no program depends on words that it has not set, or stores to a device", () => {
  for (const source of SOURCES) {
    const steps = trace(split, source);
    expect(trace(split, source, 0xdead)).toEqual(steps);
    expect(steps.filter(({ registers }) => "leds" in registers)).toEqual([]);
  }
});

test("operands and results reach their edges, and branches go both ways", () => {
  const steps = SOURCES.flatMap((source) => trace(split, source));
  const of = (mnemonic) => steps.filter((step) => step.mnemonic === mnemonic);
  const including = (values) => expect.arrayContaining(values);
  expect(of("sw").map(({ fields }) => fields.i)).toEqual(including([0, 0x7f, 0x80, 0xff]));
  expect(steps.map(({ registers }) => registers.a)).toEqual(including([0x7fff, 0x8000, 0xffff]));
  expect(of("bne").map(({ jumped }) => jumped)).toEqual(including([true, false]));
  expect(of("bne").some(({ jumped, fields }) => jumped && fields.o > 0x7f)).toBe(true);
  expect(of("lw").some(({ registers }) => Object.keys(registers).length > 0)).toBe(true);
});

test("a branch on a flag that is seldom set is taken too", () => {
  const { system } = readDescription(`
name: Rare
registers: { a: }
flags: [v]
operands: { i: signed, o: { type: relative, from: next }, c: [eq, ne, mi, pl, od, ev, vc, vs] }
instructions:
  - { syntax: "add {i}", pattern: 00 iiiiiiiiiiiiii, meaning: "a += i; v = a[15:12] == 2" }
  - { syntax: "li {i}", pattern: 01 iiiiiiiiiiiiii, meaning: "a = i; v = 0" }
  - syntax: b{c} {o}
    pattern: 10 ccc --- oooooooo
    meaning: if ([!a, a, a[15], !a[15], a[0], !a[0], !v, v][c]) pc = next + o
  - { syntax: halt, pattern: 11 --------------, meaning: halt }`);
  const steps = [1, 2, 3].flatMap((seed) => trace(system, randomProgram(system, { seed }).source));
  const branches = steps.filter(({ fields }) => "c" in fields);
  expect(new Set(branches.map(({ fields, jumped }) => `${fields.c} ${jumped}`)).size).toBe(16);
});

test("instructions can be left out", () => {
  expect(randomProgram(split, { seed: 1, without: ["OUT", "lw"] }).source).not.toMatch(
    /^(out|lw) /m,
  );
  expect(() => randomProgram(split, { seed: 1, without: ["ad"] })).toThrow('did you mean "add"');
});

test("a JavaScript CPU with 256 words and no halt instruction runs a few hundred instructions", () => {
  const names = ["a", "b", "c", "d"];
  const row = (mnemonic, pattern, syntax, effect) => ({ mnemonic, pattern, syntax, effect });
  const tiny = defineSystem({
    id: "tiny",
    memory: { words: 256 },
    registers: names,
    operands: {
      d: { kind: "register", label: "rd", names },
      s: { kind: "register", label: "rs", names },
      i: { kind: "number", label: "value", min: 0, max: 255 },
    },
    instructions: [
      row("li", "0001 dd-- iiii iiii", "{d}, {i}", ({ r }, { d, i }) => (r[d] = i)),
      row("sub", "0011 ddss ---- ----", "{d}, {s}", ({ r }, { d, s }) => (r[d] -= r[s])),
      row("lw", "0100 ddss ---- ----", "{d}, {s}", ({ r, load }, { d, s }) => (r[d] = load(r[s]))),
      row("sw", "0101 ddss ---- ----", "{d}, {s}", ({ r, store }, { d, s }) => store(r[s], r[d])),
      row("jnz", "0110 dd-- iiii iiii", "{d}, {i}", ({ r, jump }, { d, i }) => r[d] && jump(i)),
    ],
  });
  const steps = trace(tiny, randomProgram(tiny, { seed: 1 }).source, 0xdead);
  expect(steps.length).toBeGreaterThanOrEqual(200);
  expect(new Set(steps.map(({ mnemonic }) => mnemonic)).size).toBe(5);
});

test("a CPU that cannot halt is refused", () => {
  const { system } = readDescription(
    "name: Up\nmemory: { words: 16 }\nregisters: { a: }\ninstructions: [{ syntax: inc, pattern: 1---------------, meaning: a += 1 }]",
  );
  expect(() => randomProgram(system, { seed: 1 })).toThrow("needs an instruction that halts");
});
