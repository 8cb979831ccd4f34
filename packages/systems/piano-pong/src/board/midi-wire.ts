import type { Scheduler, Timer } from "@scrapyard/core-bus";
import {
  type LevelChange,
  type MidiMessage,
  MidiParser,
  MidiReceiver,
  MidiTransmitter,
} from "@scrapyard/midi-uart";
import { BOARD_CLOCK } from "./clock.ts";

/** Level changes kept for an oscilloscope: some twenty key presses. */
const HISTORY_LENGTH = 256;
/** What the transmitter can have waiting: about two thousand messages. */
const LONGEST_BACKLOG = BOARD_CLOCK.cyclesIn(2);

/**
 * The cable and both its ends: bytes go in, travel as a bit stream, and come out as messages.
 * Each batch of bytes carries a tag, which comes out with the messages that it completes.
 */
export class MidiWire<Tag> {
  /** The latest changes of level, oldest first. */
  readonly history: LevelChange[] = [];
  private readonly transmitter = new MidiTransmitter({ clockHertz: BOARD_CLOCK.hertz });
  private readonly receiver: MidiReceiver;
  private readonly timer: Timer;
  private readonly coming: LevelChange[] = [];
  private readonly tags: { readonly tag: Tag; readonly until: number }[] = [];

  constructor(
    scheduler: Scheduler,
    onMessage: (message: MidiMessage, tag: Tag, cycle: number) => void,
  ) {
    const parser = new MidiParser();
    this.timer = scheduler.timer((cycle) => this.advance(cycle));
    this.receiver = new MidiReceiver({
      clockHertz: BOARD_CLOCK.hertz,
      onFramingError: () => parser.reset(),
      onByte: (byte, cycle) => {
        while (this.tags[0].until < cycle) this.tags.shift();
        const message = parser.push(byte);
        if (message) onMessage(message, this.tags[0].tag, cycle);
      },
    });
  }

  send(bytes: Iterable<number>, tag: Tag, cycle: number): void {
    if (this.transmitter.idleFrom - cycle > LONGEST_BACKLOG) return;
    for (const change of this.transmitter.send(bytes, cycle)) this.coming.push(change);
    this.tags.push({ tag, until: this.transmitter.idleFrom });
    this.bookNextEvent();
  }

  private advance(cycle: number): void {
    const [change] = this.coming;
    if (change && change.cycle <= cycle) {
      this.coming.shift();
      this.receiver.receive(change);
      if (this.history.push(change) > HISTORY_LENGTH) this.history.shift();
    }
    this.receiver.runUntil(cycle);
    this.bookNextEvent();
  }

  private bookNextEvent(): void {
    const nextChange = this.coming[0]?.cycle ?? Number.POSITIVE_INFINITY;
    this.timer.at(Math.min(nextChange, this.receiver.nextSample));
  }
}
