import { MidiFileError } from "./midi-chunks.ts";
import type { Key, Track } from "./midi-track.ts";

const DEFAULT_BEAT_SECONDS = 0.5;
const DIVISION_OFFSET = 4;
/** The format whose tracks are pieces that follow one another. */
const SEQUENCE_FORMAT = 2;
/** SMPTE's "29" is drop-frame. */
const DROP_FRAME = { code: 29, rate: 30 / 1.001 };

/** A key of a MIDI file, with its track's index and its time. */
export interface TimedKey extends Key {
  readonly track: number;
  readonly seconds: number;
}

interface Tempo {
  readonly tick: number;
  readonly seconds: number;
  readonly beatSeconds: number;
}

/** The length of a tick in seconds, at a tempo that SMPTE time ignores. */
function tickSeconds(header: DataView, beatSeconds: number): number {
  const division = header.getInt16(DIVISION_OFFSET);
  if (division > 0) return beatSeconds / division;
  const [code, ticksPerFrame] = [-(division >> 8), division & 0xff];
  if (ticksPerFrame === 0) throw new MidiFileError("its header is damaged: a tick has no length");
  return 1 / ((code === DROP_FRAME.code ? DROP_FRAME.rate : code) * ticksPerFrame);
}

/** All tracks' keys in order of time. A change of tempo in one track governs them all. */
export function timeTracks(
  header: DataView,
  tracks: readonly Track[],
): { keys: TimedKey[]; tempos: Tempo[]; seconds: number } {
  let endTick = 0;
  const ticked = tracks.flatMap((each, track) => {
    const start = header.getUint16(0) === SEQUENCE_FORMAT ? endTick : 0;
    endTick = Math.max(endTick, start + each.endTick);
    return [...each.tempos, ...each.keys].map((event) => ({
      event,
      track,
      tick: start + event.tick,
    }));
  });
  let tempo: Tempo = { tick: 0, seconds: 0, beatSeconds: DEFAULT_BEAT_SECONDS };
  const secondsAt = (tick: number): number =>
    tempo.seconds + (tick - tempo.tick) * tickSeconds(header, tempo.beatSeconds);
  const tempos = [tempo];
  const keys: TimedKey[] = [];
  for (const { event, track, tick } of ticked.sort((a, b) => a.tick - b.tick)) {
    const seconds = secondsAt(tick);
    if ("note" in event) {
      const { channel, note, velocity } = event;
      keys.push({ tick, channel, note, velocity, track, seconds });
    } else {
      tempo = { tick, seconds, beatSeconds: event.beatSeconds };
      tempos.push(tempo);
    }
  }
  return { keys, tempos, seconds: secondsAt(endTick) };
}
