import { noteName, OCTAVE } from "../notes.ts";
import type { Melody } from "./melody.ts";

/** A melody that comes with the game. */
export interface BuiltInSong {
  /** Its name in a URL or on the command line. */
  readonly id: string;
  readonly title: string;
  readonly melody: Melody;
}

const MIDDLE_C = 60;
const NAMES = Array.from({ length: OCTAVE }, (_, note) => noteName(note));

/**
 * A score is notes such as `F#`, in the octave from middle C up; `'` raises one by an octave and
 * `,` lowers it. `:1.5` gives the beats until the next note, which are otherwise 1.
 */
function song(id: string, title: string, beatsPerMinute: number, score: string): BuiltInSong {
  let beat = 0;
  const melody = (score.match(/[^\s|]+/g) ?? []).map((token) => {
    const [pitch, beats = "1"] = token.split(":");
    const octave = Number(pitch.endsWith("'")) - Number(pitch.endsWith(","));
    const note = MIDDLE_C + octave * OCTAVE + NAMES.indexOf(pitch.replace(/[',]/, ""));
    const seconds = (beat * 60) / beatsPerMinute;
    beat += Number(beats);
    return { note, seconds };
  });
  return { id, title, melody };
}

/** Melodies in the public domain, easiest first. */
export const BUILT_IN_SONGS: readonly BuiltInSong[] = [
  song(
    "ode-to-joy",
    "Ode to Joy (Beethoven)",
    92,
    `E E F G | G F E D | C C D E | E:1.5 D:.5 D:2 | E E F G | G F E D | C C D E | D:1.5 C:.5 C:2 |
     D D E C | D E:.5 F:.5 E C | D E:.5 F:.5 E D | C D G,:2 |
     E E F G | G F E D | C C D E | D:1.5 C:.5 C:2`,
  ),
  song(
    "twinkle",
    "Twinkle, Twinkle, Little Star",
    92,
    `C C G G | A A G:2 | F F E E | D D C:2 | G G F F | E E D:2 | G G F F | E E D:2 |
     C C G G | A A G:2 | F F E E | D D C:2`,
  ),
  song(
    "frere-jacques",
    "Frère Jacques",
    96,
    `C D E C | C D E C | E F G:2 | E F G:2 | G:.5 A:.5 G:.5 F:.5 E C | G:.5 A:.5 G:.5 F:.5 E C |
     C G, C:2 | C G, C:2`,
  ),
  song(
    "jingle-bells",
    "Jingle Bells (Pierpont)",
    120,
    `E E E:2 | E E E:2 | E G C:1.5 D:.5 | E:4 | F F F:1.5 F:.5 | F E E E:.5 E:.5 | E D D E | D:2 G:2 |
     E E E:2 | E E E:2 | E G C:1.5 D:.5 | E:4 | F F F:1.5 F:.5 | F E E E:.5 E:.5 | G G F D | C:4`,
  ),
  song(
    "minuet",
    "Minuet in G (Petzold)",
    88,
    `D' G:.5 A:.5 B:.5 C':.5 | D' G G | E' C':.5 D':.5 E':.5 F#':.5 | G' G G |
     C' D':.5 C':.5 B:.5 A:.5 | B C':.5 B:.5 A:.5 G:.5 | F# G:.5 A:.5 B:.5 G:.5 | A:3 |
     D' G:.5 A:.5 B:.5 C':.5 | D' G G | E' C':.5 D':.5 E':.5 F#':.5 | G' G G |
     C' D':.5 C':.5 B:.5 A:.5 | B C':.5 B:.5 A:.5 G:.5 | A B:.5 A:.5 G:.5 F#:.5 | G:3`,
  ),
  song(
    "fur-elise",
    "Für Elise (Beethoven)",
    190,
    `E' D#' | E' D#' E' B D' C' | A:3 C E A | B:3 E G# B | C':3 E E' D#' |
     E' D#' E' B D' C' | A:3 C E A | B:3 E C' B | A:4`,
  ),
];
