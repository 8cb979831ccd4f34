import { describe, expect, test } from "vitest";
import { formatTransfer, I2cBus, I2cController, I2cDecoder, I2cTarget, Pcf8574a } from "./index.ts";

function bench() {
  const outside = { pulledLow: 0 };
  const written = [];
  const log = [];
  const expander = new Pcf8574a({
    address: 0x38,
    pulledLow: () => outside.pulledLow,
    onWrite: (pins) => written.push(pins),
  });
  const decoder = new I2cDecoder((transfer) => log.push(formatTransfer(transfer)));
  const bus = new I2cBus([expander.target, decoder]);
  /** Offers bits, a pulse each, from SCL low. Returns the levels that SDA had. */
  const pulses = (bits) =>
    [...bits]
      .map((bit) => {
        bus.driveSda(Number(bit));
        bus.driveScl(1);
        const { sda } = bus;
        bus.driveScl(0);
        return sda;
      })
      .join("");
  const start = () => {
    bus.driveSda(1);
    bus.driveScl(1);
    bus.driveSda(0);
    bus.driveScl(0);
  };
  return { outside, written, log, expander, decoder, bus, pulses, start };
}

const TO_WRITE = "011100001";
const TO_READ = "011100011";

describe("the PCF8574A", () => {
  test("acknowledges from the eighth falling edge to the ninth", () => {
    const { bus, pulses, start } = bench();
    start();
    pulses("0111000");
    bus.driveSda(0);
    const levels = [1, 0, 1, 0].map((scl) => {
      bus.driveScl(scl);
      if (!scl) bus.driveSda(1);
      return bus.sda;
    });
    expect(levels).toEqual([0, 0, 0, 1]);
  });

  test("latches each byte at its ninth rising edge, and no sooner", () => {
    const { bus, written, pulses, start } = bench();
    start();
    pulses(`${TO_WRITE}10100101`);
    expect(written).toEqual([]);
    bus.driveScl(1);
    expect(written).toEqual([0xa5]);
    bus.driveScl(0);
    expect(pulses("000011111")).toBe("000011110");
    expect(written).toEqual([0xa5, 0x0f]);
  });

  test("samples at the acknowledgement before each byte, until it gets none", () => {
    const { outside, pulses, start } = bench();
    outside.pulledLow = 0x81;
    start();
    expect(pulses(TO_READ)).toBe("011100010");
    outside.pulledLow = 0x0f;
    expect(pulses("111111110")).toBe("011111100");
    outside.pulledLow = 0xff;
    expect(pulses("111111111")).toBe("111100001");
    expect(pulses("111111111")).toBe("111111111");
  });

  test("reads a pin as low if either the latch or the outside pulls it", () => {
    const { bus, outside } = bench();
    const controller = new I2cController(bus);
    expect(controller.read(0x38)).toEqual([0xff]);
    outside.pulledLow = 0b0110;
    expect(controller.write(0x38, [0b1111_0011])).toBe(true);
    expect(controller.read(0x38, 2)).toEqual([0b1111_0001, 0b1111_0001]);
  });

  test("ignores another's transfer, even a byte that looks like its address", () => {
    const { written, pulses, start } = bench();
    const others = `011100101${TO_WRITE}000000001`;
    start();
    expect(pulses(others)).toBe(others);
    expect(written).toEqual([]);
  });

  test("drops an unfinished byte at a START or a STOP", () => {
    const { bus, written, pulses, start } = bench();
    start();
    pulses(`${TO_WRITE}0000`);
    start();
    pulses(`${TO_WRITE}110000111000`);
    bus.driveScl(1);
    bus.driveSda(1);
    bus.driveScl(0);
    expect(pulses(TO_WRITE)).toBe(TO_WRITE);
    expect(written).toEqual([0xc3]);
  });

  test("allows no STOP while it holds SDA low", () => {
    const { bus, outside, log, pulses, start } = bench();
    outside.pulledLow = 0xc0;
    start();
    pulses(TO_READ);
    bus.driveSda(0);
    bus.driveScl(1);
    bus.driveSda(1);
    expect([bus.sda, log]).toEqual([0, []]);
    bus.driveScl(0);
    expect(pulses("1111111")).toBe("0111111");
  });

  test("has only its eight addresses", () => {
    expect(() => new Pcf8574a({ address: 0x20 })).toThrow("0x38 to 0x3f, not at 0x20");
  });
});

test("a target of your own hears where each byte stands in its transfer", () => {
  const heard = [];
  const target = new I2cTarget({
    address: 0x50,
    write: (byte, index) => heard.push([index, byte]),
    read: (index) => 0x10 + index,
  });
  const controller = new I2cController(new I2cBus([target]));
  controller.write(0x50, [7, 8]);
  controller.write(0x50, [9]);
  expect(heard.flat()).toEqual([0, 7, 1, 8, 0, 9]);
  expect(controller.read(0x50, 3)).toEqual([0x10, 0x11, 0x12]);
  expect(controller.read(0x51)).toBeUndefined();
});

test("the decoder keeps the start of a very long transfer, and counts the rest", () => {
  const { bus, log } = bench();
  new I2cController(bus).write(0x38, Array(300).fill(1));
  expect(log).toEqual([`write 0x38:${" 01".repeat(256)} and 44 more`]);
});

test("a transfer goes on from a state that was saved in mid-byte", () => {
  const { bus, expander, decoder, written, log, pulses, start } = bench();
  const parts = [bus, expander, decoder];
  start();
  pulses(`${TO_WRITE}1010`);
  const saved = parts.map((part) => part.save());
  for (const rest of ["11111", "00001"]) {
    for (const [index, part] of parts.entries()) part.restore(saved[index]);
    pulses(rest);
    start();
  }
  expect(written).toEqual([0xaf, 0xa0]);
  expect(log).toEqual(["write 0x38: af", "write 0x38: a0"]);
});

test("the bus takes a masked port as a level, and sees no edge in it", () => {
  const { bus, log, pulses, start } = bench();
  start();
  for (const bit of "01110000") {
    bus.driveSda(bit === "1" ? 0x40 : 0);
    for (const scl of [0x80, 1, 0]) bus.driveScl(scl);
  }
  expect(pulses("1")).toBe("0");
  start();
  expect(log).toEqual([expect.stringMatching(/^write 0x38/)]);
});

test("the controller refuses what it cannot send, before it makes an edge", () => {
  const { bus, log } = bench();
  const controller = new I2cController(bus);
  expect(() => controller.write(0xb8, [0])).toThrow("address is from 0 to 127, not 184");
  expect(() => controller.read(0xb8)).toThrow("address is from 0 to 127, not 184");
  expect(() => controller.write(0x38, [1, 256])).toThrow("byte is from 0 to 255, not 256");
  expect([log, bus.scl, bus.sda]).toEqual([[], 1, 1]);
});
