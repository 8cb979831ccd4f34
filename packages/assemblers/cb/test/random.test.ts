import { schwapAssembler } from "@scrapyard/asm-schwap";
import { expect, test } from "vitest";
import { seededRandom } from "../../../../tools/build/seeded-random.ts";
import { compile } from "../src/index.ts";
import { randomProgram } from "./random-programs.ts";
import { assemblyOf, resultsOf, runAssembly } from "./run.ts";

const NAMES = schwapAssembler.cpu.registers
  .map(({ name }) => name)
  .filter((name) => /^([ast]\d|ra|group|h\d@\d+)$/.test(name));
const KEPT = /^(s\d|h\d@([4-7]|1\d)|out\d)$/;
const PROGRAMS = 150;

test("random programs give what the reference evaluator gives, and keep what they must", () => {
  for (let seed = 0; seed < PROGRAMS; seed++) {
    const random = seededRandom(seed);
    const { source, main } = randomProgram(random);
    const registers = Object.fromEntries(NAMES.map((name) => [name, random(0x10000)]));
    const expected = main([0, 1, 2, 3].map((n) => (registers[`h${n}@8`] << 16) >> 16));
    const machine = runAssembly(assemblyOf(source), registers);
    expect(resultsOf(machine, expected.length), `seed ${seed}`).toEqual(expected);
    const changed = Object.entries(machine.registers()).filter(
      ([name, value]) => KEPT.test(name) && value !== (registers[name] ?? 0),
    );
    expect(changed, `seed ${seed}`).toEqual([]);
  }
});

test("a mutated program gives assembly or errors on real lines, never a crash", () => {
  const random = seededRandom(1);
  const odd = ["99999999999999999999", "-", "\u2212", "/*", "//", "é", "🎹", "\0", "constructor"];
  let compiled = 0;
  for (let round = 0; round < 400; round++) {
    const pieces = randomProgram(random).source.match(/\s+|\w+|./g);
    const piece = () => (random(4) ? pieces[random(pieces.length)] : odd[random(odd.length)]);
    for (let edit = random(3); edit >= 0; edit--)
      pieces.splice(random(pieces.length), random(3), piece());
    const source = pieces.join("");
    const { assembly, diagnostics } = compile(source);
    expect(assembly === undefined).toBe(diagnostics.length > 0);
    if (assembly) compiled++;
    for (const { line, sourceLine } of diagnostics)
      expect(sourceLine).toBe(source.split("\n")[line - 1]);
  }
  expect(compiled).toBeGreaterThan(0);
});
