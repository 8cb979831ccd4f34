import { type BoardControl, boardsOf, DEFAULT_BOARD, type DeviceView } from "@scrapyard/machines";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useHold } from "../../shared/input/use-hold.ts";
import { formatValue } from "../../shared/views/numbers.ts";
import { Scroller } from "../../shared/views/scroller.tsx";
import { SevenSegment } from "../../shared/views/seven-segment.tsx";
import { ValueField } from "../../shared/views/value-field.tsx";
import type { Bench } from "../state/bench.ts";
import { preferences } from "../state/preferences.ts";
import { Lcd } from "./lcd.tsx";
import { Lights } from "./lights.tsx";

type ConsoleView = Extract<DeviceView, { kind: "console" }>;

function Console({ device: { label, text } }: { device: ConsoleView }) {
  const element = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => {
    element.current?.parentElement?.scrollTo({ top: element.current.scrollHeight });
  }, [text]);
  return (
    <div class="console">
      <Scroller label={label}>
        <pre ref={element} data-placeholder={label}>
          {text}
        </pre>
      </Scroller>
    </div>
  );
}

function Device({ device }: { device: DeviceView }) {
  if (device.kind === "lcd") return <Lcd device={device} />;
  if (device.kind === "console") return <Console device={device} />;
  if (device.kind === "lights") return <Lights device={device} />;
  if (device.kind === "digits") {
    return <SevenSegment label={`${device.label}: ${device.text}`} masks={device.segments} />;
  }
  return (
    <span class="control">
      {device.label}{" "}
      <code class="readout">{formatValue(device.value, preferences.value.radix, device.bits)}</code>
    </span>
  );
}

interface ControlProps {
  readonly control: BoardControl;
  readonly isRunning: boolean;
  onWork(value: number): void;
}

/** While the clock stands still, a press would last no time. So then it stays down until the next. */
function Momentary({ control: { label, value, help }, isRunning, onWork }: ControlProps) {
  const wasDown = useRef(false);
  const hold = useHold((isDown) => {
    if (isDown) wasDown.current = value !== 0;
    if (isDown || isRunning || wasDown.current) onWork(Number(isDown));
  });
  return (
    <button type="button" class="momentary" aria-pressed={value !== 0} title={help} {...hold}>
      {label}
    </button>
  );
}

function Knob({ control: { label, help }, onWork }: ControlProps) {
  return (
    <span class="control knob" title={help}>
      <button type="button" aria-label={`Turn ${label} anticlockwise`} onClick={() => onWork(-1)}>
        ↺
      </button>
      <span aria-hidden="true">{label}</span>
      <button type="button" aria-label={`Turn ${label} clockwise`} onClick={() => onWork(1)}>
        ↻
      </button>
    </span>
  );
}

function Control(props: ControlProps) {
  const { control, onWork } = props;
  const { kind, label, value, max, help } = control;
  if (kind === "momentary") return <Momentary {...props} />;
  if (kind === "knob") return <Knob {...props} />;
  if (kind === "button") {
    return (
      <button type="button" title={help} onClick={() => onWork(1)}>
        {label}
      </button>
    );
  }
  if (kind === "switch") {
    return (
      <button
        type="button"
        class="quiet switch"
        role="switch"
        aria-checked={value !== 0}
        title={help}
        onClick={() => onWork(value ? 0 : 1)}
      >
        {label}
      </button>
    );
  }
  return (
    <span class="control" title={help}>
      <span aria-hidden="true">{label}</span>
      <ValueField
        label={`Input ${label}`}
        value={value}
        bits={max.toString(2).length}
        radix={preferences.value.radix}
        onEdit={(typed) => onWork(Math.min(typed, max))}
      />
    </span>
  );
}

/** The board belongs to the program, and is saved and shared with it. */
function BoardPicker({ bench: { system, library } }: { bench: Bench }) {
  const { board: chosen = DEFAULT_BOARD } = library.work.value;
  const boards: { id: string; name: string }[] = boardsOf(system);
  // A link from a newer workbench may name one that is not here.
  if (!boards.some(({ id }) => id === chosen)) boards.push({ id: chosen, name: `${chosen}?` });
  if (boards.length === 1) return null;
  return (
    <select
      aria-label="Kind of board"
      value={chosen}
      onChange={({ currentTarget: { value } }) =>
        library.adjust({ board: value === DEFAULT_BOARD ? undefined : value })
      }
    >
      {boards.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}

function hasLights(devices: readonly DeviceView[]): boolean {
  return devices.some(({ kind }) => kind === "lights");
}

/** Lights and their controls fill the board's pane, so the console of such a board gets a tab of its own. */
export function logOf(devices: readonly DeviceView[]): ConsoleView | undefined {
  return hasLights(devices) ? devices.find((device) => device.kind === "console") : undefined;
}

export function BoardLog({ bench }: { bench: Bench }) {
  const log = logOf(bench.connection.frame.value.view.devices);
  return <div class="board-log">{log && <Console device={log} />}</div>;
}

/** The devices round the CPU: what they show, and what there is to work. */
export function BoardPane({ bench }: { bench: Bench }) {
  const { view, running } = bench.connection.frame.value;
  const { controls } = view;
  const log = logOf(view.devices);
  const devices = view.devices.filter((device) => device !== log);
  // The pane is small, and lights must be in sight while their controls are worked.
  const isAbove = ({ kind }: DeviceView): boolean =>
    hasLights(devices) ? kind === "lights" : kind !== "readout";
  const show = (some: readonly DeviceView[]) =>
    some.map((device, index) => <Device key={index} device={device} />);
  return (
    <div class="scroller board">
      {show(devices.filter(isAbove))}
      <div class="controls">
        {controls.map((control) => (
          <Control
            key={control.id}
            control={control}
            isRunning={running}
            onWork={(value) => bench.act({ control: control.id, value })}
          />
        ))}
      </div>
      {show(devices.filter((device) => !isAbove(device)))}
      <BoardPicker bench={bench} />
      {devices.length + controls.length === 0 && <p class="hint">This CPU has no devices.</p>}
    </div>
  );
}
