import { signal } from "@preact/signals";
import type { Timbre } from "./timbre.ts";

const A4 = { note: 69, hertz: 440 };
const CENTS_PER_SEMITONE = 100;
/** The filter follows the note, so many semitones above it. */
const BRIGHTNESS = 26;
const VIBRATO_HERTZ = 5.5;
/** How far full modulation swings the pitch and the filter. */
const SWING_CENTS = { pitch: 90, filter: 1400 };
const FULL_GAIN = 0.45;
/** Time constants. A sudden change would click. */
const SECONDS = { glide: 0.004, attack: 0.004, release: 0.07, knob: 0.02 };
/** How long the browser may take to start the sound after a gesture. */
const WAKING_MS = 500;

/** A sawtooth through a low-pass filter, both swung by one slow oscillator. */
function wire(context: AudioContext) {
  const oscillator = new OscillatorNode(context, { type: "sawtooth", frequency: A4.hertz });
  const filter = new BiquadFilterNode(context, {
    frequency: A4.hertz * 2 ** (BRIGHTNESS / 12),
    Q: 4,
  });
  const envelope = new GainNode(context, { gain: 0 });
  const volume = new GainNode(context, { gain: 0 });
  oscillator.connect(filter).connect(envelope).connect(volume).connect(context.destination);

  const vibrato = new OscillatorNode(context, { frequency: VIBRATO_HERTZ });
  const depth = vibrato.connect(new GainNode(context, { gain: 0 })) as GainNode;
  depth.connect(new GainNode(context, { gain: SWING_CENTS.pitch })).connect(oscillator.detune);
  depth.connect(new GainNode(context, { gain: SWING_CENTS.filter })).connect(filter.detune);
  oscillator.start();
  vibrato.start();
  return { context, oscillator, filter, envelope, volume, depth };
}

/** A note, and how hard it was struck, from 0 to 1. */
export interface Tone {
  readonly note: number;
  readonly force: number;
}

/** One voice. The browser allows sound only after a click or a computer key; MIDI does not count. */
export class Voice {
  /** Whether a note has been played that the browser would not let be heard. */
  readonly isBlocked = signal(false);
  private nodes: ReturnType<typeof wire> | undefined;
  private timbre: Timbre = { semitones: 0, modulation: 0, amplitude: 0 };
  private note = A4.note;
  private force = 0;

  /** To be called on a user's gesture. */
  wake(): void {
    if (!("AudioContext" in window) || this.nodes?.context.state === "running") return;
    this.nodes ??= wire(new AudioContext({ latencyHint: "interactive" }));
    this.update();
    void this.nodes.context.resume().then(() => {
      this.isBlocked.value = false;
    });
  }

  /** Sounds a tone in place of the last, or lets the last die away. */
  play(tone: Tone | undefined): void {
    this.note = tone?.note ?? this.note;
    this.force = tone?.force ?? 0;
    this.update();
    if (!tone) return;
    setTimeout(() => {
      this.isBlocked.value = this.nodes?.context.state !== "running";
    }, WAKING_MS);
  }

  shape(timbre: Timbre): void {
    this.timbre = timbre;
    this.update();
  }

  private update(): void {
    if (!this.nodes) return;
    const { context, oscillator, filter, envelope, volume, depth } = this.nodes;
    const { note, force, timbre } = this;
    const approach = (parameter: AudioParam, value: number, seconds: number): void => {
      parameter.setTargetAtTime(value, context.currentTime, seconds);
    };
    const cents = (note + timbre.semitones - A4.note) * CENTS_PER_SEMITONE;
    approach(oscillator.detune, cents, SECONDS.glide);
    approach(filter.detune, cents, SECONDS.glide);
    approach(envelope.gain, force, force > 0 ? SECONDS.attack : SECONDS.release);
    // The ear hears steps as even when they grow.
    approach(depth.gain, timbre.modulation ** 2, SECONDS.knob);
    approach(volume.gain, FULL_GAIN * timbre.amplitude ** 1.5, SECONDS.knob);
  }
}
