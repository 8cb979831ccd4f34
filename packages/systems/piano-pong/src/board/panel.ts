import type { NoteNames } from "../notes.ts";
import { type GameOptions, MODES, RANGES } from "../options.ts";
import type { MemoryManager } from "./memory-manager.ts";
import { MAP } from "./memory-map.ts";
import { playerWord, SIDES, type Side } from "./sides.ts";

/** The settings that can change in mid-match. */
export interface Panel {
  /** With two players at one keyboard, the right player's lowest note: 24 to 104. */
  readonly split: number;
  /** How long after its window a ball waits for a press that was made in time but came late. */
  readonly graceMs: number;
  readonly reducedMotion: boolean;
  /** For each row of each keyboard on screen, a label of one or two characters. */
  readonly keyCaps: Readonly<Partial<Record<Side, readonly string[]>>>;
  /** `letters` if left out. */
  readonly noteNames?: NoteNames | undefined;
  /** The score, 0 to 100, that a song must beat to be a new best. */
  readonly bestScore?: number | undefined;
  /** As the option of that name, which holds until this is given. */
  readonly backing?: GameOptions["backing"];
}

export const DEFAULT_PANEL: Panel = { split: 60, graceMs: 0, reducedMotion: false, keyCaps: {} };

export function writeOptions(memory: MemoryManager, options: Required<GameOptions>): void {
  memory.write(MAP.SWITCH_MODE, MODES.indexOf(options.mode));
  memory.write(MAP.SWITCH_PLAYERS, options.players);
  memory.write(MAP.SWITCH_SPEED, options.speed);
  memory.write(MAP.SWITCH_RANGE, RANGES.indexOf(options.range));
  memory.write(MAP.SWITCH_SEED, options.seed);
  memory.write(MAP.SWITCH_TEMPO, options.tempo);
  memory.write(MAP.SWITCH_WAIT, Number(options.wait === "on"));
  memory.write(MAP.SWITCH_BACKING, Number(options.backing === "on"));
}

export function writePanel(memory: MemoryManager, panel: Panel): void {
  memory.write(MAP.SWITCH_SPLIT, panel.split);
  memory.write(MAP.SWITCH_CALM, Number(panel.reducedMotion));
  memory.write(MAP.SWITCH_NAMES, Number(panel.noteNames === "do-re-mi"));
  memory.write(MAP.SWITCH_BEST, Math.floor(panel.bestScore ?? 0));
  if (panel.backing) memory.write(MAP.SWITCH_BACKING, Number(panel.backing === "on"));
  for (const side of SIDES) {
    const caps = MAP.KEY_CAPS + playerWord(side) * MAP.KEYBOARD_WORDS;
    for (let row = 0; row < MAP.KEYBOARD_WORDS; row++) {
      const label = [...(panel.keyCaps[side]?.[row] ?? "")];
      const word = label.reduce((bytes, letter) => (bytes << 8) | (letter.charCodeAt(0) & 0xff), 0);
      memory.write(caps + row, word);
    }
  }
}
