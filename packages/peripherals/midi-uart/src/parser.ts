/** A whole MIDI message. Channels are 0 to 15; musicians add one. */
export type MidiMessage =
  | {
      readonly type: "noteOn" | "noteOff";
      readonly channel: number;
      readonly note: number;
      readonly velocity: number;
    }
  | {
      readonly type: "controlChange";
      readonly channel: number;
      readonly controller: number;
      readonly value: number;
    }
  /** Controller 120, or 123 and those above it, all of which end a channel's notes. */
  | { readonly type: "allNotesOff"; readonly channel: number }
  | { readonly type: "realTime"; readonly status: number }
  /** Any other channel or system common message. */
  | { readonly type: "other"; readonly status: number; readonly data: readonly number[] };

const NO_STATUS = 0;
const FIRST_STATUS = 0x80;
const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;
const CONTROL_CHANGE = 0xb0;
const PROGRAM_CHANGE = 0xc0;
const CHANNEL_PRESSURE = 0xd0;
const FIRST_SYSTEM = 0xf0;
const FIRST_REAL_TIME = 0xf8;
const SYSTEM_RESET = 0xff;
const ALL_SOUND_OFF = 120;
const ALL_NOTES_OFF = 123;

/** Data bytes of the system common messages. SysEx and the undefined ones are passed over. */
const SYSTEM_DATA_BYTES: ReadonlyMap<number, number> = new Map([
  [0xf1, 1], // time code
  [0xf2, 2], // song position
  [0xf3, 1], // song select
  [0xf6, 0], // tune request
]);

function dataBytesOf(status: number): number | undefined {
  if (status === NO_STATUS) return undefined;
  if (status >= FIRST_SYSTEM) return SYSTEM_DATA_BYTES.get(status);
  const kind = status & 0xf0;
  return kind === PROGRAM_CHANGE || kind === CHANNEL_PRESSURE ? 1 : 2;
}

function describe(status: number, data: readonly number[]): MidiMessage {
  const kind = status & 0xf0;
  const channel = status & 0x0f;
  const [first, second] = data;
  if (kind === NOTE_ON || kind === NOTE_OFF) {
    const type = kind === NOTE_ON && second > 0 ? "noteOn" : "noteOff";
    return { type, channel, note: first, velocity: second };
  }
  if (kind === CONTROL_CHANGE) {
    if (first === ALL_SOUND_OFF || first >= ALL_NOTES_OFF) return { type: "allNotesOff", channel };
    return { type: "controlChange", channel, controller: first, value: second };
  }
  return { type: "other", status, data };
}

/**
 * Gathers bytes into messages. It follows running status, reads a note-on of velocity 0 as a
 * note-off, lets real-time bytes through in mid-message, and passes over SysEx.
 */
export class MidiParser {
  private status = NO_STATUS;
  private data: number[] = [];

  /** Takes the next byte, and gives the message that it completes, if any. */
  push(byte: number): MidiMessage | undefined {
    if (byte >= FIRST_REAL_TIME) {
      if (byte === SYSTEM_RESET) this.reset();
      return { type: "realTime", status: byte };
    }
    if (byte >= FIRST_STATUS) {
      this.status = byte;
      this.data = [];
    }
    const { status, data } = this;
    const length = dataBytesOf(status);
    if (length === undefined) return undefined;
    if (byte < FIRST_STATUS) data.push(byte);
    if (data.length < length) return undefined;
    this.data = [];
    if (status >= FIRST_SYSTEM) this.status = NO_STATUS;
    return describe(status, data);
  }

  /** Drops the message under way and the running status, as a receiver must after a lost byte. */
  reset(): void {
    this.status = NO_STATUS;
    this.data = [];
  }
}
