import { toSigned } from "@scrapyard/core-bus";
import { MIDDLE_C } from "../notes.ts";
import { MODES } from "../options.ts";
import { LETTER_PIXELS } from "../video/canvas.ts";
import type { Court } from "../video/layout.ts";
import { MAP, type ReadWord } from "./memory-map.ts";

/** Something that the game offers after a song. */
export interface Offer {
  readonly kind: "slower" | "next" | "repeat";
  /** The key that takes it, in this octave or any other. */
  readonly note: number;
  /** The top and bottom of its line in the picture, which is as wide as the court. */
  readonly top: number;
  readonly bottom: number;
}

function lineOf(kind: Offer["kind"]): Pick<Offer, "top" | "bottom"> {
  const middle = MAP.OFFER_Y + (kind === "repeat" ? MAP.OFFER_LINE : 0) + LETTER_PIXELS;
  return { top: middle - MAP.OFFER_LINE / 2, bottom: middle + MAP.OFFER_LINE / 2 };
}

const OFFERS = (["slower", "next", "repeat"] as const).map((kind) => ({
  bit: MAP[`OFFER_${kind.toUpperCase()}`],
  offer: { kind, note: MIDDLE_C + MAP[`KEY_FOR_${kind.toUpperCase()}`], ...lineOf(kind) },
}));

/** What the game says of a song. */
export interface SongStatus {
  /** How many notes so far were caught on the beat, caught off it, and missed. */
  readonly perfect: number;
  readonly good: number;
  readonly missed: number;
  /** Once it is over, 0 to 100: a perfect note counts whole, and a good one half. */
  readonly score: number;
  /** Once it is over, 1 to 3; 0 for a practice, or if nothing was caught. */
  readonly stars: number;
  readonly isNewBest: boolean;
  /** Whether this run began as the repeat of a passage, and so sets no record. */
  readonly isPractice: boolean;
  /** In per cent: the option, until the offer of a slower one is taken. */
  readonly tempo: number;
  /** How many per cent of the notes have been judged. */
  readonly progress: number;
  /** The beats left until the first note, or 0. */
  readonly countIn: number;
  /** Whether a ball rests until its key comes. */
  readonly isWaiting: boolean;
  /** Whether there is a missed passage to repeat. */
  readonly canRepeat: boolean;
  /** Whether a key would start a song. After one, the piano must first fall quiet. */
  readonly isReady: boolean;
  readonly offers: readonly Offer[];
  /** The tempo of the offer `slower`. */
  readonly slowerTempo: number;
  /** Whether the offer `next` was taken. */
  readonly wantsNext: boolean;
  /** By how many semitones the `white` range has moved the piece. */
  readonly transposition: number;
  /** Whether no such move would do, so that black notes are changed to white ones. */
  readonly notesChanged: boolean;
  readonly court: Court | undefined;
}

/** The notes that the game has fitted the court to, if it has. */
export function readCourt(read: ReadWord): Court | undefined {
  const highest = read(MAP.VIDEO_HIGHEST);
  return highest === 0 ? undefined : { lowest: read(MAP.VIDEO_LOWEST), highest };
}

export function readSongStatus(read: ReadWord): SongStatus | undefined {
  const tempo = read(MAP.STATUS_TEMPO);
  if (MODES[read(MAP.SWITCH_MODE)] !== "song" || tempo === 0) return undefined;
  const isReady = read(MAP.STATUS_READY) !== 0;
  const offered = isReady ? read(MAP.STATUS_OFFERS) : 0;
  return {
    perfect: read(MAP.STATUS_PERFECT),
    good: read(MAP.STATUS_GOOD),
    missed: read(MAP.STATUS_MISSED),
    score: read(MAP.STATUS_SCORE),
    stars: read(MAP.STATUS_STARS),
    isNewBest: read(MAP.STATUS_NEW_BEST) !== 0,
    isPractice: read(MAP.STATUS_PRACTICE) !== 0,
    tempo,
    progress: Math.max(0, read(MAP.VIDEO_PROGRESS) - 1),
    countIn: read(MAP.STATUS_COUNT_IN),
    isWaiting: read(MAP.STATUS_WAITED) !== 0,
    canRepeat: read(MAP.STATUS_PASSAGE_END) !== 0,
    isReady,
    offers: OFFERS.filter(({ bit }) => offered & bit).map(({ offer }) => offer),
    slowerTempo: read(MAP.STATUS_SLOWER),
    wantsNext: read(MAP.STATUS_WANTS_NEXT) !== 0,
    transposition: toSigned(read(MAP.STATUS_TRANSPOSED)),
    notesChanged: read(MAP.STATUS_CHANGED) !== 0,
    court: readCourt(read),
  };
}
