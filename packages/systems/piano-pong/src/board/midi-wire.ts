import type { Scheduler, Timer } from "@scrapyard/core-bus";
import {
  type LevelChange,
  MIDI_BAUD,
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
/** From a byte's first edge to the middle of its tenth bit. */
const STOP_BIT_SAMPLE = (9.5 * BOARD_CLOCK.hertz) / MIDI_BAUD;

/**
 * The cable and both its ends: bytes go in, travel as a bit stream, and come out as messages.
 * Each batch of bytes carries a tag, which comes out with the messages that it completes.
 */
export class MidiWire<Tag> {
  private readonly history: LevelChange[] = [];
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
    this.bookNextByte();
  }

  /** The latest changes of level up to a cycle, oldest first. */
  waveform(cycle: number): LevelChange[] {
    const passed = this.coming.filter((change) => change.cycle <= cycle);
    return [...this.history, ...passed].slice(-HISTORY_LENGTH);
  }

  private advance(cycle: number): void {
    const { coming, history, receiver } = this;
    while (coming[0]?.cycle <= cycle) {
      receiver.receive(coming[0]);
      if (history.push(...coming.splice(0, 1)) > HISTORY_LENGTH) history.shift();
    }
    receiver.runUntil(cycle);
    this.bookNextByte();
  }

  /** Nothing comes of a byte before its stop bit, so the CPU is left undisturbed until then. */
  private bookNextByte(): void {
    const [startBit] = this.coming;
    if (startBit) this.timer.at(startBit.cycle + STOP_BIT_SAMPLE);
  }
}
