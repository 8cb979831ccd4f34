import { useLayoutEffect } from "preact/hooks";
import { formatCount } from "../shared/views/numbers.ts";
import { type Command, CommandButtons } from "../shared/views/transport.tsx";
import { goesBack, type Step } from "./emulator/steps.ts";
import type { Bench } from "./state/bench.ts";

const SPEEDS = [1, 2, 4, 8, 16, 30, 100, 1e3, 1e4, 1e5, 1e6, Number.POSITIVE_INFINITY];

type StepCommand = Pick<Command, "name" | "isTerse" | "shortcut"> & { readonly step: Step };

const RUN_BACK: StepCommand = { name: "Run back", shortcut: "F6", step: "runBack" };
/** By the source, and by the hardware. A step back is an icon at the left of its step forward. */
const STEPS: readonly (readonly StepCommand[])[] = [
  [
    { name: "Back line", isTerse: true, shortcut: "Shift+F2", step: "backLine" },
    { name: "Step line", shortcut: "F2", step: "stepLine" },
    { name: "Step over", shortcut: "F4", step: "stepOver" },
    { name: "Step out", shortcut: "Shift+F4", step: "stepOut" },
  ],
  [
    {
      name: "Back instruction",
      isTerse: true,
      shortcut: "Shift+F10",
      step: "backInstruction",
    },
    { name: "Step instruction", shortcut: "F10", step: "stepInstruction" },
    { name: "Back clock", isTerse: true, shortcut: "Shift+F7", step: "backClock" },
    { name: "Step clock", shortcut: "F7", step: "stepClock" },
  ],
];
const RUN_OR_PAUSE = "F8";

function runCommands(bench: Bench): Command[] {
  const { running } = bench.connection.frame.value;
  const canRun = bench.isRunnable.value && !(bench.isCurrent.value && running);
  return [
    { name: "Run", shortcut: RUN_OR_PAUSE, enabled: canRun, perform: () => bench.run() },
    { name: "Pause", shortcut: RUN_OR_PAUSE, enabled: running, perform: () => bench.pause() },
    { name: "Reset", shortcut: "Shift+F8", enabled: true, perform: () => bench.reset() },
  ];
}

function stepCommand(bench: Bench, { step, ...button }: StepCommand): Command {
  const { view, isGoingBack } = bench.connection.frame.value;
  const isCurrent = bench.isCurrent.value;
  const canGoOn = bench.isRunnable.value && !(isCurrent && view.stopped);
  const isPossible = goesBack(step) ? view.canGoBack : canGoOn;
  const hasSubject =
    step === "stepOut" ? isCurrent && view.depth !== 0 : step !== "backLine" || isCurrent;
  return {
    ...button,
    enabled: isPossible && hasSubject && !isGoingBack,
    perform: () => bench.step(step),
  };
}

function commandGroups(bench: Bench): Command[][] {
  const isOffered = ({ step }: StepCommand): boolean =>
    bench.system.cpu.hardware !== undefined || (step !== "stepClock" && step !== "backClock");
  const steps = STEPS.map((group) =>
    group.filter(isOffered).map((each) => stepCommand(bench, each)),
  );
  return [[...runCommands(bench), stepCommand(bench, RUN_BACK)], ...steps];
}

function useShortcuts(bench: Bench): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
      // Alt+F4 and Ctrl+F4 are the window's.
      if (key !== "Enter" && (altKey || ctrlKey || metaKey)) return;
      const pressed = `${shiftKey ? "Shift+" : ""}${key}`;
      const commands = commandGroups(bench).flat();
      const isRunKey = pressed === RUN_OR_PAUSE || (key === "Enter" && (ctrlKey || metaKey));
      const perform = isRunKey
        ? () => bench.runOrPause()
        : commands.find(({ shortcut }) => shortcut === pressed)?.perform;
      if (perform) event.preventDefault();
      perform?.();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [bench]);
}

function SpeedSlider({ bench: { speed } }: { bench: Bench }) {
  const clocks = `${formatCount(speed.value)} clock${speed.value === 1 ? "" : "s"}/s`;
  const text = Number.isFinite(speed.value) ? clocks : "flat out";
  return (
    <div class="speed">
      <label>
        Speed
        <input
          type="range"
          min={0}
          max={SPEEDS.length - 1}
          value={SPEEDS.indexOf(speed.value)}
          aria-valuetext={text}
          onInput={({ currentTarget }) => {
            speed.value = SPEEDS[currentTarget.valueAsNumber];
          }}
        />
      </label>
      <span aria-hidden="true">{text}</span>
    </div>
  );
}

export function Toolbar({ bench }: { bench: Bench }) {
  useShortcuts(bench);
  return (
    <section class="toolbar" aria-label="Controls">
      {commandGroups(bench).map((commands) => (
        <div key={commands[0].name} class="group">
          <CommandButtons commands={commands} />
        </div>
      ))}
      <SpeedSlider bench={bench} />
    </section>
  );
}
