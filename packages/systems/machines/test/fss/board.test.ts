import { describe, expect, test } from "vitest";
import { boardsOf, findBoard, loadSystem } from "../../src/index.ts";
import { CLOCKS_PER_MS, fssWith } from "./bench.ts";

// Drivers that are written unlike our firmware: each is straight-line code, with no delays. r0 and
// r1 hold 0 and 1, and every level that is read is shifted into r2.
const load = (register, value) => [
  `MOVIL ${register} ${value & 0xff}`,
  `MOVIU ${register} ${value >> 8}`,
];
const scl = (level) => `STOREX r0 r${level}`;
const sda = (level) => `STOREX r1 r${level}`;
const SAMPLE = ["LOADX r3 r1", "LSHI r2 1", "OR r2 r3"];

const STYLES = {
  plain: {
    start: [sda(1), scl(1), sda(0), scl(0)],
    bit: (level) => [sda(level), scl(1), ...SAMPLE, scl(0)],
    stop: [sda(0), scl(1), sda(1)],
  },
  "that leaves the clock high between bits": {
    start: [scl(0), sda(1), scl(1), sda(0)],
    bit: (level) => [scl(0), sda(level), scl(1), ...SAMPLE],
    stop: [scl(0), sda(0), scl(1), sda(1)],
  },
  "that repeats levels, lets data wander, and reads before the rise": {
    start: [sda(1), sda(1), scl(1), scl(1), sda(0), sda(0), scl(0), scl(0)],
    bit: (level) => [sda(1 - level), sda(level), ...SAMPLE, scl(1), scl(1), sda(level), scl(0)],
    stop: [scl(0), sda(0), scl(1), scl(1), sda(1), sda(1)],
  },
  "that never sends STOP": {
    start: [sda(1), scl(1), sda(0), scl(0)],
    bit: (level) => [sda(level), scl(1), ...SAMPLE, scl(0)],
    stop: [],
  },
  "that uses mirrored addresses and whole words": {
    start: [...load("r4", 0xfff8), ...load("r5", 9), sda(1), scl(1), sda(0), scl(0)],
    bit: (level) => [`STOREX r5 r${4 + level}`, "STOREX r4 r5", ...SAMPLE, "STOREX r4 r4"],
    stop: [sda(0), scl(1), sda(1)],
  },
};

const program = (...lines) => ["MOVIL r1 1", ...lines.flat(9), "BUC -1"].join("\n");

function ran(source, prepare = () => {}) {
  const fss = fssWith(source);
  prepare(fss.board);
  expect(fss.run(1000)).toBe("halt");
  return fss;
}

describe.each(Object.entries(STYLES))("a driver %s", (_name, { start, bit, stop }) => {
  const byte = (value, ninth = 1) => [
    [7, 6, 5, 4, 3, 2, 1, 0].map((place) => bit((value >> place) & 1)),
    bit(ninth),
  ];
  const write = (address, ...bytes) => [
    start,
    [address << 1, ...bytes].map((each) => byte(each)),
    stop,
  ];
  const read = (address) => [start, byte((address << 1) | 1), byte(0xff), stop];
  const lastByte = ({ machine }) => (machine.getRegister("r2") >> 1) & 0xff;

  test("lights what it shifts in, with a transfer for each byte or one for all", () => {
    const bytes = [0xf9, 0xfb, 0xf8, 0xfa, 0xf9, 0xfb, 0xf9, 0xfb, 0xfc];
    const apart = bytes.map((each) => write(0x38, each));
    for (const source of [program(apart), program(write(0x38, ...bytes))]) {
      expect(ran(source).changes.map(({ lit }) => lit)).toEqual(["1101".padEnd(62, "0")]);
    }
  });

  test("finds only the two expanders", () => {
    const answers = [0x00, 0x20, 0x38, 0x39, 0x3a, 0x78].map(
      (address) => ran(program(write(address))).machine.getRegister("r2") & 1,
    );
    expect(answers).toEqual([1, 1, 0, 0, 1, 1]);
  });

  test.each([
    ["save", 0xf2],
    ["program1", 0xea],
    ["program2", 0xda],
    ["program3", 0xba],
    ["play", 0x7a],
  ])("reads %s beside the outputs", (id, pins) => {
    const fss = ran(program(write(0x38, 0xfa), read(0x38)), (board) => board.input(id, 1));
    expect(lastByte(fss)).toBe(pins);
  });

  test.each([
    ["knob1", 1, 0xfe],
    ["knob1", -1, 0xfd],
    ["knob2", 1, 0xfb],
    ["knob3", -1, 0xdf],
  ])("reads the first phase of %s turned by %i", (id, steps, pins) => {
    expect(lastByte(ran(program(read(0x39)), (board) => board.input(id, steps)))).toBe(pins);
  });

  test("is decoded, with repeated polls counted", () => {
    const polls = [read(0x38), read(0x39)];
    const source = program(write(0x38, 0xf8, 0xfa), polls, polls, polls, write(0x20), start);
    expect(
      ran(source)
        .view("I2C traffic")
        .text.replace(/^.* ms +/gm, "")
        .split("\n"),
    ).toEqual([
      "write 0x38: f8 fa",
      "read 0x38: fa  ×3",
      "read 0x39: ff  ×3",
      "write 0x20: (no answer)",
    ]);
  });
});

describe("reset", () => {
  // It counts its starts in word 0x100, and then keeps the microseconds in word 0x101.
  const COUNTING = program(
    [load("r4", 0x100), "LOAD r5 r4", "ADDI r5 1", "STORE r4 r5", "ADDI r4 1", scl(0), sda(0)],
    [load("r6", 2), ".again", "LOADX r7 r6", "STORE r4 r7", "JUC .again"],
  );

  test("clears the CPU and the counter, releases the lines, and keeps memory", () => {
    const { board, machine, run } = fssWith(COUNTING);
    const lines = [];
    run(3);
    board.onLines = (clock, data) => lines.push([clock, data]);
    board.input("reset", 1);
    expect(Object.values(machine.registers()).filter(Boolean)).toEqual([]);
    expect(lines.at(-1)).toEqual([1, 1]);
    run(1.001);
    expect([0x100, 0x101].map((address) => machine.readMemory(address))).toEqual([2, 1000]);
    expect(machine.time).toBeGreaterThan(4 * CLOCKS_PER_MS);
  });

  test("restarts a CPU that has halted, and drops a result that is still queued", () => {
    const { board, machine } = fssWith(program("ADDI r2 5"), { engine: "cycle" });
    machine.run();
    board.reset();
    machine.run({ instructions: 2 });
    board.reset();
    expect(machine.run()).toBe("halt");
    expect(machine.getRegister("r2")).toBe(5);
  });
});

test("the debugging display shows the word at the address that the switches give", () => {
  const { board, machine, view } = fssWith("BUC -1");
  const address = () => view("display address").value;
  const press = (id) => [1, 0].map((level) => board.input(id, level));
  board.input("switches", 0x12);
  press("addressHigh");
  board.input("switches", 0x34);
  press("addressLow");
  machine.writeMemory(0x234, 0xb10f);
  expect(address()).toBe(0x1234);
  expect(view("display")).toMatchObject({ text: "B10F", segments: [0x7c, 0x06, 0x3f, 0x71] });

  board.input("addressLow", 1);
  board.input("addressHigh", 1);
  board.input("switches", 0xff);
  expect(address()).toBe(0x1234);
  board.reset();
  expect(address()).toBe(0);
});

test("CR16 has two boards, and the first is still the default", async () => {
  const system = await loadSystem("cr16");
  const firstControl = (id) => findBoard(system, id).create().controls()[0].id;
  expect(boardsOf(system).map(({ id }) => id)).toEqual(["default", "fss"]);
  expect([firstControl(), firstControl("fss")]).toEqual(["scl", "knob1"]);
  expect(() => findBoard(system, "fs")).toThrow('no board "fs"; its boards are: default, fss');
  expect(() => findBoard(system, "fss").create().input("knob4", 1)).toThrow('no control "knob4"');
});
