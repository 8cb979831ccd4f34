import { deepEqual } from "node:assert/strict";
import { assembleOrThrow } from "@scrapyard/asm";
import { FSS_FIRMWARE, FSS_SYSTEM, FssBoard } from "@scrapyard/machines/fss";
import { VcdWriter } from "@scrapyard/vcd";
import type { Check } from "./check.ts";

const NANOSECONDS_PER_CLOCK = 20;
const CLOCKS_PER_MILLISECOND = 50_000;
const START_UP_MILLISECONDS = 2800;
/** What the wiring says must be there: knob 2's contacts going anticlockwise, and a latch. */
const LANDMARKS = ["read 39 f7", "read 39 f3", "read 39 fb", "write 38 fc"];

/** Runs for some milliseconds, and on to the end of a transfer. */
function runFor({ machine }: FssBoard, milliseconds: number, transfers: readonly string[]): void {
  machine.run({ cycles: milliseconds * CLOCKS_PER_MILLISECOND });
  for (const { length } = transfers; transfers.length === length; ) machine.stepInstruction();
}

/** The lines while a knob is turned and the panel repainted, and the transfers as we decode them. */
function recordTurn(): { waveform: string; transfers: string[] } {
  const board = new FssBoard();
  const transfers: string[] = [];
  board.onTransfer = ({ direction, address, bytes }) =>
    transfers.push([direction, ...[address, ...bytes].map((byte) => byte.toString(16))].join(" "));
  board.machine.load(assembleOrThrow(FSS_SYSTEM.assembler, FSS_FIRMWARE.source));
  runFor(board, START_UP_MILLISECONDS, transfers);
  transfers.length = 0;

  const start = board.machine.time;
  const chunks: string[] = [];
  const variables = [{ name: "scl" }, { name: "sda" }];
  const vcd = new VcdWriter({ variables }, (chunk) => chunks.push(chunk));
  board.onLines = (scl, sda, time) => {
    vcd.advanceTo((time - start) * NANOSECONDS_PER_CLOCK);
    vcd.set(0, scl);
    vcd.set(1, sda);
  };
  board.onLines(1, 1, start);
  board.input("knob2", -1);
  runFor(board, 50, transfers);
  vcd.end((board.machine.time - start) * NANOSECONDS_PER_CLOCK);
  return { waveform: chunks.join(""), transfers };
}

export const I2C_CHECK: Check = {
  name: "sigrok decodes the same addresses and bytes from the FSS board's I2C lines",
  run(folder) {
    const { waveform, transfers } = recordTurn();
    folder.write("i2c.vcd", waveform);
    const output = folder.run(
      "sigrok-cli -I vcd:downsample=20 -i i2c.vcd -P i2c:scl=scl:sda=sda -A i2c=addr-data",
    );
    const acknowledged = /Address (read|write): (\w+)\n.*: ACK\n.*Data \1: (\w+)\n.*ACK\n.*Stop/g;
    const decoded = [...output.matchAll(acknowledged)].map((match) =>
      match.slice(1).join(" ").toLowerCase(),
    );
    deepEqual(decoded, transfers);
    deepEqual([...new Set(decoded.filter((each) => LANDMARKS.includes(each)))], LANDMARKS);
  },
};
