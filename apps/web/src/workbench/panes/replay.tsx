import type { Bench } from "../state/bench.ts";
import { report } from "../state/notices.ts";

/** How far the replay of a fast run has come or, where that would take long, a button to start it. */
export function Replay({ bench: { connection } }: { bench: Bench }) {
  const { view, running, isReplaying, replayedPercent } = connection.frame.value;
  if (view.hasEveryClock || running) return null;
  if (isReplaying) return <span class="muted">Replaying the run: {replayedPercent}%</span>;
  return (
    <button
      type="button"
      class="link"
      title="Goes through the run clock by clock, for the instruction mix, all the latches and the whole call stack"
      onClick={() => connection.send((emulator) => emulator.replay()).catch(report)}
    >
      Replay the run
    </button>
  );
}
