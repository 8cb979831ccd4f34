import { hexWord } from "@scrapyard/core-bus";
import { formatCount } from "../inspector/numbers.ts";
import { describeLocation } from "./panes/addresses.ts";
import type { Bench } from "./state/bench.ts";

function statusOf(bench: Bench): { kind: string; text: string } {
  const { view, running, stop } = bench.connection.frame.value;
  if (view.clockHeld) return { kind: "held", text: "A switch on the board is holding the clock" };
  if (running) {
    const text = bench.isCurrent.value
      ? "Running"
      : "Running the program as it was before the edit";
    return { kind: "running", text };
  }
  if (!bench.build.value.program) return { kind: "error", text: "The program has errors" };
  if (!bench.isRunnable.value) return { kind: "error", text: "The program cannot be loaded" };
  if (!bench.isCurrent.value && view.position > 0) {
    return { kind: "paused", text: "Paused. The edited program will start from the beginning" };
  }
  if (stop?.reason === "watchpoint") {
    const change = `went from 0x${hexWord(stop.from)} to 0x${hexWord(stop.to)}`;
    return { kind: "watchpoint", text: `Watchpoint: ${describeLocation(stop.location)} ${change}` };
  }
  if (view.stopped === "fault") return { kind: "fault", text: `Fault: ${view.fault}` };
  if (view.stopped === "halt") return { kind: "halted", text: "Halted" };
  if (stop?.reason === "breakpoint") return { kind: "breakpoint", text: "At a breakpoint" };
  return view.position > 0 ? { kind: "paused", text: "Paused" } : { kind: "ready", text: "Ready" };
}

function GoToCycle({ bench }: { bench: Bench }) {
  const go = (event: SubmitEvent): void => {
    event.preventDefault();
    bench.run(Number(new FormData(event.target as HTMLFormElement).get("cycle")));
  };
  return (
    <form onSubmit={go}>
      <input
        name="cycle"
        type="number"
        min={0}
        required
        aria-label="Go to cycle"
        placeholder="Go to cycle"
      />
    </form>
  );
}

export function StatusBar({ bench }: { bench: Bench }) {
  const { view, actionsAhead } = bench.connection.frame.value;
  const { kind, text } = statusOf(bench);
  return (
    <footer>
      <output class="status" data-status={kind}>
        {text}
      </output>
      <code>
        {hexWord(view.pc)} {view.instruction}
      </code>
      {actionsAhead > 0 && <span>Inputs and edits to replay: {actionsAhead}</span>}
      <div class="group end">
        <span class="count">
          Instructions <b data-instructions={view.instructions}>{formatCount(view.instructions)}</b>
        </span>
        <span class="count">
          Cycles <b data-cycles={view.cycles}>{formatCount(view.cycles)}</b>
        </span>
        <GoToCycle bench={bench} />
      </div>
    </footer>
  );
}
