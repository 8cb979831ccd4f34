import { describeMidi, hasKeyboard } from "../../shared/input/midi-status.ts";
import { KNOBS } from "../controls.ts";
import type { Midi } from "../input/midi.ts";
import type { KnobCoding, MidiKnobs } from "../input/midi-knobs.ts";

const CODINGS: Readonly<Record<KnobCoding, string>> = {
  position: "positions, 0 to 127",
  twosComplement: "steps, as 1 and 127",
  offset: "steps, as 65 and 63",
  signBit: "steps, as 1 and 65",
};

function Assignments({ knobs }: { knobs: MidiKnobs }) {
  const assigned = knobs.assigned.value;
  const describe = (knob: number): string => {
    if (knob < assigned.length) return `controller ${assigned[knob].controller}`;
    return knob === assigned.length ? "the next knob that you turn" : "not chosen yet";
  };
  return (
    <>
      <ul aria-live="polite">
        {KNOBS.map(({ id, label }, knob) => (
          <li key={id}>
            {label}: {describe(knob)}
          </li>
        ))}
      </ul>
      <label>
        My knobs send{" "}
        <select
          value={knobs.coding.value}
          onChange={({ currentTarget }) => {
            knobs.coding.value = currentTarget.value as KnobCoding;
          }}
        >
          {Object.entries(CODINGS).map(([coding, text]) => (
            <option key={coding} value={coding}>
              {text}
            </option>
          ))}
        </select>
      </label>
      <button type="button" onClick={() => knobs.forget()}>
        Choose the knobs again
      </button>
    </>
  );
}

export function MidiCard({ midi }: { midi: Midi }) {
  const state = midi.state.value;
  return (
    <section class="card" aria-labelledby="midi-heading">
      <h2 id="midi-heading">MIDI</h2>
      <button type="button" onClick={() => midi.ports.connect()}>
        Connect MIDI keyboard
      </button>
      <p role="status">
        {state ? describeMidi(state) : "Its keys play the voice, and its knobs turn these."}
      </p>
      {state && hasKeyboard(state) && <Assignments knobs={midi.knobs} />}
    </section>
  );
}
