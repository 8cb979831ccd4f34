import { KeyReader, MidiParser } from "@scrapyard/midi-uart";
import type { Side } from "@scrapyard/piano-pong";
import type { KeyHub, Press } from "./key-hub.ts";
import { PressClock } from "./press-clock.ts";

/** The same key from a second port within this time is an echo of the first. */
const ECHO_MS = 50;

/** What has been learnt about the instrument on one port. */
interface Instrument {
  readonly clock: PressClock;
  readonly reader: KeyReader;
}

/** Turns the messages of MIDI ports into presses and releases. */
export class MidiKeys {
  private readonly hub: KeyHub;
  private readonly parser = new MidiParser();
  private readonly instruments = new Map<string, Instrument>();
  private readonly latestPresses = new Map<number, Press>();

  constructor(hub: KeyHub) {
    this.hub = hub;
  }

  /** Takes one whole message from a port. */
  take(source: string, side: Side | undefined, bytes: readonly number[], stamp: number): void {
    const { hub } = this;
    const message = bytes.map((byte) => this.parser.push(byte)).at(-1);
    if (!message) return;
    const { clock, reader } = this.instrumentOn(source);
    const timeStamp = message.type === "noteOn" ? clock.timeOf(stamp, performance.now()) : stamp;
    const event = reader.read(message, timeStamp);
    if (event?.type === "press") {
      const { note, velocity } = event;
      this.press({ source, kind: "midi", note, velocity, timeStamp, side });
    } else if (event?.type === "release") {
      hub.release(source, event.note);
    } else if (event?.type === "releaseAll") {
      hub.releaseAll(source);
    } else if (event?.type === "pedal") {
      hub.setPedal(source, event.isDown);
    }
  }

  /** For a port that is unplugged. It may come back set to other channels. */
  forget(source: string): void {
    this.hub.releaseAll(source);
    this.instruments.delete(source);
  }

  private instrumentOn(source: string): Instrument {
    const known = this.instruments.get(source);
    const instrument = known ?? { clock: new PressClock(), reader: new KeyReader() };
    this.instruments.set(source, instrument);
    return instrument;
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
