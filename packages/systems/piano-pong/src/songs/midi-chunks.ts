/** Why some bytes cannot be played as a MIDI file. The message names the cause. */
export class MidiFileError extends Error {
  override readonly name = "MidiFileError";
}

/** The largest MIDI file that is read. */
export const LARGEST_MIDI_FILE: number = 4 * 1024 * 1024;

const CHUNK_HEAD_BYTES = 8;
const HEADER_BYTES = 6;
const TRACK_COUNT_OFFSET = 2;
/** A RIFF or MacBinary wrapper puts the header this far in, at most. */
const LONGEST_WRAPPER = 132;

function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}

/** A chunk's name begins with a visible character. */
function isPadding(byte: number): boolean {
  return byte <= 0x20 || byte >= 0x7f;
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

/** The bodies of a file's header and tracks. Other chunks, and padding, are passed over. */
export function readChunks(file: Uint8Array): { header: DataView; tracks: Uint8Array[] } {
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
  const header = new DataView(bytes.buffer, bytes.byteOffset + CHUNK_HEAD_BYTES, HEADER_BYTES);
  const count = header.getUint16(TRACK_COUNT_OFFSET);
  const tracks: Uint8Array[] = [];
  while (tracks.length < count) {
    while (offset < bytes.length && isPadding(bytes[offset])) offset++;
    const end = endOfChunk(offset, `track ${tracks.length + 1} of ${count}`);
    const isTrack = textAt(bytes, offset, 4) === "MTrk";
    if (isTrack) tracks.push(bytes.subarray(offset + CHUNK_HEAD_BYTES, end));
    offset = end;
  }
  return { header, tracks };
}
