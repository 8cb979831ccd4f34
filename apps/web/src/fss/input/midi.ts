import { signal } from "@preact/signals";
import { KeyReader, MidiParser } from "@scrapyard/midi-uart";
import { MidiPorts, type MidiState } from "../../shared/input/midi-ports.ts";
import type { MidiKnobs } from "./midi-knobs.ts";
import type { Notes } from "./notes.ts";

const LARGEST_VELOCITY = 127;
/** The softest note still has this share of the loudest's force. */
const LEAST_FORCE = 0.25;

function forceOf(velocity: number): number {
  return LEAST_FORCE + ((1 - LEAST_FORCE) * velocity) / LARGEST_VELOCITY;
}

/** Every MIDI input: its keys play the voice, and its knobs turn the panel's. */
export class Midi {
  /** Undefined until access has been asked for. */
  readonly state = signal<MidiState | undefined>(undefined);
  readonly knobs: MidiKnobs;
  readonly ports = new MidiPorts({
    onBytes: (port, bytes) => this.take(port, bytes),
    onState: (state) => this.follow(state),
  });
  private readonly notes: Notes;
  private readonly parser = new MidiParser();
  private readonly readers = new Map<string, KeyReader>();

  constructor(notes: Notes, knobs: MidiKnobs) {
    this.notes = notes;
    this.knobs = knobs;
  }

  private take(port: string, bytes: readonly number[]): void {
    const { notes, readers } = this;
    const message = bytes.map((byte) => this.parser.push(byte)).at(-1);
    if (!message) return;
    const milliseconds = performance.now();
    if (message.type === "controlChange") {
      this.knobs.take({ ...message, source: `${port} ${message.channel}`, milliseconds });
    }
    const reader = readers.get(port) ?? new KeyReader();
    readers.set(port, reader);
    const event = reader.read(message, milliseconds);
    if (event?.type === "press") notes.press(port, event.note, forceOf(event.velocity));
    else if (event?.type === "release") notes.release(port, event.note);
    else if (event?.type === "pedal") notes.setPedal(port, event.isDown);
    else if (event?.type === "releaseAll") notes.releaseAll(port);
  }

  /** A keyboard that is unplugged never says that its keys came up. */
  private follow(state: MidiState): void {
    for (const port of this.readers.keys()) {
      if (state.ports.some(({ id }) => id === port)) continue;
      this.notes.releaseAll(port);
      this.readers.delete(port);
    }
    this.state.value = state;
  }
}
