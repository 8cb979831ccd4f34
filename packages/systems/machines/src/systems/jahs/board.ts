import type { MachineOptions } from "@scrapyard/cpu";
import { jahs } from "@scrapyard/cpu-jahs";
import { type Board, latchBoard } from "@scrapyard/system";

/** JAHS has no output port, so its board shows r0, where programs leave their result. */
export function createBoard(options?: MachineOptions): Board {
  const board = latchBoard(jahs, options);
  return {
    ...board,
    views: () => [
      { kind: "readout", label: "r0", value: board.machine.getRegister("r0"), bits: 16 },
    ],
  };
}
