import { seededRandom } from "../../../../../tools/build/seeded-random.ts";
import { started } from "./bench.ts";

const JITTER_MS = 15;
const HOLD_MS = 25;

/**
 * Plays [milliseconds from the first note, note] through the UART, each a little off its time,
 * and gives the status at the end.
 */
export function perform(setup, keys, { seed = 1, jitter = JITTER_MS } = {}) {
  const game = started({ mode: "song", ...setup });
  const roll = seededRandom(seed);
  const first = game.firstDue();
  const events = keys.flatMap(([at, note]) => {
    const down = first + at + roll(2 * jitter + 1) - jitter;
    return [
      [down, note, 90],
      [down + HOLD_MS, note, 0],
    ];
  });
  for (const [at, note, velocity] of events.sort(([a], [b]) => a - b)) {
    if (at > game.board.milliseconds) game.board.runUntil(at);
    if (game.status().phase === "over") break;
    game.board.sendMidi([0x90, note, velocity], { pressedAt: at });
  }
  game.until({ phase: "over" });
  return game.status();
}

export const keysOf = (notes) => notes.map(({ seconds, note }) => [seconds * 1000, note]);

/** Each note of the melody as a group of [milliseconds, semitones] from it. */
const dressed =
  (...group) =>
  ({ melody }) =>
    keysOf(melody).flatMap(([at, note]) => group.map(([after, up]) => [at + after, note + up]));

/** Calls `play` for each pulse, with its number, its time and the melody's note at that time. */
function onPulses({ melody }, milliseconds, play) {
  const count = (melody.at(-1).seconds * 1000 + 1) / milliseconds;
  return Array.from({ length: Math.ceil(count) }, (_, pulse) => {
    const at = pulse * milliseconds;
    const { note } = melody.findLast(({ seconds }) => seconds * 1000 <= at + 1);
    return play(pulse, note).map((key) => [at, key]);
  }).flat();
}

const TRIADS = [
  [48, 52, 55],
  [48, 53, 57],
  [47, 50, 53, 55],
];
const triadFor = (note) =>
  TRIADS.find((triad) => triad.some((key) => (note - key) % 12 === 0)) ?? TRIADS[2];

/** The melody over a left hand that plays so many times a beat. */
const over = (perBeat, play) => (piece) => [
  ...keysOf(piece.melody),
  ...onPulses(piece, (piece.beatSeconds * 1000) / perBeat, (pulse, note) =>
    play(pulse, triadFor(note)),
  ),
];

const SCALE = [0, 2, 4, 5, 7, 9, 11, 12, 11, 9, 7, 5, 4, 2];

/** Ways to play a piece well. */
export const STYLES = {
  "the melody alone": dressed([0, 0]),
  "an octave lower": dressed([0, -12]),
  "in octaves": dressed([0, -12], [0, 0], [0, 12]),
  "in broken octaves": dressed([0, 0], [70, -12]),
  "in thirds and sixths": dressed([0, 0], [0, -4], [0, -9]),
  "as written": ({ melody, backing }) =>
    keysOf([...melody, ...backing]).map(([at, note]) => [at - melody[0].seconds * 1000, note]),
  "with a bass 10 ms early": dressed([-10, -17], [0, 0]),
  "with its own note in the bass, 200 ms early": dressed([-200, -24], [0, 0]),
  "with its own note in the bass, 120 ms late": dressed([0, 0], [120, -24]),
  "in rolled chords": dressed([-120, -24], [-90, -17], [-60, -12], [-30, -5], [0, 0]),
  "with grace notes": dressed([-60, 2], [0, 0]),
  "with mordents": dressed([0, 0], [70, -1], [140, 0]),
  "over block chords": over(1, (_, triad) => [triad[0] - 12, ...triad]),
  "over off-beat chords": over(2, (pulse, triad) => (pulse % 2 ? triad : [])),
  "over an Alberti bass": over(4, (pulse, triad) => [triad[[0, 2, 1, 2][pulse % 4]]]),
  "over a waltz": over(1, (pulse, triad) => (pulse % 3 ? triad : [triad[0] - 12])),
  "over a stride": over(2, (pulse, triad) => (pulse % 2 ? triad : [triad[0] - 12, triad[0] - 24])),
  "over running scales": over(4, (pulse) => [36 + SCALE[pulse % SCALE.length]]),
  "under chords": over(1, (_, triad) => triad.map((key) => key + 36)),
};

const span = (lowest, highest) =>
  Array.from({ length: highest - lowest + 1 }, (_, n) => lowest + n);
const whites = (notes) => notes.filter((note) => ![1, 3, 6, 8, 10].includes(note % 12));

const onEachNote =
  (cluster, apart = 0) =>
  ({ melody }) =>
    keysOf(melody).flatMap(([at]) =>
      cluster.map((note, index) => [at + (index - (cluster.length - 1) / 2) * apart, note]),
    );

function randomKeys(pool, perSecond, atOnce = 1) {
  return (piece) => {
    const roll = seededRandom(perSecond);
    const pick = () => pool[roll(pool.length)];
    return onPulses(piece, 1000 / perSecond, () => [
      ...new Set(Array.from({ length: atOnce }, pick)),
    ]);
  };
}

function wanderingFist(width) {
  return ({ melody }) => {
    const [roll, pool] = [seededRandom(width), whites(span(48, 84))];
    return keysOf(melody).flatMap(([at]) => {
      const lowest = roll(pool.length - width);
      return pool.slice(lowest, lowest + width).map((note) => [at, note]);
    });
  };
}

/** Ways to hit keys without playing. */
export const MASHING = {
  "an octave's keys on each note": onEachNote(span(60, 71)),
  "a forearm on each note": onEachNote(span(48, 83)),
  "the white keys on each note": onEachNote(whites(span(60, 71))),
  "five fingers on each note": onEachNote([60, 62, 64, 65, 67]),
  "three fingers on each note": onEachNote([60, 62, 64]),
  "a spread chord on each note": onEachNote([48, 55, 62, 69, 76, 83]),
  "a glissando on each note": onEachNote(whites(span(60, 71)), 25),
  "a slow roll on each note": onEachNote([60, 62, 64, 65, 67], 35),
  "a wandering fist": wanderingFist(6),
  "a cluster round each note": dressed([0, -2], [0, -1], [0, 0], [0, 1], [0, 2]),
  "random keys, 8 a second": randomKeys(span(60, 71), 8),
  "random keys, 30 a second": randomKeys(span(21, 108), 30),
  "random white keys, 12 a second": randomKeys(whites(span(48, 84)), 12),
  "random white keys, 50 a second": randomKeys(whites(span(60, 71)), 50),
  "random fingers, 6 a second": randomKeys([60, 62, 64, 65, 67], 6),
  "random fingers, 15 a second": randomKeys([60, 62, 64, 65, 67], 15),
  "random handfuls, 5 a second": randomKeys(whites(span(48, 84)), 5, 8),
};
