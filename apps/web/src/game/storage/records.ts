import { DEFAULT_OPTIONS, type GameOptions } from "@scrapyard/piano-pong";
import * as v from "valibot";
import { seatsOf } from "../seats.ts";
import { SavedValue } from "./saved-value.ts";

const FirstBest = v.object({ streak: v.number(), accuracy: v.number(), wins: v.number() });
const Best = v.object({ ...FirstBest.entries, score: v.number(), stars: v.number() });

/** The best of each figure, for one way to play. */
export type Best = v.InferOutput<typeof Best>;

const NO_BEST: Best = { streak: 0, accuracy: 0, wins: 0, score: 0, stars: 0 };
/** A key's mode, players, speed and range. What is left names the song and the help taken. */
const BEFORE_SONG = /^song\/\d\/\d\/\w+\//;

/** Version 1 did not time catches. Each counts as good, which is half a perfect one. A win is two stars. */
const FROM_VERSION_1 = v.record(
  v.string(),
  v.pipe(
    FirstBest,
    v.transform((best) => ({
      ...best,
      score: Math.floor(best.accuracy / 2),
      stars: best.accuracy > 0 ? 1 + Math.sign(best.wins) : 0,
    })),
  ),
);

/** What made a song easier, such as `at 50% with waiting`; empty if nothing did. */
export function helpOf({ mode, tempo = DEFAULT_OPTIONS.tempo, wait }: GameOptions): string {
  const helps = [tempo < DEFAULT_OPTIONS.tempo && `at ${tempo}%`, wait === "on" && "with waiting"];
  return mode === "song" ? helps.filter(Boolean).join(" ") : "";
}

/** Names a way to play, such as `rally/1/3/octave` or `song/1/3/octave/twinkle at 50%`. */
export function recordKey(options: GameOptions, song: string): string {
  const { mode, speed, range } = options;
  const parts = [mode, seatsOf(options).length, speed, range, ...(mode === "song" ? [song] : [])];
  return `${parts.join("/")} ${helpOf(options)}`.trim();
}

/** The best results for each way to play, kept in the browser. */
export class Records {
  readonly onChange = new Set<() => void>();
  private readonly store = new SavedValue<Record<string, Best>>({
    key: "piano-pong.scores",
    what: "best scores",
    version: 2,
    schema: v.record(v.string(), Best),
    migrations: { 1: FROM_VERSION_1 },
    empty: {},
  });

  get(key: string): Best {
    return this.store.value[key] ?? NO_BEST;
  }

  /** Keeps each figure that is better than the record's. Wins add up. */
  improve(key: string, result: Partial<Best>): void {
    this.change((all) => {
      const best = { ...(all[key] ?? NO_BEST) };
      for (const figure of ["streak", "accuracy", "score", "stars"] as const) {
        best[figure] = Math.max(best[figure], result[figure] ?? 0);
      }
      return { ...all, [key]: { ...best, wins: best.wins + (result.wins ?? 0) } };
    });
  }

  /** The most stars that a song has earned at any speed: as written, and slower or with waiting. */
  starsOf(song: string): { unaided: number; aided: number } {
    const stars = { unaided: 0, aided: 0 };
    for (const [key, best] of Object.entries(this.store.value)) {
      const rest = key.replace(BEFORE_SONG, "");
      if (rest === song) stars.unaided = Math.max(stars.unaided, best.stars);
      else if (rest.startsWith(`${song} `)) stars.aided = Math.max(stars.aided, best.stars);
    }
    return stars;
  }

  /** Version 1 knew a file by its name. The first file of that name in the library gets its records. */
  claimForFile(name: string, id: string): void {
    const isByName = (key: string): boolean => key.replace(BEFORE_SONG, "").startsWith(`${name}/`);
    if (!Object.keys(this.store.value).some(isByName)) return;
    this.change((all) => {
      const moved = Object.entries(all).map(([key, best]) => {
        const byId = key.replace(/[^/]+(?=\/\d+$)/, id);
        return [isByName(key) && !(byId in all) ? byId : key, best];
      });
      return Object.fromEntries(moved);
    });
  }

  private change(edit: (all: Record<string, Best>) => Record<string, Best>): void {
    this.store.update(edit);
    for (const listener of this.onChange) listener();
  }
}
