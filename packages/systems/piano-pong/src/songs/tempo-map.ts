import type { MidiEvent, MidiHeader } from "midi-file";
import { MidiFileError } from "./midi-chunks.ts";

const DEFAULT_MICROSECONDS_PER_BEAT = 500_000;
/** SMPTE's "29" is drop-frame. */
const DROP_FRAME = { code: 29, rate: 30 / 1.001 };

/** An event of a MIDI file, with its track's index and its time. */
export interface TimedEvent {
  readonly event: MidiEvent;
  readonly track: number;
  readonly seconds: number;
}

/** The length of a tick in seconds, at a tempo that SMPTE time ignores. */
function tickSeconds(header: MidiHeader, microsecondsPerBeat: number): number {
  const { ticksPerBeat, framesPerSecond = 0, ticksPerFrame = 0 } = header;
  if (ticksPerBeat) return microsecondsPerBeat / 1e6 / ticksPerBeat;
  if (ticksPerFrame === 0) throw new MidiFileError("its header is damaged: a tick has no length");
  const rate = framesPerSecond === DROP_FRAME.code ? DROP_FRAME.rate : framesPerSecond;
  return 1 / (rate * ticksPerFrame);
}

/** All tracks' events in order of time. A change of tempo in one track governs them all. */
export function timeEvents(header: MidiHeader, tracks: readonly MidiEvent[][]): TimedEvent[] {
  let tick = 0;
  const ticked = tracks.flatMap((events, track) => {
    // The tracks of format 2 are pieces that follow one another.
    if (header.format !== 2) tick = 0;
    return events.map((event) => {
      tick += event.deltaTime;
      return { event, track, tick };
    });
  });
  let tempo = { tick: 0, seconds: 0, perTick: tickSeconds(header, DEFAULT_MICROSECONDS_PER_BEAT) };
  return ticked
    .sort((a, b) => a.tick - b.tick)
    .map(({ event, track, tick }) => {
      const seconds = tempo.seconds + (tick - tempo.tick) * tempo.perTick;
      if (event.type === "setTempo") {
        tempo = { tick, seconds, perTick: tickSeconds(header, event.microsecondsPerBeat) };
      }
      return { event, track, seconds };
    });
}
