import type { Piece } from "./melody.ts";
import { readScore } from "./score.ts";

/** A piece that comes with the game. */
export interface BuiltInSong extends Piece {
  /** Its name in a URL or on the command line. */
  readonly id: string;
  readonly title: string;
}

function song(id: string, title: string, ...score: Parameters<typeof readScore>): BuiltInSong {
  return { id, ...readScore(...score), title };
}

// Bars of four beats for the left hand, named for their harmony.
const C = "C:2 E+G:2";
const G = "G,:2 D+G:2";
const G7 = "G,:2 F+G:2";
const C_G = "C+G:2 G,+G:2";
const G_C = "G,+G:2 C+G:2";
const F_C = "F+A:2 C+G:2";
const END = "C+E+G:4";
// The same in march time.
const MARCH_C = "C E+G G, E+G";
const MARCH_F = "F, F+A C F+A";
const MARCH_G = "G, F+G D F+G";
// Bars of three.
const WALTZ_A = "A, E A";
const WALTZ_C = "C E G";
const WALTZ_D = "D F# A";
const WALTZ_E = "E, B, E";
const WALTZ_F = "F, C F";
const WALTZ_G = "G, D G";

/** Tunes in the public domain, from five-finger pieces up. */
export const BUILT_IN_SONGS: readonly BuiltInSong[] = [
  song(
    "ode-to-joy",
    "Ode to Joy (Beethoven)",
    92,
    `E E F G | G F E D | C C D E | E:1.5 D:.5 D:2 | E E F G | G F E D | C C D E | D:1.5 C:.5 C:2 |
     D D E C | D E:.5 F:.5 E C | D E:.5 F:.5 E D | C D G,:2 |
     E E F G | G F E D | C C D E | D:1.5 C:.5 C:2`,
    `${C} | ${G} | ${C} | ${C_G} | ${C} | ${G} | ${C} | ${G_C} |
     ${G_C} | ${G_C} | G,+G:2 G#,+E:2 | A,+E D+F# G,+D:2 | ${C} | ${G} | ${C} | ${G_C}`,
  ),
  song(
    "mary-had-a-little-lamb",
    "Mary Had a Little Lamb",
    100,
    "E D C D | E E E:2 | D D D:2 | E G G:2 | E D C D | E E E E | D D E D | C:4",
    `${C} | ${C} | ${G7} | ${C} | ${C} | ${C} | ${G7} | ${END}`,
  ),
  song(
    "lightly-row",
    "Lightly Row",
    104,
    `G E E:2 | F D D:2 | C D E F | G G G:2 | G E E:2 | F D D:2 | C E G G | C:4 |
     D D D D | D E F:2 | E E E E | E F G:2 | G E E:2 | F D D:2 | C E G G | C:4`,
    `${C} | ${G7} | ${C} | ${C} | ${C} | ${G7} | ${C_G} | ${END} |
     ${G} | ${G7} | ${C} | ${C} | ${C} | ${G7} | ${C_G} | ${END}`,
  ),
  song(
    "when-the-saints",
    "When the Saints Go Marching In",
    132,
    `C E F | G:5 C E F | G:5 C E F | G:2 E:2 | C:2 E:2 | D:5 E E D |
     C:3 C | E:2 G:2 | G F:5 E F | G:2 E:2 | C:2 D:2 | C:4`,
    `-:3 | ${MARCH_C} | C:4 | ${MARCH_C} | C:4 | ${MARCH_C} | ${MARCH_C} | ${MARCH_G} | G,:4 |
     ${MARCH_C} | C E+A# G, E+A# | ${MARCH_F} | F,:4 | ${MARCH_C} | G, E+G G, F+G | ${END}`,
  ),
  song(
    "jingle-bells",
    "Jingle Bells (Pierpont)",
    120,
    `E E E:2 | E E E:2 | E G C:1.5 D:.5 | E:4 | F F F:1.5 F:.5 | F E E E:.5 E:.5 | E D D E | D:2 G:2 |
     E E E:2 | E E E:2 | E G C:1.5 D:.5 | E:4 | F F F:1.5 F:.5 | F E E E:.5 E:.5 | G G F D | C:4`,
    `${MARCH_C} | ${MARCH_C} | ${MARCH_C} | ${MARCH_C} | ${MARCH_F} | ${MARCH_C} | D F#+A A, F#+A |
     ${MARCH_G} | ${MARCH_C} | ${MARCH_C} | ${MARCH_C} | ${MARCH_C} | ${MARCH_F} | ${MARCH_C} |
     ${MARCH_G} | ${END}`,
  ),
  song(
    "twinkle",
    "Twinkle, Twinkle, Little Star",
    92,
    `C C G G | A A G:2 | F F E E | D D C:2 | G G F F | E E D:2 | G G F F | E E D:2 |
     C C G G | A A G:2 | F F E E | D D C:2`,
    `${C} | ${F_C} | ${F_C} | ${G_C} | C+G:2 F+A:2 | ${C_G} | C+G:2 F+A:2 | ${C_G} |
     ${C} | ${F_C} | ${F_C} | ${G_C}`,
  ),
  song(
    "au-clair-de-la-lune",
    "Au clair de la lune",
    108,
    `C C C D | E:2 D:2 | C E D D | C:4 | C C C D | E:2 D:2 | C E D D | C:4 |
     D D D D | A,:2 A,:2 | D C B, A, | G,:4 | C C C D | E:2 D:2 | C E D D | C:4`,
    `${C} | ${C_G} | ${C_G} | ${C} | ${C} | ${C_G} | ${C_G} | ${C} |
     D+F:4 | F,+D:4 | D+F#:4 | G,+D:4 | ${C} | ${C_G} | ${C_G} | ${END}`,
  ),
  song(
    "frere-jacques",
    "Frère Jacques",
    96,
    `C D E C | C D E C | E F G:2 | E F G:2 | G:.5 A:.5 G:.5 F:.5 E C | G:.5 A:.5 G:.5 F:.5 E C |
     C G, C:2 | C G, C:2`,
    `${C} | ${C} | C D E:2 | C D E:2 | ${C} | ${C} | C+E G,+D C+E:2 | C+E G,+D C+E:2`,
  ),
  song(
    "amazing-grace",
    "Amazing Grace",
    92,
    `D | G:2 B:.5 G:.5 | B:2 A | G:2 E | D:2 D | G:2 B:.5 G:.5 | B:2 A | D':5 B |
     D':1.5 B:.5 D':.5 B:.5 | G:2 D | E:1.5 G:.5 G:.5 E:.5 | D:2 D | G:2 B:.5 G:.5 | B:2 A | G:3`,
    `- | ${WALTZ_G} | ${WALTZ_G} | ${WALTZ_C} | ${WALTZ_G} | ${WALTZ_G} | ${WALTZ_G} | ${WALTZ_D} |
     D:3 | ${WALTZ_G} | ${WALTZ_G} | ${WALTZ_C} | ${WALTZ_G} | ${WALTZ_E} | D G F# | G,+D+B:3`,
  ),
  song(
    "greensleeves",
    "Greensleeves",
    126,
    `A | C':2 D' | E':1.5 F':.5 E' | D':2 B | G:1.5 A:.5 B | C':2 A | A:1.5 G#:.5 A | B:2 G# | E:2 A |
     C':2 D' | E':1.5 F':.5 E' | D':2 B | G:1.5 A:.5 B | C':1.5 B:.5 A | G#:1.5 F#:.5 G# | A:6 |
     G':3 | G':1.5 F#':.5 E' | D':2 B | G:1.5 A:.5 B | C':2 A | A:1.5 G#:.5 A | B:2 G# | E:3 |
     G':3 | G':1.5 F#':.5 E' | D':2 B | G:1.5 A:.5 B | C':1.5 B:.5 A | G#:1.5 F#:.5 G# | A:3`,
    `- | ${WALTZ_A} | ${WALTZ_C} | ${WALTZ_G} | ${WALTZ_E} | ${WALTZ_A} | ${WALTZ_F} | ${WALTZ_E} |
     E,:3 | ${WALTZ_A} | ${WALTZ_C} | ${WALTZ_G} | ${WALTZ_E} | ${WALTZ_A} | ${WALTZ_E} | ${WALTZ_A} |
     A,:3 | ${WALTZ_C} | ${WALTZ_C} | ${WALTZ_G} | ${WALTZ_E} | ${WALTZ_A} | ${WALTZ_F} | ${WALTZ_E} |
     E,:3 | ${WALTZ_C} | ${WALTZ_C} | ${WALTZ_G} | ${WALTZ_E} | ${WALTZ_A} | ${WALTZ_E} | A,+E+A:3`,
  ),
  song(
    "minuet",
    "Minuet in G (Petzold)",
    88,
    `D' G:.5 A:.5 B:.5 C':.5 | D' G G | E' C':.5 D':.5 E':.5 F#':.5 | G' G G |
     C' D':.5 C':.5 B:.5 A:.5 | B C':.5 B:.5 A:.5 G:.5 | F# G:.5 A:.5 B:.5 G:.5 | A:3 |
     D' G:.5 A:.5 B:.5 C':.5 | D' G G | E' C':.5 D':.5 E':.5 F#':.5 | G' G G |
     C' D':.5 C':.5 B:.5 A:.5 | B C':.5 B:.5 A:.5 G:.5 | A B:.5 A:.5 G:.5 F#:.5 | G:3`,
    `G+B+D':2 A | B:3 | C':3 | B:3 | A:3 | G:3 | D' B G | D' D:.5 C':.5 B:.5 A:.5 |
     B:2 A | G B G | C':3 | B C':.5 B:.5 A:.5 G:.5 | A:2 F# | G:2 B | C' D' D | G:2 G,`,
  ),
  song(
    "fur-elise",
    "Für Elise (Beethoven)",
    190,
    `E' D#' | E' D#' E' B D' C' | A:3 C E A | B:3 E G# B | C':3 E E' D#' |
     E' D#' E' B D' C' | A:3 C E A | B:3 E C' B | A:4`,
    "-:2 | -:6 | A, E A:4 | E, E G#:4 | A, E A:4 | -:6 | A, E A:4 | E, E G#:4 | A, E A:4",
  ),
];
