import { PianoPongBoard, SCREEN } from "@scrapyard/piano-pong";
import { toRgba } from "@scrapyard/vga-timing";
import { expect, test } from "vitest";
import { FrameDiffer } from "../../src/game/board/frame-differ.ts";

const { width, height } = SCREEN;

test("the patches rebuild every frame of a game", () => {
  const board = new PianoPongBoard({ mode: "song", players: 0 });
  const differ = new FrameDiffer();
  const shown = Buffer.alloc(width * height * 4);
  while (board.frames < 200) {
    board.runFrame();
    for (const patch of differ.patchesTo(board.pixels)) {
      const bytes = patch.width * 4;
      for (let line = 0; line < patch.height; line++) {
        const start = ((patch.y + line) * width + patch.x) * 4;
        shown.set(patch.rgba.subarray(line * bytes, (line + 1) * bytes), start);
      }
    }
    expect(shown.equals(new Uint8Array(toRgba(board.pixels).buffer))).toBe(true);
  }
});

test("only what has changed is sent, to the very corners", () => {
  const frame = new Uint8Array(width * height);
  const differ = new FrameDiffer();
  expect(differ.patchesTo(frame)).toMatchObject([SCREEN]);
  expect(differ.patchesTo(frame)).toEqual([]);
  frame[0] = 1;
  frame[frame.length - 1] = 1;
  expect(differ.patchesTo(frame)).toMatchObject([
    { x: 0, y: 0, width: 4, height: 1 },
    { x: width - 4, y: height - 1, width: 4, height: 1 },
  ]);
});
