const TICKS_PER_BEAT = 96;

function chunk(name, bytes) {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(bytes.length);
  return Buffer.concat([Buffer.from(name), length, Buffer.from(bytes)]);
}

/** A MIDI file with a track for each list of notes. Every note lasts a beat, which is half a second. */
export function midiFile(...tracks) {
  const events = (notes, channel) => [
    ...notes.flatMap((note) => [
      0,
      0x90 + channel,
      note,
      80,
      TICKS_PER_BEAT,
      0x80 + channel,
      note,
      0,
    ]),
    ...[0, 0xff, 0x2f, 0],
  ];
  return Buffer.concat([
    chunk("MThd", [0, 1, 0, tracks.length, 0, TICKS_PER_BEAT]),
    ...tracks.map((notes, channel) => chunk("MTrk", events(notes, channel))),
  ]);
}
