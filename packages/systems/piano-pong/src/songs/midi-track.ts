import { MidiFileError } from "./midi-chunks.ts";

const FIRST_STATUS = 0x80;
const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;
const SYSEX = 0xf0;
const ESCAPE = 0xf7;
const META = 0xff;
const TRACK_NAME = 0x03;
const INSTRUMENT_NAME = 0x04;
const END_OF_TRACK = 0x2f;
const SET_TEMPO = 0x51;
const LONGEST_NUMBER_BYTES = 4;
/** By a channel message's high four bits, or by a system message's status. Any other has none. */
const DATA_BYTES: Readonly<Record<number, number>> = {
  160: 2,
  176: 2,
  192: 1,
  208: 1,
  224: 2,
  241: 1,
  242: 2,
  243: 1,
};

/** A press, or with velocity 0 a release. */
export interface Key {
  readonly tick: number;
  readonly channel: number;
  readonly note: number;
  readonly velocity: number;
}

/** What the game needs of one track. Ticks count from the track's start. */
export interface Track {
  readonly name: Uint8Array;
  readonly keys: readonly Key[];
  readonly tempos: readonly { readonly tick: number; readonly beatSeconds: number }[];
  readonly endTick: number;
}

class TrackBytes {
  private offset = 0;
  private readonly bytes: Uint8Array;
  private readonly index: number;

  constructor(bytes: Uint8Array, index: number) {
    this.bytes = bytes;
    this.index = index;
  }

  /** Whether only zeros are left, which pad a track that lacks its closing event. */
  get isSpent(): boolean {
    let at = this.offset;
    while (this.bytes[at] === 0) at++;
    return at >= this.bytes.length;
  }

  get isAtStatus(): boolean {
    return this.bytes[this.offset] >= FIRST_STATUS;
  }

  fail(fault: string): never {
    throw new MidiFileError(
      `it is damaged: track ${this.index + 1} has ${fault}, ${this.offset} bytes in`,
    );
  }

  take(count: number): Uint8Array {
    if (this.offset + count > this.bytes.length) this.fail("an event that runs past its end");
    this.offset += count;
    return this.bytes.subarray(this.offset - count, this.offset);
  }

  byte(): number {
    return this.bytes[this.offset++] ?? this.fail("an event that runs past its end");
  }

  /** Seven bits to a byte, with the top bit set in all but the last. */
  number(): number {
    let value = 0;
    for (let count = 0; count < LONGEST_NUMBER_BYTES; count++) {
      const byte = this.byte();
      value = (value << 7) | (byte & 0x7f);
      if (byte < FIRST_STATUS) return value;
    }
    return this.fail("a time or a length of more than four bytes");
  }
}

/**
 * Reads a track's events up to its closing one. A meta event may have any length, and running
 * status outlives meta and SysEx events, as real files need.
 */
export function readTrack(body: Uint8Array, index: number): Track {
  const bytes = new TrackBytes(body, index);
  const names = new Map<number, Uint8Array>();
  const keys: Key[] = [];
  const tempos: Track["tempos"][number][] = [];
  let tick = 0;
  let running: number | undefined;
  while (!bytes.isSpent) {
    tick += bytes.number();
    const status: number = bytes.isAtStatus
      ? bytes.byte()
      : (running ?? bytes.fail("data with no status byte"));
    if (status < SYSEX) running = status;
    const kind = status < SYSEX ? status & 0xf0 : status;
    if (kind === NOTE_ON || kind === NOTE_OFF) {
      const [note, velocity] = [bytes.byte(), bytes.byte()];
      if ((note | velocity) >= FIRST_STATUS) bytes.fail("a broken note");
      keys.push({ tick, channel: status & 0x0f, note, velocity: kind === NOTE_ON ? velocity : 0 });
    } else if (kind === META) {
      const type = bytes.byte();
      if (type === END_OF_TRACK) break;
      const data = bytes.take(bytes.number());
      const microseconds = (data[0] << 16) | (data[1] << 8) | data[2];
      if (type === SET_TEMPO && data.length >= 3 && microseconds > 0) {
        tempos.push({ tick, beatSeconds: microseconds / 1e6 });
      }
      if (data.length > 0 && !names.has(type)) names.set(type, data);
    } else {
      bytes.take(kind === SYSEX || kind === ESCAPE ? bytes.number() : (DATA_BYTES[kind] ?? 0));
    }
  }
  const name = names.get(TRACK_NAME) ?? names.get(INSTRUMENT_NAME) ?? new Uint8Array();
  return { name, keys, tempos, endTick: tick };
}
