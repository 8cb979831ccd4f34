import { type MidiData, parseMidi } from "midi-file";
import type { HeldNote } from "./melody.ts";
import { MidiFileError, standardChunks } from "./midi-chunks.ts";
import { type TimedEvent, timeEvents } from "./tempo-map.ts";

/** General MIDI's channel 10, where a note number picks a drum and not a pitch. */
const DRUM_CHANNEL = 9;
const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;
const LARGEST_DATA_BYTE = 0x7f;

/** The pitched notes of one channel of one track. */
export interface MidiPart {
  /** The track's name or number, and the channel if the track has several. */
  readonly name: string;
  readonly notes: readonly HeldNote[];
}

/** What a Standard MIDI File holds for the game. */
export interface MidiFile {
  /** Every note-on, the drums' too. */
  readonly noteCount: number;
  /** To the latest end of a track. */
  readonly seconds: number;
  /** Every press and release but the drums', in order, as it would travel on the wire. */
  readonly keys: readonly { readonly seconds: number; readonly bytes: readonly number[] }[];
  readonly parts: readonly MidiPart[];
}

interface KeyEvent {
  readonly track: number;
  readonly channel: number;
  readonly seconds: number;
  readonly note: number;
  /** 0 for a release. */
  readonly velocity: number;
}

function parse(bytes: Uint8Array): MidiData {
  const chunks = standardChunks(bytes);
  try {
    return parseMidi(chunks);
  } catch (error) {
    // The library throws strings.
    throw new MidiFileError(`it is damaged: ${error instanceof Error ? error.message : error}`);
  }
}

function keyEvents(events: readonly TimedEvent[]): KeyEvent[] {
  return events.flatMap(({ event, track, seconds }) => {
    if (event.type !== "noteOn" && event.type !== "noteOff") return [];
    const { channel, noteNumber: note, velocity } = event;
    if (!(note <= LARGEST_DATA_BYTE && velocity <= LARGEST_DATA_BYTE && seconds >= 0)) {
      throw new MidiFileError(`it is damaged: track ${track + 1} has a broken note`);
    }
    return { track, channel, seconds, note, velocity: event.type === "noteOn" ? velocity : 0 };
  });
}

/** Pairs presses with releases. A note that is never released has no length. */
function heldNotes(keys: readonly KeyEvent[]): HeldNote[] {
  const notes: HeldNote[] = [];
  const down = new Map<number, { endSeconds: number }>();
  for (const { note, seconds, velocity } of keys) {
    const earlier = down.get(note);
    if (earlier) earlier.endSeconds = seconds;
    down.delete(note);
    if (velocity === 0) continue;
    const held = { note, seconds, endSeconds: seconds };
    notes.push(held);
    down.set(note, held);
  }
  return notes;
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => number): [number, Item[]][] {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return [...groups].sort(([a], [b]) => a - b);
}

/** The library reads text as Latin-1, but newer files hold UTF-8. */
function readable(text: string): string {
  const utf8 = new TextDecoder().decode(Uint8Array.from(text, (letter) => letter.charCodeAt(0)));
  return (utf8.includes("\ufffd") ? text : utf8).replace(/\p{Cc}/gu, " ").trim();
}

function partsOf({ tracks }: MidiData, keys: readonly KeyEvent[]): MidiPart[] {
  const parts = groupBy(keys, ({ track }) => track).flatMap(([track, trackKeys]) => {
    const title = tracks[track].find((event) => event.type === "trackName")?.text;
    const name = readable(title ?? "") || `Track ${track + 1}`;
    const channels = groupBy(trackKeys, ({ channel }) => channel);
    return channels.map(([channel, channelKeys]) => ({
      name: channels.length > 1 ? `${name}, channel ${channel + 1}` : name,
      notes: heldNotes(channelKeys),
    }));
  });
  return parts.filter(({ notes }) => notes.length > 0);
}

/** Reads a Standard MIDI File. Throws a {@link MidiFileError} if it is none, or is damaged. */
export function readMidiFile(bytes: Uint8Array): MidiFile {
  const data = parse(bytes);
  const events = timeEvents(data.header, data.tracks);
  const keys = keyEvents(events);
  const pitched = keys.filter(({ channel }) => channel !== DRUM_CHANNEL);
  return {
    noteCount: keys.filter(({ velocity }) => velocity > 0).length,
    seconds: events.at(-1)?.seconds ?? 0,
    keys: pitched.map(({ seconds, channel, note, velocity }) => ({
      seconds,
      bytes: [(velocity > 0 ? NOTE_ON : NOTE_OFF) | channel, note, velocity],
    })),
    parts: partsOf(data, pitched),
  };
}
