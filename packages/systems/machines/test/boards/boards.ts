import { assembleOrThrow } from "@scrapyard/asm";
import { loadSystem } from "../../src/index.ts";

/** A system's board, with one of its examples loaded. */
export async function boardWith(isa, file, options) {
  const { assembler, examples, createBoard } = await loadSystem(isa);
  const board = createBoard(options);
  board.machine.load(
    assembleOrThrow(assembler, examples.find((each) => each.file === file).source),
  );
  return board;
}

export const lcdOf = (board) => board.views().find(({ kind }) => kind === "lcd");
