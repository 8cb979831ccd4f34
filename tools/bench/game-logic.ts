import { PianoPongBoard } from "@scrapyard/piano-pong";
import type { Contender } from "./contenders.ts";

/** It has no end, so this many instructions count as a run, whose answer is that it still goes. */
const RUN = 1_000_000;
export const STILL_PLAYING = 1;
const LONGEST_IDLE_LOOP = 16;

/** Makes the game work out frame after frame without waiting, by taking out its idle loop's branch. */
function removeIdleLoop({ machine, program }: PianoPongBoard): void {
  const { instructions } = machine.cpu;
  const idle = program.symbols.get("idle") ?? Number.NaN;
  for (let address = idle; address < idle + LONGEST_IDLE_LOOP; address++) {
    const word = machine.readMemory(address);
    const row = instructions.decode(word);
    if (row?.mnemonic === "bcond" && row.bits.decode([word]).i === ((idle - address) & 0xff)) {
      machine.writeMemory(address, instructions.encode("wait")[0]);
      return;
    }
  }
  throw new Error("the game has no idle loop");
}

/** Piano Pong playing itself on its board, without video: a large program with little in loops. */
export function gameLogic(): Contender {
  const board = new PianoPongBoard({ players: 0, video: false, skipSpins: false });
  const { machine } = board;
  const { state } = machine;
  let start = { instructions: 0, cycles: 0 };
  removeIdleLoop(board);
  return {
    workload: "Piano Pong",
    name: machine.cpu.id,
    engine: "fast",
    clockHertz: machine.cpu.clockHertz,
    restart() {
      start = { instructions: state.instructions, cycles: state.cycles };
    },
    advance(most) {
      const left = start.instructions + RUN - state.instructions;
      const stop = machine.run({ instructions: Math.min(most, left) });
      const instructions = state.instructions - start.instructions;
      const answer = stop !== "limit" ? 0 : instructions === RUN ? STILL_PLAYING : undefined;
      return { instructions, cycles: state.cycles - start.cycles, answer };
    },
  };
}
