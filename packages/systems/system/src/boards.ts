import type { BoardType } from "./board.ts";
import type { System } from "./system.ts";

/** The id of the board that a system's `createBoard` builds. */
export const DEFAULT_BOARD = "default";

/** Every board of a system, the default one first. */
export function boardsOf(system: System): BoardType[] {
  const standard: BoardType = {
    id: DEFAULT_BOARD,
    name: "Default board",
    create: (options) => system.createBoard(options),
  };
  return [standard, ...(system.otherBoards ?? [])];
}

/** One of a system's boards. Throws a RangeError if it has none with that id. */
export function findBoard(system: System, id: string = DEFAULT_BOARD): BoardType {
  const boards = boardsOf(system);
  const board = boards.find((each) => each.id === id);
  if (board) return board;
  const ids = boards.map((each) => each.id).join(", ");
  throw new RangeError(`${system.cpu.name} has no board "${id}"; its boards are: ${ids}`);
}
