import { useLayoutEffect } from "preact/hooks";
import { formatCount } from "../inspector/numbers.ts";
import { type Command, CommandButtons } from "../inspector/transport.tsx";
import { type Bench, goesBack } from "./state/bench.ts";

const SPEEDS = [1, 2, 4, 8, 16, 30, 100, 1e3, 1e4, 1e5, 1e6, Number.POSITIVE_INFINITY];

const STEPS = [
  { name: "Back instruction", shortcut: "Shift+F10", step: "backInstruction" },
  { name: "Back clock", shortcut: "Shift+F7", step: "backClock" },
  { name: "Step clock", shortcut: "F7", step: "stepClock" },
  { name: "Step instruction", shortcut: "F10", step: "stepInstruction" },
] as const;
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

function stepCommands(bench: Bench): Command[] {
  const { canGoBack, stopped } = bench.connection.frame.value.view;
  const canGoOn = bench.isRunnable.value && !(bench.isCurrent.value && stopped);
  return STEPS.map(({ name, shortcut, step }) => ({
    name,
    shortcut,
    enabled: goesBack(step) ? canGoBack : canGoOn,
    perform: () => bench.step(step),
  }));
}

function useShortcuts(bench: Bench): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const { key, shiftKey, ctrlKey, metaKey } = event;
      const pressed = `${shiftKey ? "Shift+" : ""}${key}`;
      const commands = [...runCommands(bench), ...stepCommands(bench)];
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
      <div class="group">
        <CommandButtons commands={runCommands(bench)} />
      </div>
      <div class="group">
        <CommandButtons commands={stepCommands(bench)} />
      </div>
      <SpeedSlider bench={bench} />
    </section>
  );
}
