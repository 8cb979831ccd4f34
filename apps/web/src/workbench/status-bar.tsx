import { hexWord, toSigned } from "@scrapyard/core-bus";
import type { WatchHit } from "@scrapyard/debugger";
import { describeValue, formatCount } from "../shared/views/numbers.ts";
import { lineAt } from "./panes/places.tsx";
import { Replay } from "./panes/replay.tsx";
import type { Bench } from "./state/bench.ts";
import { preferences } from "./state/preferences.ts";
import { describeLocation } from "./state/targets.ts";

function describeHit(bench: Bench, { location, from, to }: WatchHit): string {
  const { clocked } = bench.connection.frame.value.view;
  const line = clocked && lineAt(bench, clocked.pc);
  const [before, after] = [from, to].map((value) => describeValue(value, preferences.value.radix));
  return `${describeLocation(location)} went from ${before} to ${after}${line ? ` on line ${line}` : ""}`;
}

function describeHalt(bench: Bench): string {
  const { registers } = bench.connection.frame.value.view;
  const results = bench.build.value.compiled?.debugInfo?.results ?? [];
  const values = results.map((name) => toSigned(registers[name])).join(", ");
  return values ? `Halted with the result ${values}` : "Halted";
}

function statusOf(bench: Bench): { kind: string; text: string } {
  const { view, running, stop, isGoingBack } = bench.connection.frame.value;
  if (view.clockHeld) return { kind: "held", text: "A switch on the board is holding the clock" };
  if (isGoingBack) return { kind: "running", text: "Going back" };
  if (running) {
    const text = bench.isCurrent.value
      ? "Running"
      : "Running the program as it was before the edit";
    return { kind: "running", text };
  }
  if (bench.own?.hasErrors.value) return { kind: "error", text: "The CPU has errors" };
  if (!bench.build.value.program) return { kind: "error", text: "The program has errors" };
  if (!bench.isRunnable.value) return { kind: "error", text: "The program cannot be loaded" };
  if (!bench.isCurrent.value && view.position > 0) {
    return { kind: "paused", text: "Paused. The edited program will start from the beginning" };
  }
  if (stop?.reason === "watchpoint") {
    return { kind: "watchpoint", text: `Watchpoint: ${describeHit(bench, stop)}` };
  }
  if (view.stopped === "fault") return { kind: "fault", text: `Fault: ${view.fault}` };
  if (view.stopped === "halt") return { kind: "halted", text: describeHalt(bench) };
  if (view.hasLeft) return { kind: "left", text: "Left the program" };
  if (stop?.reason === "stray-return") return { kind: "stray", text: "A return went astray" };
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
      <Replay bench={bench} />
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
