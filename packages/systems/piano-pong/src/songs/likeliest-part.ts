import { MIDDLE_C } from "../notes.ts";
import { type Melody, topVoice } from "./melody.ts";
import type { MidiPart } from "./midi-file.ts";

/** What a name says of a part. The first that fits counts. */
const NAME_WEIGHTS: readonly [words: RegExp, weight: number][] = [
  [
    /counter|back(ing|up|ground)|\bb\.?g\.?v|harmon(y|ie)|descant|echo|a[ck]+omp|begleit|伴奏/,
    0.25,
  ],
  [/melod|\btune\b|\btheme\b|vocal|\bvox\b|gesang|\bcanto\b|メロ|ﾒﾛ|旋律|мелод|вокал|멜로디/, 8],
  [/bass(?!oon)|\bbajo\b|\bpads?\b|chord(s|\b)(?<!harpsichord)|rhythm|drum|perc|arpeg/, 0.25],
  [/\bleft|\bl\.?h\b|\blower\b|\blinke?s?\b|gauche|左手/, 0.4],
  [/\blead|\bsolo|\bvoice\b(?! ?(\d|oohs))/, 3],
  [/\bright|\br\.?h\b|\bupper\b|recht|droite|右手|sopran|treble|violin[oie]?s? ?(1|i)\b/, 2],
];
/** A part covers each stretch of this length in which it starts a note. */
const STRETCH_SECONDS = 4;
/** A part that enters this long after the piece begins is half as likely. */
const LATE_SECONDS = 25;
/** Being this many semitones higher doubles a part's chance, up to the top of a singer's range. */
const DOUBLING_SEMITONES = 8;
const HIGHEST_SUNG = 81;
/** With fewer different notes than this it is a drone, and with more in a second a figuration. */
const TUNEFUL_PITCHES = 5;
const HUMMABLE_RATE = 5;
/** A tune makes at least this share of its moves by step. Broken chords make none, and weigh less. */
const TUNEFUL_STEPS = 0.3;
const BROKEN_CHORD_WEIGHT = 0.4;
const WHOLE_TONE = 2;

interface Voice {
  readonly part: MidiPart;
  readonly melody: Melody;
  readonly stretches: number;
}

function stretchesOf(notes: Melody): number {
  return new Set(notes.map(({ seconds }) => Math.floor(seconds / STRETCH_SECONDS))).size;
}

function nameWeight(name: string): number {
  const plain = name.toLowerCase().replaceAll("é", "e").replaceAll("_", " ");
  return NAME_WEIGHTS.find(([words]) => words.test(plain))?.[1] ?? 1;
}

function smoothness(pitches: readonly number[]): number {
  const moves = pitches.slice(1).map((note, index) => Math.abs(note - pitches[index]));
  const steps = moves.filter((move) => move > 0 && move <= WHOLE_TONE).length;
  const share = steps / Math.max(1, moves.filter((move) => move > 0).length);
  return Math.min(1, Math.max(BROKEN_CHORD_WEIGHT, share / TUNEFUL_STEPS));
}

/** How much the notes themselves look like a tune. */
function tunefulness({ part, melody, stretches }: Voice): number {
  const pitches = melody.map(({ note }) => note);
  const mean = pitches.reduce((sum, note) => sum + note, 0) / pitches.length;
  const height = HIGHEST_SUNG - Math.abs(mean - HIGHEST_SUNG) - MIDDLE_C;
  const variety = Math.min(1, new Set(pitches).size / TUNEFUL_PITCHES);
  const rate = melody.length / (stretches * STRETCH_SECONDS);
  const pace = Math.min(1, Math.sqrt(rate), HUMMABLE_RATE / rate);
  const singleness = Math.sqrt(melody.length / part.notes.length);
  return 2 ** (height / DOUBLING_SEMITONES) * variety * pace * singleness * smoothness(pitches);
}

/**
 * The index of the part that a person would hum, by its name, how much of the piece it covers,
 * when it enters, and how like a tune its notes are.
 */
export function likeliestPart(parts: readonly MidiPart[]): number {
  const voices = parts.map((part): Voice => {
    const melody = topVoice(part.notes);
    return { part, melody, stretches: stretchesOf(melody) };
  });
  const entries = voices.map(({ melody }) => melody[0]?.seconds ?? Number.POSITIVE_INFINITY);
  const opening = entries.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  const merits = voices.map((voice, index) => {
    if (voice.melody.length === 0) return 0;
    const promptness = 1 / (1 + ((entries[index] - opening) / LATE_SECONDS) ** 2);
    return nameWeight(voice.part.name) * voice.stretches * promptness * tunefulness(voice);
  });
  return merits.reduce((best, merit, index) => (merit > merits[best] ? index : best), 0);
}
