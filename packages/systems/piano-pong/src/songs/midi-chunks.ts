/** Why some bytes cannot be played as a MIDI file. The message names the cause. */
export class MidiFileError extends Error {
  override readonly name = "MidiFileError";
}

/** The largest MIDI file that is read. */
export const LARGEST_MIDI_FILE: number = 4 * 1024 * 1024;

const CHUNK_HEAD_BYTES = 8;
const HEADER_BYTES = 6;
const TRACK_COUNT_OFFSET = 10;
/** A RIFF or MacBinary wrapper puts the header this far in, at most. */
const LONGEST_WRAPPER = 132;

function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

function unwrap(file: Uint8Array): Uint8Array {
  if (file.length === 0) throw new MidiFileError("it is empty, so it is not a MIDI file");
  if (file.length > LARGEST_MIDI_FILE) {
    throw new MidiFileError(
      `it is larger than ${LARGEST_MIDI_FILE / 2 ** 20} MB, the limit for a MIDI file`,
    );
  }
  const start = textAt(file, 0, LONGEST_WRAPPER).indexOf("MThd");
  if (start < 0) throw new MidiFileError('it is not a MIDI file: it does not start with "MThd"');
  return file.subarray(start);
}

/**
 * The header and the tracks alone. `midi-file` refuses other chunks, which the standard says to
 * pass over, and reads a truncated file as a shorter one.
 */
export function standardChunks(file: Uint8Array): Uint8Array {
  const bytes = unwrap(file);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const endOfChunk = (start: number, what: string): number => {
    const hasHead = start + CHUNK_HEAD_BYTES <= bytes.length;
    const end = start + CHUNK_HEAD_BYTES + (hasHead ? view.getUint32(start + 4) : 0);
    if (end <= bytes.length) return end;
    throw new MidiFileError(
      `it is truncated: it ends at byte ${file.length}, before the end of ${what}`,
    );
  };

  let offset = endOfChunk(0, "its header");
  if (offset < CHUNK_HEAD_BYTES + HEADER_BYTES) throw new MidiFileError("its header is damaged");
  const tracks = view.getUint16(TRACK_COUNT_OFFSET);
  const kept = new Uint8Array(bytes);
  let keptBytes = offset;
  for (let track = 1; track <= tracks; ) {
    const end = endOfChunk(offset, `track ${track} of ${tracks}`);
    if (textAt(bytes, offset, 4) === "MTrk") {
      kept.set(bytes.subarray(offset, end), keptBytes);
      keptBytes += end - offset;
      track++;
    }
    offset = end;
  }
  return kept.subarray(0, keptBytes);
}
