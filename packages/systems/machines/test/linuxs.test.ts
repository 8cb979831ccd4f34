import { assembleOrThrow } from "@scrapyard/asm";
import { Machine } from "@scrapyard/cpu";
import { describe, expect, test } from "vitest";
import { loadSystem } from "../src/index.ts";
import { seededRandom } from "./random-machines.ts";

const { cpu, assembler, kernel, createBoard } = await loadSystem("schwap");
const MAY_CHANGE = /^(group|a0|a1|h\d@13|pc|userpc)$/;
const inGroup = (group) => [0, 1, 2, 3].map((n) => `h${n}@${group}`);
const kept = (registers) =>
  Object.fromEntries(Object.entries(registers).filter(([name]) => !MAY_CHANGE.test(name)));

describe.each(["fast", "cycle"])("LINUXS for schwap on the %s engine", (engine) => {
  function boot(source) {
    const board = createBoard({ engine });
    const program = assembleOrThrow(assembler, source);
    board.machine.load(program);
    kernel.boot(board.machine, program);
    return board;
  }

  function runTo(machine, address) {
    machine.setBreakpoints([address]);
    expect(machine.run({ instructions: 1000 })).toBe("breakpoint");
    expect(machine.getRegister("kernel")).toBe(0);
  }

  /** Makes a call from random registers. `changes` gives all that must be different after it. */
  function expectCall(code, given, changes) {
    const board = boot(`sudo ${code}\njr $z0`);
    const { machine } = board;
    runTo(machine, 4096);
    const random = seededRandom(code + Object.values(given).reduce((a, b) => a + b, 0));
    for (const { name } of cpu.registers)
      if (!/^(pc|kernel|h\d@13)$/.test(name)) machine.setRegister(name, random(0x10000));
    machine.load({ origin: 29996, words: [1, 2, 3, 4, 5, 6, 7, 8] });
    for (const [name, value] of Object.entries({ sp: 30000, ...given }))
      machine.setRegister(name, value);
    const before = machine.registers();
    const memory = machine.state.memory.slice();
    const { pushed = [], ...registers } = changes(before);
    memory.set(pushed.toReversed(), before.sp - pushed.length);

    runTo(machine, 4097);
    expect(kept(machine.registers())).toEqual(kept({ ...before, ...registers }));
    expect(machine.getRegister("group")).toBe([10, 11, 13, 14].includes(code) ? 12 : before.group);
    expect(machine.state.memory.findIndex((word, address) => word !== memory[address])).toBe(-1);
    // The boot mark has survived, so the jump to 0 is an exception.
    machine.setBreakpoints([]);
    expect(machine.run({ instructions: 20 })).toBe("halt");
    return board;
  }

  test("boot sets sp, and starts the program as a bare machine would", () => {
    const { machine } = boot("sudo 0");
    expect(machine.registers()).toMatchObject({ pc: 0, kernel: 1 });
    machine.setRegister("sp", 5);
    runTo(machine, 4096);
    expect(machine.registers()).toEqual({
      ...new Machine(cpu).registers(),
      "h0@13": expect.any(Number),
      "h3@13": expect.any(Number),
    });
  });

  test.each(["jr $z0", "sudo 15"])("%s halts", (statement) => {
    const { machine } = boot(`add $t0 1\n${statement}\nadd $t0 1`);
    expect(machine.run({ instructions: 100 })).toBe("halt");
    expect(machine.getRegister("t0")).toBe(1);
  });

  const INSTALL = "cpy $t2 handler\ncpy $t3 4095\nw 0($t3) $t2\n";

  test("a jump to 0 enters the handler in word 4095, in kernel mode, each time", () => {
    const handler = "handler: add $t0 1\ncpy $t1 2\nbeq $t0 $t1 1\njr $z0\nsudo 0";
    const { machine } = boot(`${INSTALL}cpy $sp 500\njr $z0\n${handler}`);
    expect(machine.run({ instructions: 200 })).toBe("halt");
    expect(machine.registers()).toMatchObject({ t0: 2, kernel: 1, sp: 500, group: 12 });
  });

  test.each([
    ["sudo 15 halts without it", "sudo 15\nhandler: add $t0 1\nsudo 0", 0],
    ["its scp halts", "jr $z0\nhandler: add $t0 1\nscp", 1],
    ["its sudo 15 halts", "jr $z0\nhandler: add $t0 1\nsudo 15", 1],
  ])("with a handler, %s", (_, source, entered) => {
    const { machine } = boot(INSTALL + source);
    expect([machine.run({ instructions: 200 }), machine.getRegister("t0")]).toEqual([
      "halt",
      entered,
    ]);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 12])("sudo %i returns at once", (code) => {
    expectCall(code, {}, () => ({}));
  });

  test("sudo 10 prints group 12, and reads no device", () => {
    const given = { "h0@12": 1, "h1@12": 0xabcd, "h2@12": 0, "h3@12": 42 };
    const views = expectCall(10, given, () => ({ out0: 42 })).views();
    expect(views[0].text).toBe("0001\tabcd\t0000\t002a\n");
    expect(views.find(({ label }) => label === "Device 0 reads").value).toBe(0);
  });

  test.each([
    [6, 7],
    [0, 9],
    [9, 0],
    [65535, 65535],
    [3, 32768],
    [12345, 54321],
  ])("sudo 11 multiplies %i by %i", (a, b) => {
    expectCall(11, { "h0@12": a, "h1@12": b }, () => ({ "h0@12": (a * b) % 0x10000 }));
  });

  const PLAIN_GROUPS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 14, 15];

  test.each(PLAIN_GROUPS)("sudo 13 pushes group %i and sudo 14 pops it", (group) => {
    const given = { "h0@12": 0xfff0 + group };
    const [h0, h1, h2, h3] = inGroup(group);
    expectCall(13, given, (r) => ({ sp: 29996, pushed: [r[h0], r[h1], r[h2], r[h3]] }));
    expectCall(14, given, () => ({ sp: 30004, [h3]: 5, [h2]: 6, [h1]: 7, [h0]: 8 }));
  });

  test("the constants and the ports are pushed and popped as psh and pop would", () => {
    expectCall(13, { "h0@12": 10 }, () => ({ sp: 29996, pushed: [1, 65535, 42, 1337] }));
    expectCall(14, { "h0@12": 10 }, () => ({ sp: 30004 }));
    expectCall(13, { "h0@12": 11 }, (r) => ({
      sp: 29996,
      pushed: [r["h0@11"], r.in0, r["h2@11"], r.in1],
    }));
    expectCall(14, { "h0@12": 11 }, () => ({
      sp: 30004,
      out1: 5,
      "h2@11": 6,
      out0: 7,
      "h0@11": 8,
    }));
  });
});
