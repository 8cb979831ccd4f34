import type { BoardControl, DeviceView } from "@scrapyard/machines";
import { useLayoutEffect, useRef } from "preact/hooks";
import { formatValue } from "../../inspector/numbers.ts";
import { Scroller } from "../../inspector/scroller.tsx";
import { ValueField } from "../../inspector/value-field.tsx";
import type { Bench } from "../state/bench.ts";
import { preferences } from "../state/preferences.ts";
import { Lcd } from "./lcd.tsx";

function Console({
  device: { label, text },
}: {
  device: Extract<DeviceView, { kind: "console" }>;
}) {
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
  return (
    <span class="control">
      {device.label}{" "}
      <code class="readout">{formatValue(device.value, preferences.value.radix, device.bits)}</code>
    </span>
  );
}

function Control({ control, onWork }: { control: BoardControl; onWork: (value: number) => void }) {
  const { kind, label, value, max, help } = control;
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

/** The devices round the CPU: what they show, and what there is to work. */
export function BoardPane({ bench }: { bench: Bench }) {
  const { devices, controls } = bench.connection.frame.value.view;
  const show = (some: readonly DeviceView[]) =>
    some.map((device, index) => <Device key={index} device={device} />);
  return (
    <div class="scroller board">
      {show(devices.filter(({ kind }) => kind !== "readout"))}
      <div class="controls">
        {controls.map((control) => (
          <Control
            key={control.id}
            control={control}
            onWork={(value) => bench.act({ control: control.id, value })}
          />
        ))}
      </div>
      {show(devices.filter(({ kind }) => kind === "readout"))}
      {devices.length + controls.length === 0 && <p class="hint">This CPU has no devices.</p>}
    </div>
  );
}
