import { useEffect } from "preact/hooks";
import { formatCount } from "../inspector/numbers.ts";
import { type Command, CommandButton } from "../inspector/transport.tsx";
import type { Bench } from "./state/bench.ts";

const SPEEDS = [1, 2, 4, 8, 16, 30, 100, 1e3, 1e4, 1e5, 1e6, Number.POSITIVE_INFINITY];

function commandsOf(bench: Bench): Command[] {
  const { view, running } = bench.connection.frame.value;
  const hasProgram = bench.build.value.program !== undefined;
  const canStep = hasProgram && !(bench.isCurrent.value && view.stopped);
  const command = (
    name: Command["name"],
    shortcut: string,
    enabled: boolean,
    perform: () => void,
  ) => ({
    name,
    shortcut,
    enabled,
    perform,
  });
  return [
    command("Run", "F8", hasProgram && !running, () => bench.run()),
    command("Pause", "F8", running, () => bench.pause()),
    command("Reset", "Shift+F8", true, () => bench.reset()),
    command("Back instruction", "Shift+F10", view.canGoBack, () => bench.step("backInstruction")),
    command("Back clock", "Shift+F7", view.canGoBack, () => bench.step("backClock")),
    command("Step clock", "F7", canStep, () => bench.step("stepClock")),
    command("Step instruction", "F10", canStep, () => bench.step("stepInstruction")),
  ];
}

function useShortcuts(bench: Bench): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const { key, shiftKey, ctrlKey, metaKey } = event;
      const isRunKey = key === "Enter" && (ctrlKey || metaKey);
      const pressed = isRunKey ? "F8" : `${shiftKey ? "Shift+" : ""}${key}`;
      // A key can follow the typing that mends an error sooner than a build does.
      if (isRunKey || /^F\d/.test(key)) bench.latestBuild();
      const matching = commandsOf(bench).filter(({ shortcut }) => shortcut === pressed);
      if (matching.length > 0) event.preventDefault();
      matching.find(({ enabled }) => enabled)?.perform();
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
  const buttons = commandsOf(bench).map((each) => <CommandButton key={each.name} command={each} />);
  return (
    <section class="toolbar" aria-label="Controls">
      <div class="group">{buttons.slice(0, 3)}</div>
      <div class="group">{buttons.slice(3)}</div>
      <SpeedSlider bench={bench} />
    </section>
  );
}
