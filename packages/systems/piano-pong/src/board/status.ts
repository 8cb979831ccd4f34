import { toSigned } from "@scrapyard/core-bus";
import { MAP, type ReadWord } from "./memory-map.ts";
import { playerWord, type Side, sideOf } from "./sides.ts";
import { readSongStatus, type SongStatus } from "./song-status.ts";

const PHASES = ["title", "serve", "flight", "catch", "send", "over"] as const;
const PHASE_OF_WORD = new Map(PHASES.map((phase) => [MAP[`PHASE_${phase.toUpperCase()}`], phase]));

/** What the game says of itself in memory. All-zero memory reads as the title. */
export interface GameStatus {
  /** In `catch`, the ball is in the zone. */
  readonly phase: (typeof PHASES)[number];
  /** Who must play next. */
  readonly turn: Side;
  /** A MIDI note that catches the ball due first. */
  readonly note: number;
  /** Whether the player is meant to remember that note, and should not be told. */
  readonly isSecret: boolean;
  /** The score: left's miss adds 1, right's subtracts 1. */
  readonly rope: number;
  readonly winner: Side | undefined;
  /** Catches since the last miss; in `memory`, whole tunes. */
  readonly streak: number;
  readonly longestStreak: number;
  /** The same without the machine's catches, once a person has caught a ball. */
  readonly longestOwnStreak?: number | undefined;
  /** Of a song so far, in per cent. */
  readonly accuracy: number;
  /** The row that the game points out on each keyboard. */
  readonly targets: Readonly<Record<Side, number | undefined>>;
  /** Only in `song` mode. */
  readonly song?: SongStatus | undefined;
}

export function readTarget(read: ReadWord, side: Side): number | undefined {
  const word = read(MAP.VIDEO_TARGETS + playerWord(side));
  return word === 0 ? undefined : word - 1;
}

export function readStatus(read: ReadWord): GameStatus {
  return {
    phase: PHASE_OF_WORD.get(read(MAP.STATUS_PHASE)) ?? "title",
    turn: sideOf(read(MAP.STATUS_TURN)) ?? "left",
    note: read(MAP.STATUS_NOTE),
    isSecret: read(MAP.STATUS_SECRET) !== 0,
    rope: toSigned(read(MAP.STATUS_ROPE)),
    winner: sideOf(read(MAP.STATUS_WINNER)),
    streak: read(MAP.STATUS_STREAK),
    longestStreak: read(MAP.STATUS_LONGEST),
    longestOwnStreak: read(MAP.STATUS_OWN_LONGEST) || undefined,
    accuracy: read(MAP.STATUS_ACCURACY),
    targets: { left: readTarget(read, "left"), right: readTarget(read, "right") },
    song: readSongStatus(read),
  };
}
