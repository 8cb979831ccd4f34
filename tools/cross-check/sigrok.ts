import { deepEqual } from "node:assert/strict";
import { MIDI_BAUD, MidiParser, MidiTransmitter } from "@scrapyard/midi-uart";
import { VcdWriter } from "@scrapyard/vcd";
import type { Check } from "./check.ts";
import { I2C_CHECK } from "./sigrok-i2c.ts";

const NANOSECOND_HERTZ = 1e9;
const IDLE_NANOSECONDS = 500_000;

/** Running status, a release by velocity 0, a clock byte inside a message, and SysEx. */
const BYTES = [
  [0x90, 60, 100, 64, 90],
  [60, 0],
  [0x93, 67, 0xf8, 1],
  [0xf0, 0x7e, 0x7f, 0x09, 0x01, 0xf7],
  [0xfe, 0x83, 67, 64],
  [0x9f, 108, 127],
].flat();
const NOTES = ["on 60", "on 64", "off 60", "on 67", "off 67", "on 108"];

function waveformAt(baud: number): string {
  const chunks: string[] = [];
  // With any wider variable in the file, sigrok would decode nothing.
  const vcd = new VcdWriter({ variables: [{ name: "rx" }] }, (chunk) => chunks.push(chunk));
  const transmitter = new MidiTransmitter({ clockHertz: NANOSECOND_HERTZ, baud });
  vcd.set(0, 1);
  for (const { cycle, level } of transmitter.send(BYTES, IDLE_NANOSECONDS)) {
    vcd.advanceTo(cycle);
    vcd.set(0, level);
  }
  vcd.end(transmitter.idleFrom + IDLE_NANOSECONDS);
  return chunks.join("");
}

function ourNotes(): string[] {
  const parser = new MidiParser();
  return BYTES.flatMap((byte) => {
    const message = parser.push(byte);
    if (message?.type === "noteOn") return `on ${message.note}`;
    return message?.type === "noteOff" ? `off ${message.note}` : [];
  });
}

const MIDI_CHECKS: Check[] = [0.99, 1, 1.01].map((rate) => ({
  name: `sigrok decodes the same notes from our MIDI wire at ${rate * 100} % of the baud rate`,
  run(folder) {
    folder.write("midi.vcd", waveformAt(MIDI_BAUD * rate));
    const decoders = `uart:rx=rx:baudrate=${MIDI_BAUD},midi`;
    const output = folder.run(
      `sigrok-cli -I vcd:downsample=1000 -i midi.vcd -P ${decoders} -A midi`,
    );
    const notes = [...output.matchAll(/note (on|off) \(note = (\d+)/g)].map(
      ([, kind, note]) => `${kind} ${note}`,
    );
    deepEqual(notes, NOTES);
    deepEqual(ourNotes(), NOTES);
  },
}));

export const SIGROK_CHECKS: Check[] = [...MIDI_CHECKS, I2C_CHECK];
