import { assembleOrThrow } from "@scrapyard/asm";
import { Machine } from "@scrapyard/cpu";
import { portAddress } from "@scrapyard/cpu-schwap";
import { expect, test } from "vitest";
import { loadSystem } from "../../src/index.ts";

const { cpu, assembler, createBoard } = await loadSystem("schwap");

/** A machine in the ports' group, with ports 5 and 6 and inputs 100 and 200, that logs strobes. */
function probe(engine) {
  const strobes = [];
  const machine = new Machine(cpu, {
    engine,
    io: {
      read: (address, cycle) => strobes.push({ address, cycle }),
      write: (address, word, cycle) => strobes.push({ address, word, cycle }),
    },
  });
  const registers = { group: 11, "h0@11": 5, "h2@11": 6, in0: 100, in1: 200, pc: 4096 };
  const run = (words) => {
    Object.assign(machine.state, { halted: false, fault: undefined, cycles: 0 });
    for (const [name, value] of Object.entries(registers)) machine.setRegister(name, value);
    machine.load({ origin: 4096, words });
    machine.stepInstruction();
    return strobes.splice(0);
  };
  return run;
}

const read = (address, cycle) => ({ address, cycle });
const write = (address, word, cycle) => ({ address, word, cycle });
const [FIRST, SECOND] = [portAddress(0, 5), portAddress(1, 6)];

test.each([
  ["cpy $h1 $h2", [write(FIRST, 6, 3)]],
  ["cpy $t0 $h3", [read(SECOND, 3)]],
  ["add $h1 $h1", [write(FIRST, 200, 3), read(FIRST, 3)]],
  ["not $t0 $h1", []],
  ["tsc $h1 7", [write(FIRST, 65529, 3)]],
  ["cpy $h1 $h3 7", [write(SECOND, 7, 1), write(FIRST, 200, 3), read(SECOND, 3)]],
  ["beq $h1 $h3 0", [read(FIRST, 2), read(SECOND, 2)]],
  ["jr $h1 -16", [read(FIRST, 2)]],
  ["r $h3 0($h1)", [write(SECOND, 0, 4), read(FIRST, 4)]],
  ["w 0($t0) $h3", [read(SECOND, 3)]],
  [".word 0xeddb", []],
])("schwap: the strobes of %s", (source, strobes) => {
  expect(probe("cycle")(assembleOrThrow(assembler, source).words)).toEqual(strobes);
});

test("schwap: both engines give every word the same strobes", () => {
  const [fast, cycle] = ["fast", "cycle"].map(probe);
  const differs = (word) => JSON.stringify(fast([word, 7])) !== JSON.stringify(cycle([word, 7]));
  expect(Array.from({ length: 0x10000 }, (_, word) => word).filter(differs)).toEqual([]);
});

function boardWith(source) {
  const board = createBoard();
  board.machine.load(assembleOrThrow(assembler, source));
  return board;
}

test("schwap: the console is port 1 of device 0, and every strobe is counted", () => {
  const board = boardWith(`rsh 11
    cpy $h1 1
    cpy $h0 1
    cpy $h2 1
    cpy $h3 2
    ${"cpy $h1 $h3\n".repeat(5)}
    sudo 0`);
  board.input("in1", 0xbeef);
  board.machine.run();
  expect(board.views().map(({ label, text, value }) => [label, text ?? value])).toEqual([
    ["Console", "beef\tbeef\tbeef\tbeef\nbeef"],
    ["out0", 0xbeef],
    ["out1", 2],
    ["Device 0 reads", 0],
    ["Device 1 reads", 5],
    ["Device 0 writes", 6],
    ["Device 1 writes", 1],
  ]);
});

test("schwap: the console keeps its last 1,000 lines, and goes back with the board", () => {
  const board = boardWith("rsh 11\ncpy $h0 1\nnext: cpy $h1 $t0\nadd $t0 1\nj next");
  board.machine.run({ instructions: 20 });
  const [saved, views] = [board.save(), board.views()];
  board.machine.run({ instructions: 3 * (8000 - 6) });
  const [{ label, text }] = board.views();
  expect(label).toBe("Console, from line 1001");
  expect(text).toHaveLength(20 * 1000);
  expect(text).toMatch(/^0fa0\t.*\t1f3f\n$/s);
  board.restore(saved);
  expect(board.views()[0]).toEqual(views[0]);
});
