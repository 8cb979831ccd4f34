const A4 = { note: 69, hertz: 440 };
const LARGEST_VELOCITY = 127;
const MOST_VOICES = 24;
/** A struck string's first harmonics. The hammer lands near the seventh's node, and weakens it. */
const HARMONICS = [0, 1, 0.62, 0.36, 0.26, 0.14, 0.1, 0.02, 0.05, 0.03];
/** A note's strings are never quite in unison, which makes the tone beat slowly. */
const STRING_CENTS = [-2, 2.5];
const ATTACK_SECONDS = 0.004;
const DAMPER_SECONDS = 0.07;
/** Chords are turned down as they strike. The node then makes all louder, which the master undoes. */
const LIMITER = { threshold: -12, knee: 8, ratio: 20, attack: 0.001, release: 0.2 };
const MASTER_GAIN = 0.85;
/** How long the browser may take to start the sound after a gesture. */
const WAKING_MS = 500;

/** Ends a note, now or after some seconds. */
export type Damper = (afterSeconds?: number) => void;

/** The damper of a note that was never sounded. */
export const SILENCE: Damper = () => {};

interface Output {
  readonly context: AudioContext;
  readonly bus: AudioNode;
  readonly wave: PeriodicWave;
}

function openOutput(): Output {
  const context = new AudioContext({ latencyHint: "interactive" });
  const bus = new DynamicsCompressorNode(context, LIMITER);
  bus.connect(new GainNode(context, { gain: MASTER_GAIN })).connect(context.destination);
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
  let dampedAt = now + 8 * decay;
  return (afterSeconds = 0) => {
    // Even the shortest tap is heard.
    const when = Math.max(context.currentTime + afterSeconds, now + DAMPER_SECONDS);
    if (when >= dampedAt) return;
    dampedAt = when;
    level.gain.setTargetAtTime(0, when, DAMPER_SECONDS);
    for (const string of strings) string.stop(when + 8 * DAMPER_SECONDS);
  };
}

/**
 * A small piano. The browser allows sound only after a click or a computer key, and not after every
 * key: neither MIDI nor Alt counts. So only the audio context's own state tells whether we are heard.
 */
export class Synth {
  isMuted = false;
  private readonly showBlocked: (isBlocked: boolean) => void;
  private output: Output | undefined;
  private wokenAt = Number.NEGATIVE_INFINITY;
  private readonly voices: Damper[] = [];
  /** By note, oldest first. They are apart from the player's, so neither cuts the other short. */
  private readonly backing = new Map<number, Damper>();

  /** `showBlocked` is told when a note could not be heard, and when the sound is on again. */
  constructor(showBlocked: (isBlocked: boolean) => void) {
    this.showBlocked = showBlocked;
  }

  /** To be called on a user's gesture. */
  wake(): void {
    if (!("AudioContext" in window)) return;
    this.output ??= openOutput();
    this.wokenAt = performance.now();
    void this.output.context.resume().then(() => this.showBlocked(false));
  }

  play(note: number, velocity: number): Damper {
    const damper = this.sound(note, velocity);
    if (this.voices.push(damper) > MOST_VOICES) this.voices.shift()?.();
    return damper;
  }

  /** Plays a note of the backing, for its written length. */
  accompany(note: number, velocity: number, seconds: number): void {
    const { backing } = this;
    const [oldest] = backing.keys();
    const replaced = backing.has(note) || backing.size < MOST_VOICES ? note : oldest;
    backing.get(replaced)?.();
    backing.delete(replaced);
    const damper = this.sound(note, velocity);
    damper(seconds);
    backing.set(note, damper);
  }

  stopBacking(): void {
    for (const damper of this.backing.values()) damper();
    this.backing.clear();
  }

  private sound(note: number, velocity: number): Damper {
    if (this.isMuted || !("AudioContext" in window)) return SILENCE;
    const { output, isRunning } = this;
    const isWaking = performance.now() - this.wokenAt < WAKING_MS;
    if (!isRunning) setTimeout(() => this.showBlocked(!this.isRunning), isWaking ? WAKING_MS : 0);
    // A suspended context would save the notes up, and sound them all at once.
    if (!output || !(isRunning || isWaking)) return SILENCE;
    return strike(output, note, velocity / LARGEST_VELOCITY);
  }

  private get isRunning(): boolean {
    return this.output?.context.state === "running";
  }
}
