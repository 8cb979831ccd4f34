import { MAP } from "../../src/board/memory-map.ts";
import { PianoPongBoard } from "../../src/index.ts";

/** Long enough to be no part of a chord with the next key. */
const TAP_MS = 55;

/** A board with a keyboard in front of it. Every key goes through the UART as a bit stream. */
export function bench(setup = {}) {
  const board = new PianoPongBoard({ video: false, ...setup });
  const wait = (milliseconds) => board.runUntil(board.milliseconds + milliseconds);
  return {
    board,
    wait,
    status: () => board.status(),

    tap(note, origin = {}, heldMs = TAP_MS) {
      board.sendMidi([0x90, note, 100], origin);
      wait(heldMs);
      board.sendMidi([0x90, note, 0]);
    },

    /** Runs until a song's first ball is launched, and gives the time when it is due. */
    firstDue() {
      while (board.machine.getRegister("r8") === 0) board.runFrame();
      const now = Math.floor(board.milliseconds);
      return now + ((board.machine.readMemory(MAP.BALLS + MAP.BALL_DUE) - now) & 0xffff);
    },

    /** Runs until the status has these values, and gives the milliseconds that this took. */
    until(wanted, limitSeconds = 60) {
      const start = board.milliseconds;
      const holds = (status) => Object.entries(wanted).every(([key, is]) => status[key] === is);
      while (!holds(board.status())) {
        if (board.milliseconds - start > limitSeconds * 1000) {
          throw new Error(`never ${JSON.stringify(wanted)}: ${JSON.stringify(board.status())}`);
        }
        board.runFrame();
      }
      return board.milliseconds - start;
    },
  };
}

/** The same, after the key that starts a match. */
export function started(setup) {
  const game = bench(setup);
  game.tap(60);
  return game;
}
