import type { MidiMessage } from "./parser.ts";

/** What the player did, whichever channels the instrument told it on. */
export type KeyEvent =
  | { readonly type: "press"; readonly note: number; readonly velocity: number }
  | { readonly type: "release"; readonly note: number }
  | { readonly type: "pedal"; readonly isDown: boolean }
  /** Every key is up, and so is the pedal. */
  | { readonly type: "releaseAll" };

/** Channel 10, as musicians count. */
const DRUM_CHANNEL = 9;
const SUSTAIN_PEDAL = 64;
const PEDAL_DOWN = 64;
const RESET_CONTROLLERS = 121;
const SYSTEM_RESET = 0xff;
/** No finger repeats a key this quickly, and ten keys in three layers cross the wire in less. */
const LAYER_MS = 50;

/** The latest press of a key. */
interface Stroke {
  readonly milliseconds: number;
  readonly channels: Set<number>;
  isDown: boolean;
}

/**
 * Reads the messages of one instrument as what its player does. A layered voice, which sends a key
 * on several channels at once, is one press. Channel 10 is drum pads, and is passed over, from the
 * moment that another channel has played; until then it may be the keyboard's own channel.
 */
export class KeyReader {
  private readonly strokes = new Map<number, Stroke>();
  private hasOtherChannel = false;

  /** Takes a message that came at some time, on any clock, and gives what it means, if anything. */
  read(message: MidiMessage, milliseconds: number): KeyEvent | undefined {
    if (message.type === "realTime") {
      return message.status === SYSTEM_RESET ? { type: "releaseAll" } : undefined;
    }
    if (message.type === "other") return undefined;
    if (message.type === "noteOff") return this.release(message.note, message.channel);
    if (message.channel === DRUM_CHANNEL && this.hasOtherChannel) return undefined;
    switch (message.type) {
      case "allNotesOff":
        return { type: "releaseAll" };
      case "controlChange":
        return readController(message.controller, message.value);
      default: {
        const { note, velocity, channel } = message;
        const isNew = this.strike(note, channel, milliseconds);
        return isNew ? { type: "press", note, velocity } : undefined;
      }
    }
  }

  /** Notes a note-on, and says whether it is a new press and not a layer of the last one. */
  private strike(note: number, channel: number, milliseconds: number): boolean {
    this.hasOtherChannel ||= channel !== DRUM_CHANNEL;
    const last = this.strokes.get(note);
    const isAtOnce = last && Math.abs(milliseconds - last.milliseconds) < LAYER_MS;
    if (isAtOnce && !last.channels.has(channel)) {
      last.channels.add(channel);
      return false;
    }
    this.strokes.set(note, { milliseconds, channels: new Set([channel]), isDown: true });
    return true;
  }

  private release(note: number, channel: number): KeyEvent | undefined {
    const stroke = this.strokes.get(note);
    if (!stroke?.isDown || !stroke.channels.has(channel)) return undefined;
    stroke.isDown = false;
    return { type: "release", note };
  }
}

function readController(controller: number, value: number): KeyEvent | undefined {
  if (controller === SUSTAIN_PEDAL) return { type: "pedal", isDown: value >= PEDAL_DOWN };
  return controller === RESET_CONTROLLERS ? { type: "pedal", isDown: false } : undefined;
}
