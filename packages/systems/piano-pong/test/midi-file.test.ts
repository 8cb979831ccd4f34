import fc from "fast-check";
import { writeMidi } from "midi-file";
import { describe, expect, test } from "vitest";
import { LARGEST_MIDI_FILE, MidiFileError, melodyOf, readMidiFile } from "../src/index.ts";

/** Notes as [tick, note, ticks held], and other events as [tick, event]. */
function track(items, channel = 0) {
  const key = (type, noteNumber) => ({ type, channel, noteNumber, velocity: 80 });
  const events = items
    .flatMap(([tick, what, held]) =>
      held
        ? [
            [tick, key("noteOn", what)],
            [tick + held, key("noteOff", what)],
          ]
        : [[tick, what]],
    )
    .sort(([a], [b]) => a - b)
    .map(([tick, event], index, all) => ({
      ...event,
      deltaTime: tick - (all[index - 1]?.[0] ?? 0),
    }));
  return [...events, { type: "endOfTrack", deltaTime: 0 }];
}

const file = (tracks, header = { format: 1, ticksPerBeat: 100 }) =>
  Uint8Array.from(writeMidi({ header, tracks }));
const tune = (bytes, part) =>
  melodyOf(readMidiFile(bytes), part).map(({ note, seconds }) => [note, seconds]);

const TWO_NOTES = track([
  [0, 60, 100],
  [100, 62, 100],
]);
const SIMPLE = file([TWO_NOTES]);

describe("a melody", () => {
  test("follows a change of tempo in another track", () => {
    const tempo = track([[50, { type: "setTempo", microsecondsPerBeat: 1e6 }]]);
    const bytes = file([tempo, TWO_NOTES]);
    expect(tune(bytes)).toEqual([
      [60, 0],
      [62, 0.75],
    ]);
    expect(readMidiFile(bytes)).toMatchObject({ noteCount: 2, seconds: 1.75 });
  });

  test("keeps SMPTE time, and plays format 2's tracks in turn", () => {
    const smpte = file([TWO_NOTES], { format: 0, framesPerSecond: 25, ticksPerFrame: 40 });
    expect(tune(smpte)[1][1]).toBeCloseTo(0.1);
    expect(
      readMidiFile(file([TWO_NOTES, TWO_NOTES], { format: 2, ticksPerBeat: 100 })).seconds,
    ).toBe(2);
  });

  test("is the top of each chord, without the accompaniment but with legato", () => {
    const rolledChord = [
      [0, 48, 40],
      [1, 72, 210],
      [2, 55, 40],
    ];
    const bytes = file([track([...rolledChord, [100, 52, 40], [200, 69, 100]])]);
    expect(tune(bytes)).toEqual([
      [72, 0],
      [69, 1],
    ]);
  });

  test("comes from the highest track unless another is chosen, and never from the drums", () => {
    const bass = track(
      [
        [0, { type: "trackName", text: "Bass" }],
        [0, 36, 50],
      ],
      1,
    );
    const bytes = file([bass, track([[0, 81, 10]], 9), TWO_NOTES]);
    const { parts, keys, noteCount } = readMidiFile(bytes);
    expect([parts.map(({ name }) => name), keys.length, noteCount]).toEqual([
      ["Bass", "Track 3"],
      6,
      4,
    ]);
    expect([tune(bytes)[0], tune(bytes, 0)[0]]).toEqual([
      [60, 0],
      [36, 0],
    ]);
    expect(() => tune(bytes, 2)).toThrow(
      "no track 3; those with a melody are 1 (Bass), 2 (Track 3)",
    );
  });

  test.each(["Fl\xc3\xb6te", "Fl\xf6te\0"])("has its track's name in UTF-8 or Latin-1", (text) => {
    const bytes = file([[{ type: "trackName", text, deltaTime: 0 }, ...TWO_NOTES]]);
    expect(readMidiFile(bytes).parts[0].name).toBe("Flöte");
  });

  test("is found inside a RIFF wrapper, past unknown chunks and before trailing bytes", () => {
    const text = (letters) => new TextEncoder().encode(letters);
    const bytes = Uint8Array.of(
      ...text("RIFF....RMIDdata...."),
      ...SIMPLE.subarray(0, 14),
      ...text("XFIH\0\0\0\x02ab"),
      ...SIMPLE.subarray(14),
      ...text("padding"),
    );
    expect(tune(bytes)).toEqual(tune(SIMPLE));
  });
});

describe("a file that cannot be played gets the cause", () => {
  test.each([
    ["empty", new Uint8Array(0), /it is empty/],
    ["text", new TextEncoder().encode("C D E F G"), /not a MIDI file/],
    ["huge", new Uint8Array(LARGEST_MIDI_FILE + 1), /larger than 4 MB/],
    ["no notes", file([track([])]), /no melody: it has no notes/],
    [
      "only drums",
      file([
        track(
          [
            [0, 36, 1],
            [9, 38, 1],
          ],
          9,
        ),
      ]),
      /no melody: all its 2 notes are drums/,
    ],
  ])("%s", (_name, bytes, cause) => expect(() => tune(bytes)).toThrow(cause));

  test("truncated anywhere", () => {
    const bytes = file([TWO_NOTES, TWO_NOTES]);
    for (let length = 4; length < bytes.length; length++) {
      expect(() => tune(bytes.subarray(0, length))).toThrow(/truncated/);
    }
  });

  test("damaged anywhere: a melody in order, or a MidiFileError", () => {
    const damage = fc.array(fc.tuple(fc.nat(SIMPLE.length - 1), fc.nat(255)), { maxLength: 6 });
    const property = fc.property(damage, (changes) => {
      const bytes = SIMPLE.slice();
      for (const [index, byte] of changes) bytes[index] = byte;
      try {
        return tune(bytes).every(([note, seconds]) => note < 128 && Number.isFinite(seconds));
      } catch (error) {
        return error instanceof MidiFileError;
      }
    });
    fc.assert(property, { numRuns: 3000 });
  });
});
