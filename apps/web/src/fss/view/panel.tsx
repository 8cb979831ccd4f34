import { useSignal } from "@preact/signals";
import { useHold } from "../../shared/input/use-hold.ts";
import { BUTTON_Y, BUTTONS, INDICATOR_Y, KNOBS } from "../controls.ts";
import type { Instrument } from "../instrument.ts";
import { Knob } from "./knob.tsx";

const SCREWS = [-93, 93].flatMap((x) => [9.5, 109.5].map((y) => ({ "--x": x, "--y": y })));

function Button({ instrument, index }: { instrument: Instrument; index: number }) {
  const { id, label, legend, x } = BUTTONS[index];
  const isLit = instrument.lit("indicators")[index] === 1;
  const isDown = useSignal(false);
  const hold = useHold((down) => {
    isDown.value = down;
    instrument.press(id, down);
  });
  return (
    <>
      <span
        id={`${id}-indicator`}
        class={isLit ? "placed indicator lit" : "placed indicator"}
        style={{ "--x": x, "--y": INDICATOR_Y }}
        role="img"
        aria-label={`${label} light: ${isLit ? "on" : "off"}`}
      />
      <button
        type="button"
        class={`placed push ${id}${isDown.value ? " down" : ""}`}
        style={{ "--x": x, "--y": BUTTON_Y }}
        aria-label={label}
        aria-describedby={`${id}-indicator`}
        {...hold}
      >
        <span class="cap" />
        <span class="legend">{legend}</span>
      </button>
    </>
  );
}

/** The prototype's front, to scale. */
export function Panel({ instrument }: { instrument: Instrument }) {
  return (
    <section class="case" aria-label="Panel">
      <div class="panel">
        <svg class="paints" aria-hidden="true">
          <radialGradient id="glow">
            <stop offset="0.15" stop-color="#ffa51f" stop-opacity="0.95" />
            <stop offset="0.5" stop-color="#ff8a00" stop-opacity="0.36" />
            <stop offset="1" stop-color="#ff7a00" stop-opacity="0" />
          </radialGradient>
        </svg>
        {SCREWS.map((place, index) => (
          <span key={index} class="placed screw" style={place} />
        ))}
        <p class="placed maker">
          <b>FSS</b> Fully-Synchronized Synthesizer
        </p>
        {KNOBS.map(({ id }, index) => (
          <Knob key={id} instrument={instrument} index={index} />
        ))}
        <span class="placed bracket" aria-hidden="true">
          Program
        </span>
        {BUTTONS.map(({ id }, index) => (
          <Button key={id} instrument={instrument} index={index} />
        ))}
      </div>
    </section>
  );
}
