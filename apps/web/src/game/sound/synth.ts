const A4 = { note: 69, hertz: 440 };
const LARGEST_VELOCITY = 127;
const MOST_VOICES = 24;
/** A struck string's first harmonics. The hammer lands near the seventh's node, and weakens it. */
const HARMONICS = [0, 1, 0.62, 0.36, 0.26, 0.14, 0.1, 0.02, 0.05, 0.03];
/** A note's strings are never quite in unison, which makes the tone beat slowly. */
const STRING_CENTS = [-2, 2.5];
const ATTACK_SECONDS = 0.004;
const DAMPER_SECONDS = 0.07;

/** Ends a note, now or after some seconds. */
export type Damper = (afterSeconds?: number) => void;

interface Output {
  readonly context: AudioContext;
  readonly bus: AudioNode;
  readonly wave: PeriodicWave;
}

function openOutput(): Output {
  const context = new AudioContext({ latencyHint: "interactive" });
  const bus = new DynamicsCompressorNode(context);
  bus.connect(context.destination);
  return { context, bus, wave: new PeriodicWave(context, { imag: HARMONICS }) };
}

/** A hard blow is louder and brighter; the brightness dies first, and high notes die soonest. */
function strike({ context, bus, wave }: Output, note: number, force: number): Damper {
  const now = context.currentTime;
  const frequency = A4.hertz * 2 ** ((note - A4.note) / 12);
  const decay = 0.9 * Math.sqrt(A4.hertz / Math.max(frequency, 110));
  const cutOff = (multiple: number): number =>
    Math.min(frequency * multiple, context.sampleRate / 2);
  const tone = new BiquadFilterNode(context, { frequency: cutOff(2 + 10 * force), Q: 0 });
  tone.frequency.setTargetAtTime(cutOff(1.6), now, decay / 2);
  const level = new GainNode(context, { gain: 0 });
  level.gain.setTargetAtTime(0.02 + 0.22 * force * force, now, ATTACK_SECONDS / 3);
  level.gain.setTargetAtTime(0, now + 2 * ATTACK_SECONDS, decay);
  tone.connect(level).connect(bus);
  const strings = STRING_CENTS.map((detune) => {
    const string = new OscillatorNode(context, { frequency, detune, periodicWave: wave });
    string.connect(tone);
    string.start(now);
    string.stop(now + 8 * decay);
    return string;
  });
  return (afterSeconds = 0) => {
    // Even the shortest tap is heard.
    const when = Math.max(context.currentTime + afterSeconds, now + DAMPER_SECONDS);
    level.gain.setTargetAtTime(0, when, DAMPER_SECONDS);
    for (const string of strings) string.stop(when + 8 * DAMPER_SECONDS);
  };
}

/** A small piano. It is silent until the browser allows sound, which takes a click or a key. */
export class Synth {
  isMuted = false;
  private output: Output | undefined;
  private readonly voices: Damper[] = [];

  /** Whether the browser still waits for a click or a computer key. MIDI does not count as one. */
  get isBlocked(): boolean {
    return !this.output && !this.isMuted && "AudioContext" in window;
  }

  /** To be called on a user's gesture. */
  wake(): void {
    if (!("AudioContext" in window)) return;
    this.output ??= openOutput();
    if (this.output.context.state !== "running") void this.output.context.resume();
  }

  play(note: number, velocity: number): Damper {
    if (this.isMuted || !this.output) return () => {};
    const damper = strike(this.output, note, velocity / LARGEST_VELOCITY);
    if (this.voices.push(damper) > MOST_VOICES) this.voices.shift()?.();
    return damper;
  }
}
