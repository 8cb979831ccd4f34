import { RING_LIGHTS } from "../controls.ts";

/** What the three rings mean for the sound. */
export interface Timbre {
  readonly semitones: number;
  /** From 0 to 1, as is the next. */
  readonly modulation: number;
  readonly amplitude: number;
}

/** The value at which the pitch ring leaves notes as they are played, as program 1 has it. */
const UNTRANSPOSED = 9;

export function timbreOf([pitch, modulation, amplitude]: readonly number[]): Timbre {
  return {
    semitones: pitch - UNTRANSPOSED,
    modulation: modulation / RING_LIGHTS,
    amplitude: amplitude / RING_LIGHTS,
  };
}

/** A phrase for each ring. */
export function describeTimbre({ semitones, modulation, amplitude }: Timbre): string[] {
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  const distance = `${Math.abs(semitones)} semitone${Math.abs(semitones) === 1 ? "" : "s"}`;
  return [
    semitones === 0 ? "as played" : `${semitones > 0 ? "+" : "−"}${distance}`,
    `${percent(modulation)} vibrato`,
    `${percent(amplitude)} volume`,
  ];
}
