import { expect, test } from "vitest";
import {
  BankedRegisterFile,
  createStorage,
  DualPortRam,
  Ram,
  RegisterFile,
  SyncRam,
} from "./index.ts";

test("RAM repeats beyond its size and records its writes", () => {
  const storage = createStorage(16);
  const ram = new Ram(storage);
  ram.write(0x13, 7);
  expect([ram.read(3), storage.lastWrite, storage.writes]).toEqual([7, 3, 1]);
  expect(() => new Ram(createStorage(12))).toThrow("power of two of words, not 12");
});

test("synchronous RAM holds its output until the next edge", () => {
  const storage = createStorage(4);
  const ram = new SyncRam(storage);
  ram.write(1, 5);
  storage.memory[1] = 6;
  expect(ram.output).toBe(5);
  ram.read(1);
  expect(ram.output).toBe(6);
});

test("each port of a block RAM sees the other's write on the same edge", () => {
  const ram = new DualPortRam(createStorage(4));
  ram.clock({ address: 2, data: 9 }, { address: 2 });
  expect([ram.portA.output, ram.portB.output]).toEqual([9, 9]);
  ram.clock({ address: 3 }, { address: 3, data: 4 });
  expect([ram.portA.output, ram.portB.output]).toEqual([4, 4]);
});

test("a register file ignores writes to read-only and unselected registers", () => {
  const cells = new Uint16Array(5);
  const file = new RegisterFile(cells.subarray(0, 4), { readOnly: [0] });
  for (const register of [0, 1, 4]) file.write(register, 8);
  expect([...cells]).toEqual([0, 8, 0, 0, 0]);
  expect([file.read(1), file.read(4)]).toEqual([8, 0]);
});

test("banks share the fixed registers and keep their own windows", () => {
  const file = new BankedRegisterFile(new Uint16Array(6), { fixed: 2, window: 2 });
  file.write(1, 0, 11);
  file.write(2, 0, 20);
  file.write(2, 1, 21);
  expect([file.read(1, 1), file.read(2, 0), file.read(2, 1)]).toEqual([11, 20, 21]);
});
