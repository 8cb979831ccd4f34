import { effect, signal } from "@preact/signals";
import { render } from "preact";
import { keepForOffline } from "../game/offline/register.ts";
import { hasKeyboard } from "../shared/input/midi-status.ts";
import { acceptDrops, OWN_FIRMWARE } from "./firmware.ts";
import { Midi } from "./input/midi.ts";
import { MidiKnobs } from "./input/midi-knobs.ts";
import { listenToComputerKeys, Notes } from "./input/notes.ts";
import { Instrument } from "./instrument.ts";
import { timbreOf } from "./sound/timbre.ts";
import { Voice } from "./sound/voice.ts";
import { App } from "./view/app.tsx";

const instrument = new Instrument();
const voice = new Voice();
const notes = new Notes();
const knobs = new MidiKnobs({
  shownBy: (knob) => instrument.values.peek()[knob],
  turn: (knob, steps) => instrument.turn(knob, steps),
});
const midi = new Midi(notes, knobs);

effect(() => voice.shape(timbreOf(instrument.values.value)));
effect(() => voice.play(notes.sounding.value));
for (const gesture of ["pointerdown", "pointerup", "keydown"]) {
  addEventListener(gesture, () => voice.wake(), { capture: true });
}
listenToComputerKeys(notes);
acceptDrops(instrument);

// A hidden page rests, unless it can still be played from a MIDI keyboard.
const isHidden = signal(document.hidden);
document.addEventListener("visibilitychange", () => {
  isHidden.value = document.hidden;
});
void instrument.powerOn(OWN_FIRMWARE);
effect(() => {
  const state = midi.state.value;
  instrument.setRunning(!isHidden.value || (state !== undefined && hasKeyboard(state)));
});

render(<App instrument={instrument} voice={voice} notes={notes} midi={midi} />, document.body);
void midi.ports.resume();
keepForOffline("../");
