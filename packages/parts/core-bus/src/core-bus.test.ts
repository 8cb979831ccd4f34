import { describe, expect, test } from "vitest";
import * as bus from "./index.ts";

test("words wrap, extend and print", () => {
  expect(bus.toWord(-1)).toBe(0xffff);
  expect(bus.toSigned(0x8000)).toBe(-32768);
  expect([bus.signExtend(0x7f, 8), bus.signExtend(0x180, 8)]).toEqual([127, -128]);
  expect([bus.bitField(0xabcd, 11, 8), bus.bitField(0xabcd, 15, 0)]).toEqual([0xb, 0xabcd]);
  expect([bus.hexWord(0xab), bus.binaryWord(-2)]).toEqual(["00ab", "1111111111111110"]);
});

test("a bus names both drivers of a conflict, and floats at 0", () => {
  const data = new bus.TriStateBus("the data bus");
  data.drive("the ALU", 0x12345);
  expect(data.value).toBe(0x2345);
  expect([data.release(), data.value]).toEqual([0x2345, 0]);
  data.drive("the ALU", 2);
  expect(() => data.drive("memory", 1)).toThrow("the ALU and memory both drive the data bus");
  expect([data.driver, data.value]).toEqual([undefined, 0]);
});

test("an address decoder selects by range and refuses overlaps", () => {
  const ram = { name: "ram", first: 0, last: 0xff };
  const decoder = new bus.AddressDecoder([{ name: "io", first: 0x200, last: 0x201 }, ram]);
  const names = [0, 0xff, 0x100, 0x201, 0x202].map((address) => decoder.select(address)?.name);
  expect(names).toEqual(["ram", "ram", undefined, "io", undefined]);
  expect(() => new bus.AddressDecoder([ram, { name: "rom", first: 0xff, last: 0x100 }])).toThrow(
    "ram and rom overlap at 0x00ff",
  );
});

test("a clock converts both ways", () => {
  const clock = new bus.Clock(100e6);
  expect([clock.cyclesIn(32e-6), clock.secondsFor(50e6)]).toEqual([3200, 0.5]);
  expect(() => new bus.Clock(0)).toThrow("above 0");
});

describe("Scheduler", () => {
  test("fires in order of time, with the booked cycle, rebookings included", () => {
    const scheduler = new bus.Scheduler();
    const log = [];
    const tick = scheduler.timer((cycle) => {
      log.push(`tick ${cycle}`);
      tick.at(cycle + 10);
    });
    scheduler.timer((cycle) => log.push(`once ${cycle}`)).at(20);
    tick.at(10);
    scheduler.runUntil(35);
    expect(log).toEqual(["tick 10", "tick 20", "once 20", "tick 30"]);
    expect(scheduler.nextDue).toBe(40);
  });

  test("restores a cancelled booking", () => {
    const scheduler = new bus.Scheduler();
    const timer = scheduler.timer(() => {});
    timer.at(5);
    const saved = scheduler.save();
    timer.cancel();
    expect(scheduler.nextDue).toBe(Number.POSITIVE_INFINITY);
    scheduler.restore(saved);
    expect(scheduler.nextDue).toBe(5);
  });
});
