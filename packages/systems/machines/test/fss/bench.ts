import { assembleOrThrow } from "@scrapyard/asm";
import { FSS_FIRMWARE, FSS_SYSTEM, FssBoard } from "../../src/systems/cr16/fss/index.ts";

export const CLOCKS_PER_MS = 50_000;
export const FIRMWARE = FSS_FIRMWARE.source;

/** An FSS board with a program, worked in milliseconds. */
export function fssWith(source = FIRMWARE, options = {}) {
  const board = new FssBoard(options);
  const { machine } = board;
  machine.load(assembleOrThrow(FSS_SYSTEM.assembler, source));
  /** Every change of the lights: when, in ms, and the 62 places as text. */
  const changes = [];
  board.onLights = (outputs, time) =>
    changes.push({ ms: time / CLOCKS_PER_MS, lit: outputs.join("") });
  const run = (ms) => machine.run({ cycles: ms * CLOCKS_PER_MS });
  const view = (label) => board.views().find((each) => each.label === label);
  return {
    board,
    machine,
    changes,
    run,
    view,
    hold(id, ms = 50) {
      board.input(id, 1);
      run(ms);
      board.input(id, 0);
    },
    lit: () => ["ring1", "ring2", "ring3", "indicators"].flatMap((id) => view(id).lit).join(""),
  };
}

/** The 62 places for three values, and the indicators Save, 1, 2, 3 and Play. */
export function picture(values, indicators) {
  return values.map((value) => "1".repeat(value).padEnd(19, "0")).join("") + indicators;
}
