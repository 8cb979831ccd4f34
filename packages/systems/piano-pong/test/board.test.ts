import { describe, expect, test } from "vitest";
import { MAP } from "../src/board/memory-map.ts";
import { assembleGame, GAME_SOURCES, keyAt, noteColour, PianoPongBoard } from "../src/index.ts";
import { bench, started } from "./support/bench.ts";
import { ABSENT, playMatch } from "./support/players.ts";

const rom = (text) => assembleGame({ "main.asm": text }).program;
const sameBytes = (a, b) => Buffer.compare(a, b) === 0;

describe("every rule is assembly", () => {
  test("with the CPU halted nothing starts, and the video goes on", () => {
    const game = started({ program: rom("halt"), players: 0, video: true });
    game.tap(64);
    game.wait(3000);
    expect(game.status()).toMatchObject({ phase: "title", rope: 0 });
    expect(game.board.frames).toBeGreaterThan(170);
    expect(new Set(game.board.pixels).size).toBeGreaterThan(5);
  });

  test("with the CPU halted in mid-flight, the ball is reported and nothing is scored", () => {
    const game = started({ players: 2 });
    game.tap(52);
    const { machine } = game.board;
    machine.state.halted = true;
    game.wait(5000);
    expect(machine.readMemory(MAP.BALLS + MAP.BALL_REPORT)).toBe(MAP.RIGHT);
    expect(game.status()).toMatchObject({ phase: "flight", rope: 0 });
  });

  test("the winning score in the source decides when a match ends", () => {
    const main = GAME_SOURCES["main.asm"].replace("WINNING_SCORE 5", "WINNING_SCORE 2");
    const result = playMatch(started({ program: rom(main) }), { left: ABSENT });
    expect(result).toMatchObject({ rope: 2, winner: "right" });
  });

  test("a mistake in a changed file is reported at its place", () => {
    const { program, diagnostics } = assembleGame({ "modes/free.asm": '\n.include "../no.asm"' });
    expect(program).toBeUndefined();
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ file: "modes/free.asm", line: 2 }),
    );
  });

  test("the game assembles without a warning, and ends well below its stack", () => {
    const { program, diagnostics } = assembleGame();
    expect(diagnostics).toEqual([]);
    expect(program.words.length).toBeLessThan(MAP.SWITCH_MODE - 256);
  });

  test("a program that fills the registers with noise does the board no harm", () => {
    const noise = `li 0x3800 r1
      next: addu r8 r2
        addui 77 r8
        xor r2 r8
        stor r8 r1
        addi 1 r1
        li 0x4000 r3
        bcond next r1 r3 ne
        li 0x3800 r1
        br next`;
    const board = new PianoPongBoard({ program: rom(noise) });
    for (let frame = 0; frame < 30; frame++) board.runFrame();
    expect([board.frames, board.machine.stopped]).toEqual([30, undefined]);
  });
});

test.each([
  ["executing every instruction", { skipSpins: false }, 150],
  ["the cycle engine", { engine: "cycle" }, 400],
  ["the cycle engine executing every instruction", { engine: "cycle", skipSpins: false }, 12],
])("%s gives the same frames, state and counts", (_name, variant, frames) => {
  const boards = [{}, variant].map(
    (setup) => new PianoPongBoard({ mode: "multiball", speed: 5, ...setup }),
  );
  const view = ({ machine }) => [
    machine.registers(),
    machine.state.cycles,
    machine.state.instructions,
  ];
  const [usual, other] = boards;
  for (let frame = 0; frame < frames; frame++) {
    for (const board of boards) {
      if (frame % 5 === 0) board.sendMidi([0x90, 40 + (frame % 31), 90]);
      board.runFrame();
    }
    expect(view(other)).toEqual(view(usual));
    expect(sameBytes(other.pixels, usual.pixels), `frame ${frame}`).toBe(true);
  }
  expect(other.machine.state.memory).toEqual(usual.machine.state.memory);
  expect(usual.status().phase).not.toBe("title");
  expect(usual.machine.skippedInstructions).toBeGreaterThan(0);
});

describe("keys", () => {
  const held = ({ machine }, note) => machine.readMemory(MAP.KEYS_HELD + note);

  test("no note of a big chord is lost while the CPU is too busy to look", () => {
    const slowReader = `li 20000 r1
      busy: subi 1 r1
        .space 20
        bcond ne busy
        li 0x2000 r4
      scan: li 0x3FFF r1
      slot: load r0 r1
        bcond free r0 0 eq
        stor r15 r1
        stor r0 r4
        addi 1 r4
      free: subi 1 r1
        li 0x3FF3 r2
        bcond slot r1 r2 ne
        br scan`;
    const { board, wait } = bench({ program: rom(slowReader) });
    const notes = Array.from({ length: 20 }, (_, n) => 40 + n);
    board.sendMidi([0x90, ...notes.flatMap((note) => [note, 64])]);
    wait(13);
    expect(board.noteSlots()).toEqual(notes.slice(0, 12).map((note) => note * 256 + 64));
    wait(50);
    expect(notes.map((_, n) => board.machine.readMemory(0x2000 + n) >> 8)).toEqual(notes);
  });

  test("a flood of bytes does not hold up the wire for long", () => {
    const { board, wait } = bench();
    for (let count = 0; count < 100_000; count++) board.sendMidi([0x80, 60, 0]);
    wait(2100);
    board.sendMidi([0x90, 60, 100]);
    wait(2);
    expect(held(board, 60)).toBe(100);
  });

  test("a press takes 30 bits on the wire", () => {
    const { board } = bench();
    board.sendMidi([0x90, 60, 100]);
    board.run(29 * 3200);
    expect(held(board, 60)).toBe(0);
    board.run(3200);
    expect(held(board, 60)).toBe(100);
    expect(board.midiWaveform()[0]).toEqual({ cycle: 0, level: 0 });
  });

  test.each([
    ["all notes off", [0xb0, 123, 0]],
    ["silence after active sensing", [0xfe]],
  ])("%s releases what is held", (_name, bytes) => {
    const { board, wait } = bench();
    board.sendMidi([0x90, 60, 100]);
    wait(400);
    expect(held(board, 60)).toBe(100);
    board.sendMidi(bytes);
    wait(400);
    expect(held(board, 60)).toBe(0);
  });

  test("a press shows within two frames, wherever the beam is", () => {
    const [x, y] = [60, 350];
    expect(keyAt(x, y, "octave")).toEqual({ side: "left", row: 0 });
    for (let offset = 0; offset < 16.8; offset += 0.4) {
      const { board, wait } = bench({ video: true });
      board.runFrame();
      wait(offset);
      expect(board.pixels[y * 640 + x]).not.toBe(noteColour(60));
      board.sendMidi([0x90, 60, 100]);
      board.runFrame();
      board.runFrame();
      expect(board.pixels[y * 640 + x], `${offset} ms into a frame`).toBe(noteColour(60));
    }
  });
});

test("with reduced motion, a screen that waits for a key stands still", () => {
  const picturesOfTitle = (reducedMotion) => {
    const { board, wait } = bench({ video: true });
    board.setPanel({ reducedMotion });
    const picture = () => wait(200) && Buffer.from(board.pixels).toString("latin1");
    return new Set(Array.from({ length: 8 }, picture)).size;
  };
  expect([picturesOfTitle(true), picturesOfTitle(false) > 1]).toEqual([1, true]);
});

test("seeds give different matches, and an option out of range is refused", () => {
  const tones = (seed) => {
    const { board, wait } = bench({ players: 0, seed });
    wait(10_000);
    return board.takeTones();
  };
  expect(tones(0)).toEqual(tones(0));
  expect(tones(0)).not.toEqual(tones(1));
  expect(() => new PianoPongBoard({ speed: 6 })).toThrow(
    "speed must be a whole number from 1 to 5",
  );
});
