import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MIDI_BAUD, MidiParser, MidiReceiver, MidiTransmitter } from "./index.ts";

const clockHertz = 100e6;
const BIT = 3200;

function receive(changes) {
  const heard = [];
  const receiver = new MidiReceiver({
    clockHertz,
    onByte: (byte) => heard.push(byte),
    onFramingError: () => heard.push("framing error"),
  });
  for (const change of changes) receiver.receive(change);
  receiver.runUntil(Number.POSITIVE_INFINITY);
  return heard;
}

function parse(hex) {
  const parser = new MidiParser();
  return hex.split(" ").flatMap((byte) => parser.push(Number.parseInt(byte, 16)) ?? []);
}

const on = (note, channel = 0) => ({ type: "noteOn", channel, note, velocity: 0x40 });
const clock = { type: "realTime", status: 0xf8 };

describe("the wire", () => {
  test("a byte is a start bit, its bits lowest first and a stop bit", () => {
    const transmitter = new MidiTransmitter({ clockHertz });
    expect(transmitter.send([0x90], 100)).toEqual([
      { cycle: 100, level: 0 },
      { cycle: 100 + 5 * BIT, level: 1 },
      { cycle: 100 + 6 * BIT, level: 0 },
      { cycle: 100 + 8 * BIT, level: 1 },
    ]);
    expect(transmitter.send([0], 200)[0].cycle).toBe(100 + 10 * BIT);
  });

  test("any bytes arrive from a sender that is up to 1 % off", () => {
    fc.assert(
      fc.property(fc.uint8Array(), fc.integer({ min: -100, max: 100 }), (bytes, error) => {
        const baud = MIDI_BAUD * (1 + error / 10_000);
        expect(receive(new MidiTransmitter({ clockHertz, baud }).send(bytes))).toEqual([...bytes]);
      }),
    );
  });

  test("a sender that is 10 % slow is misread", () => {
    const slow = new MidiTransmitter({ clockHertz, baud: MIDI_BAUD * 0.9 });
    expect(receive(slow.send([0x3c]))).toEqual(["framing error"]);
  });

  test("a break is one framing error, a glitch is nothing, and the next byte arrives", () => {
    const pulse = (from, to) => [
      { cycle: from, level: 0 },
      { cycle: to, level: 1 },
    ];
    const byte = new MidiTransmitter({ clockHertz }).send([0x55], 50 * BIT);
    const changes = [...pulse(0, 30 * BIT), ...pulse(40 * BIT, 40 * BIT + 100), ...byte];
    expect(receive(changes)).toEqual(["framing error", 0x55]);
  });

  test("a clock too slow to sample is refused", () => {
    expect(() => new MidiTransmitter({ clockHertz: 1000 })).toThrow(/cannot time 31250 baud/);
  });
});

describe("the parser", () => {
  test.each([
    ["running status", "93 3C 40 3E 40", [on(0x3c, 3), on(0x3e, 3)]],
    ["velocity 0", "90 3C 00", [{ type: "noteOff", channel: 0, note: 0x3c, velocity: 0 }]],
    ["real time in a message", "90 3C F8 40 F8 3E 40", [clock, on(0x3c), clock, on(0x3e)]],
    ["SysEx, which ends running status", "90 3C 40 F0 01 F8 02 F7 3E 40", [on(0x3c), clock]],
    ["SysEx cut short by a status", "F0 01 02 90 3C 40", [on(0x3c)]],
    ["an abandoned message", "90 3C 91 3E 40", [on(0x3e, 1)]],
    ["data with no status", "3C 40 90 3E 40", [on(0x3e)]],
    ["one data byte", "C0 05 90 3C 40", [{ type: "other", status: 0xc0, data: [5] }, on(0x3c)]],
    ["system common", "F2 01 02 03 04", [{ type: "other", status: 0xf2, data: [1, 2] }]],
    ["a pedal", "B0 40 7F", [{ type: "controlChange", channel: 0, controller: 64, value: 127 }]],
    ["all notes off", "B2 7B 00", [{ type: "allNotesOff", channel: 2 }]],
    ["a reset", "90 3C FF 40 40", [{ type: "realTime", status: 0xff }]],
  ])("%s", (_name, bytes, messages) => expect(parse(bytes)).toEqual(messages));
});
