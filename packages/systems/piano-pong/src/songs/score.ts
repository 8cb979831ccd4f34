import { MIDDLE_C, noteName, OCTAVE } from "../notes.ts";
import type { HeldNote, Piece } from "./melody.ts";

const NAMES = Array.from({ length: OCTAVE }, (_, note) => noteName(note));
const REST = "-";

/**
 * One hand is notes such as `F#`, in the octave from `lowestC` up; `'` raises one by an octave and
 * `,` lowers it. `+` joins notes into a chord, and `-` is a rest. `:1.5` gives the beats that
 * any of these lasts, which are otherwise 1.
 */
function readHand(hand: string, lowestC: number, beatsPerMinute: number): HeldNote[] {
  let beat = 0;
  return (hand.match(/[^\s|]+/g) ?? []).flatMap((token) => {
    const [chord, beats = "1"] = token.split(":");
    const seconds = (beat * 60) / beatsPerMinute;
    beat += Number(beats);
    if (chord === REST) return [];
    return chord.split("+").map((pitch) => {
      const octave = Number(pitch.endsWith("'")) - Number(pitch.endsWith(","));
      const note = lowestC + octave * OCTAVE + NAMES.indexOf(pitch.replace(/[',]/, ""));
      return { note, seconds, endSeconds: (beat * 60) / beatsPerMinute };
    });
  });
}

/** A piece for two hands: the right from middle C up, and the left an octave lower. */
export function readScore(beatsPerMinute: number, right: string, left: string): Piece {
  const melody = readHand(right, MIDDLE_C, beatsPerMinute);
  return {
    melody: melody.map(({ note, seconds }) => ({ note, seconds })),
    backing: readHand(left, MIDDLE_C - OCTAVE, beatsPerMinute),
    beatSeconds: 60 / beatsPerMinute,
  };
}
