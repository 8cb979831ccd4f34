import { assembleOrThrow } from "@scrapyard/asm";
import { Machine } from "@scrapyard/cpu";
import { describe, expect, test } from "vitest";
import {
  defineSystem,
  GuardedRun,
  howToHalt,
  loadCatalogue,
  loadSystem,
  openProgram,
  ProgramGuard,
  sourceLineAt,
  writeProgram,
} from "../src/index.ts";

const systems = await loadCatalogue();
const scrap = await loadSystem("scrap");

function start(system, source, engine = "fast") {
  const program = typeof source === "string" ? assembleOrThrow(system.assembler, source) : source;
  const machine = new Machine(system.cpu, { engine });
  machine.load(program);
  const guard = new ProgramGuard(system, machine, [program]);
  return { program, machine, run: new GuardedRun(machine, { guard }) };
}

describe.each(systems.map((system) => [system.cpu.id, system]))("%s", (_, system) => {
  const relPrime = system.examples.find(({ file }) => file === "relprime.asm");

  test("halts with the line that is advised", () => {
    expect(start(system, system.halt).run.run()).toBe("halt");
    expect(howToHalt(system)).toContain(system.halt);
  });

  test("a guard, and asking for the last instructions, change nothing in a run", () => {
    const { program, machine, run } = start(system, relPrime.source);
    while (run.run({ instructions: 7001 }) === "limit");
    const recent = run.recent().map(({ address }) => address);

    const plain = new Machine(system.cpu);
    plain.load(program);
    const addresses = [];
    while (!plain.stopped) {
      addresses.push(plain.pc);
      plain.stepInstruction();
    }
    expect(recent).toEqual(addresses.slice(-5));
    expect(machine.registers()).toEqual(plain.registers());
    expect(machine.state.cycles).toBe(plain.state.cycles);
  });

  test.each(["memh", "coe", "mif"])("a padded %s image is left after its words", async (format) => {
    const { cpu } = system;
    const first = assembleOrThrow(system.assembler, relPrime.source);
    const origin = cpu.memory.origin;
    const words = [0x1234];
    const program = { ...first, origin, entry: origin, words, presets: new Map(), lines: [] };
    const depth = cpu.id === "schwap" ? 8192 : 256;
    const { bytes } = writeProgram(system, program, format, { depth });
    const { loadable } = await openProgram(system, { name: `a.${format}`, bytes });
    const { machine, run } = start(system, loadable);
    machine.setRegister("pc", cpu.memory.advance(origin, 1));
    expect([run.run(), machine.state.instructions]).toEqual(["left-program", 0]);
  });
});

/** Takes longer than the instructions that are stepped at the start of a run. */
const DELAY = "li 2000 r5\nspin: subi 1 r5\nbcond ne spin\n";

describe.each([
  ["at once", "", "fast"],
  ["later", DELAY, "fast"],
  ["later, on the cycle engine", DELAY, "cycle"],
])("%s", (_, delay, engine) => {
  const endOf = (source) => {
    const { machine, run, program } = start(scrap, delay + source, engine);
    let stop = "limit";
    while (stop === "limit") stop = run.run({ instructions: 1500 });
    return { stop, beyond: machine.pc - program.words.length, run, program };
  };

  test("a program with no halt stops after its last word", () => {
    const { stop, beyond, run, program } = endOf("movi 200 r2\nstor r2 r2\naddi 7 r1");
    expect([stop, beyond]).toEqual(["left-program", 0]);
    expect(sourceLineAt(scrap.cpu, program, run.recent().at(-1).address).text).toBe("addi 7 r1");
  });

  test("words that it wrote are part of it, even zeros that it wrote long ago", () => {
    const writes = "li end r2\nstor r0 r2\naddi 1 r2\nli 0x5101 r3\nstor r3 r2\n";
    const source = `${writes}${DELAY.replaceAll("spin", "again")}end:`;
    expect(endOf(source)).toMatchObject({ stop: "left-program", beyond: 2 });
  });

  test(".space and a gap before code are run through; a gap before data is not", () => {
    expect(endOf(".space 9\n.org 100\nhalt").stop).toBe("halt");
    expect(endOf("nop\n.org 100\ntable: .word 0xffff").stop).toBe("left-program");
  });

  test("a fault has the instructions before it", () => {
    const { stop, run } = endOf("movi 1 r1\nmovi 2 r2\n.word 0xffff");
    const texts = run.recent().map(({ text }) => text);
    expect([stop, ...texts.slice(-2)]).toEqual(["fault", "movi 1 r1", "movi 2 r2"]);
  });
});

test("the delay slot of a program's last jump may be left empty", async () => {
  const acc3t = await loadSystem("acc3t");
  expect(start(acc3t, "j last\naddi 0\ndone: j done\nlast: j done").run.run()).toBe("halt");
  expect(start(acc3t, "li 0\nlast: jnz last").run.run()).toBe("left-program");
});

test("where the word 0 halts, an image's last zeros are no padding", async () => {
  const row = (mnemonic, pattern, effect) => ({ mnemonic, pattern, syntax: "", effect });
  const own = defineSystem({
    id: "own",
    registers: ["a"],
    operands: {},
    instructions: [
      row("hlt", "0000 0000 0000 0000", (cpu) => cpu.halt()),
      row("inc", "0000 0000 0000 0010", ({ r }) => r[0]++),
    ],
  });
  const bytes = new TextEncoder().encode("v2.0 raw\n2 15*0\n");
  const { loadable } = await openProgram(own, { name: "rom.txt", bytes });
  expect(start(own, loadable).run.run()).toBe("halt");
  expect(start(own, "inc").run.run()).toBe("left-program");
  expect(howToHalt(own)).toBe('On own, a program halts with "hlt".');
});

test.each([true, false])("an effect runs once for each instruction (guard: %s)", (isGuarded) => {
  let calls = 0;
  const effect = (cpu) => (++calls < 3000 ? cpu.r[0]++ : cpu.fault("tired"));
  const own = defineSystem({
    id: "own",
    registers: ["a"],
    operands: {},
    instructions: [{ mnemonic: "out", pattern: "0000 0000 0000 0001", syntax: "", effect }],
  });
  const { machine, run: guarded } = start(own, "out\n".repeat(3000));
  const run = isGuarded ? guarded : new GuardedRun(machine);
  expect(run.run()).toBe("fault");
  expect(run.recent().at(-1).address).toBe(2998);
  expect(calls).toBe(3000);
});
