import type { HeldNote } from "./melody.ts";
import { readChunks } from "./midi-chunks.ts";
import { decodeText } from "./midi-text.ts";
import { readTrack, type Track } from "./midi-track.ts";
import { type TimedKey, timeTracks } from "./tempo-map.ts";

/** General MIDI's channel 10, where a note number picks a drum and not a pitch. */
const DRUM_CHANNEL = 9;
const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;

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
  /**
   * Every press and release, in order, as it would travel on the wire. Channel 10 is left out as
   * drums, unless it is all there is.
   */
  readonly keys: readonly { readonly seconds: number; readonly bytes: readonly number[] }[];
  readonly parts: readonly MidiPart[];
  /** How long a quarter note lasts from each moment on. */
  readonly tempos?: readonly { readonly seconds: number; readonly beatSeconds: number }[];
}

/** Pairs presses with releases. A note that is never released has no length. */
function heldNotes(keys: readonly TimedKey[]): HeldNote[] {
  const notes: HeldNote[] = [];
  const down = new Map<number, { endSeconds: number }>();
  for (const { note, seconds, velocity } of keys) {
    const earlier = down.get(note);
    if (earlier) earlier.endSeconds = seconds;
    down.delete(note);
    if (velocity === 0) continue;
    const held = { note, seconds, endSeconds: seconds, velocity };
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

function partsOf(tracks: readonly Track[], keys: readonly TimedKey[]): MidiPart[] {
  const parts = groupBy(keys, ({ track }) => track).flatMap(([track, trackKeys]) => {
    const name = decodeText(tracks[track].name) || `Track ${track + 1}`;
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
  const chunks = readChunks(bytes);
  const tracks = chunks.tracks.map(readTrack);
  const { keys, tempos, seconds } = timeTracks(chunks.header, tracks);
  const pitched = keys.filter(({ channel }) => channel !== DRUM_CHANNEL);
  const parts = partsOf(tracks, pitched);
  return {
    noteCount: keys.filter(({ velocity }) => velocity > 0).length,
    seconds,
    keys: (parts.length > 0 ? pitched : keys).map(({ seconds, channel, note, velocity }) => ({
      seconds,
      bytes: [(velocity > 0 ? NOTE_ON : NOTE_OFF) | channel, note, velocity],
    })),
    parts,
    tempos,
  };
}
