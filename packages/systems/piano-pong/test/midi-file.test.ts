import fc from "fast-check";
import { writeMidi } from "midi-file";
import { describe, expect, test } from "vitest";
import {
  LARGEST_MIDI_FILE,
  likeliestPart,
  MidiFileError,
  melodyOf,
  pieceOf,
  readMidiFile,
} from "../src/index.ts";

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

describe("a legal file is read", () => {
  const chunk = (name, body) => [...Buffer.from(name), 0, 0, 0, body.length, ...body];
  const header = (tracks) => chunk("MThd", [0, 1, 0, tracks, 0, 100]);
  const NOTES = [0, 0x90, 60, 80, 100, 60, 0, 0, 62, 80, 100, 62, 0];
  const END = [0, 0xff, 0x2f, 0];
  const raw = (...events) => Uint8Array.of(...header(1), ...chunk("MTrk", events));

  test.each([
    ["a long tempo", raw(0, 0xff, 0x51, 4, 0x07, 0xa1, 0x20, 9, ...NOTES, ...END)],
    ["a short tempo", raw(0, 0xff, 0x51, 1, 7, ...NOTES, ...END)],
    ["an empty sequence number", raw(0, 0xff, 0, 0, ...NOTES, ...END)],
    ["a short time signature", raw(0, 0xff, 0x58, 2, 3, 2, ...NOTES, ...END)],
    ["a long key signature", raw(0, 0xff, 0x59, 3, 0, 0, 0, ...NOTES, ...END)],
    ["a long closing event", raw(...NOTES, 0, 0xff, 0x2f, 1, 0)],
    ["bytes after the closing event", raw(...NOTES, ...END, 0, 0x90, 70, 80, 0xff)],
    ["zeros in place of it", raw(...NOTES, 0, 0, 0)],
    [
      "padding between tracks",
      Uint8Array.of(...header(2), ...chunk("MTrk", END), 0, 0, 0x1a, ...chunk("MTrk", NOTES)),
    ],
  ])("with %s", (_name, bytes) => expect(tune(bytes)).toEqual(tune(SIMPLE)));

  // The bytes are those of Python's codecs.
  test.each([
    ["Légère", "cp1252", "4ce967e87265"],
    ["Bach’s Air", "cp1252", "42616368927320416972"],
    ["Voz à capela", "cp1252", "566f7a20e020636170656c61"],
    ["Größe", "cp1252", "4772f6df65"],
    ["Café", "cp1252", "436166e9"],
    ["Canção", "cp1252", "43616ee7e36f"],
    ["メロディ", "shift_jis", "8381838d83668342"],
    ["Piano 右手", "shift_jis", "5069616e6f2089458ee8"],
    ["ﾒﾛﾃﾞｨ", "shift_jis", "d2dbc3dea8"],
    ["Мелодия 1", "cp1251", "cce5ebeee4e8ff2031"],
    ["主旋律", "gbk", "d6f7d0fdc2c9"],
    ["钢琴", "gbk", "b8d6c7d9"],
    ["鋼琴 1", "big5", "bffbb55e2031"],
    ["主旋律", "big5", "a544b1dbabdf"],
    ["피아노", "euc_kr", "c7c7bec6b3eb"],
    ["멜로디", "euc_kr", "b8e1b7ceb5f0"],
    ["Flöte", "utf-16", "fffe46006c00f60074006500"],
  ])("with the name %s in %s", (name, _encoding, hex) => {
    const text = Buffer.from(hex, "hex");
    expect(readMidiFile(raw(0, 0xff, 3, text.length, ...text, ...NOTES)).parts[0].name).toBe(name);
  });
});

describe("the part that a person would hum", () => {
  const ARPEGGIO = [0, 4, 7, 12, 16, 7, 12, 16];
  /** Steps up and down from a pitch, two notes a second. */
  const part = (name, pitch, from, to, perSecond = 2, figure = [0, 2, 4, 5, 7, 4]) => ({
    name,
    notes: Array.from({ length: (to - from) * perSecond }, (_, n) => ({
      note: pitch + figure[n % figure.length],
      seconds: from + n / perSecond,
      endSeconds: from + (n + 1) / perSecond,
    })),
  });

  test.each([
    ["is named so", part("Melody", 60, 8, 60), part("Strings pad", 84, 0, 60)],
    ["is not the backing vocal", part("Vocal", 60, 8, 60), part("Backing vocals", 67, 8, 60)],
    ["is the prelude's, not the fugue's", part("Piano", 64, 0, 130), part("Soprano", 72, 135, 260)],
    ["does not enter after two minutes", part("Violins", 67, 0, 400), part("Flute", 79, 121, 400)],
    ["covers the piece", part("Track 1", 62, 0, 120), part("Track 2", 74, 0, 12)],
    ["may follow an introduction", part("Track 1", 67, 12, 120), part("Track 2", 48, 0, 120, 4)],
    ["is no figuration", part("Track 1", 65, 0, 60), part("Track 2", 69, 0, 60, 12)],
    ["is no broken chord", part("Cello", 62, 8, 60, 1), part("Piano", 60, 0, 60, 4, ARPEGGIO)],
    ["may leap, above a bass", part("Track 1", 60, 0, 60, 4, ARPEGGIO), part("Track 2", 48, 0, 60)],
  ])("%s", (_name, hummed, other) => {
    expect([likeliestPart([hummed, other]), likeliestPart([other, hummed])]).toEqual([0, 1]);
  });

  test("leaves the other notes as its backing, but for those in unison with it", () => {
    const lower = track([
      [0, 48, 100],
      [100, 62, 100],
    ]);
    expect(pieceOf(readMidiFile(file([TWO_NOTES, lower])), 0)).toMatchObject({
      backing: [{ note: 48, seconds: 0, endSeconds: 0.5, velocity: 80 }],
      beatSeconds: 0.5,
    });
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
