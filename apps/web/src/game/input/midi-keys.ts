import { MidiParser } from "@scrapyard/midi-uart";
import type { Side } from "@scrapyard/piano-pong";
import type { KeyHub, Press } from "./key-hub.ts";
import { PressClock } from "./press-clock.ts";

const SUSTAIN_PEDAL = 64;
const PEDAL_DOWN = 64;
/** The same key from a second port within this time is an echo of the first. */
const ECHO_MS = 50;

/** Turns the messages of MIDI ports into presses and releases. */
export class MidiKeys {
  private readonly hub: KeyHub;
  private readonly parser = new MidiParser();
  private readonly clocks = new Map<string, PressClock>();
  private readonly latestPresses = new Map<number, Press>();

  constructor(hub: KeyHub) {
    this.hub = hub;
  }

  /** Takes one whole message from a port. */
  take(source: string, side: Side | undefined, bytes: readonly number[], stamp: number): void {
    const { hub } = this;
    const message = bytes.map((byte) => this.parser.push(byte)).at(-1);
    if (message?.type === "noteOn") {
      const { note, velocity } = message;
      const timeStamp = this.clockOf(source).timeOf(stamp, performance.now());
      this.press({ source, kind: "midi", note, velocity, timeStamp, side });
    } else if (message?.type === "noteOff") {
      hub.release(source, message.note);
    } else if (message?.type === "allNotesOff") {
      hub.releaseAll(source);
    } else if (message?.type === "controlChange" && message.controller === SUSTAIN_PEDAL) {
      hub.setPedal(source, message.value >= PEDAL_DOWN);
    }
  }

  private clockOf(source: string): PressClock {
    const clock = this.clocks.get(source) ?? new PressClock();
    this.clocks.set(source, clock);
    return clock;
  }

  private press(press: Press): void {
    const last = this.latestPresses.get(press.note);
    const areTwoPlayers = last?.side && press.side && last.side !== press.side;
    const isFromOtherPort = last && last.source !== press.source && !areTwoPlayers;
    if (isFromOtherPort && Math.abs(press.timeStamp - last.timeStamp) < ECHO_MS) return;
    this.latestPresses.set(press.note, press);
    this.hub.press(press);
  }
}
