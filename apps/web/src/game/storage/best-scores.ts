import type { GameOptions, GameStatus } from "@scrapyard/piano-pong";
import * as v from "valibot";
import { element, setText } from "../dom.ts";
import { seatsOf } from "../seats.ts";
import { Store } from "./store.ts";

const Best = v.object({ streak: v.number(), accuracy: v.number(), wins: v.number() });
type Best = v.InferOutput<typeof Best>;

const NO_BEST: Best = { streak: 0, accuracy: 0, wins: 0 };

/** The best results for each way to play, kept in the browser and shown under the options. */
export class BestScores {
  private readonly store = new Store({
    key: "piano-pong.scores",
    what: "best scores",
    version: 1,
    schema: v.record(v.string(), Best),
    empty: {},
  });
  private key: string | undefined;
  private isSolo = false;
  private wasOver = false;

  /** Picks the record that the coming match counts for. `song` names the melody. */
  begin(options: GameOptions, song: string, isOriginalGame: boolean): void {
    const { mode, players, speed, range } = options;
    const people = seatsOf(options).length;
    const counts = isOriginalGame && players > 0 && mode !== "free";
    const parts = [mode, people, speed, range, ...(mode === "song" ? [song] : [])];
    this.key = counts ? parts.join("/") : undefined;
    this.isSolo = people === 1;
    this.wasOver = false;
    this.show();
  }

  watch({ phase, longestStreak, accuracy, winner }: GameStatus): void {
    const { key } = this;
    const hasEnded = phase === "over" && !this.wasOver;
    this.wasOver = phase === "over";
    if (!key || !(hasEnded || longestStreak > this.best.streak)) return;
    this.store.update((all) => {
      const best = all[key] ?? NO_BEST;
      const better = {
        streak: Math.max(best.streak, longestStreak),
        accuracy: Math.max(best.accuracy, hasEnded ? accuracy : 0),
        wins: best.wins + Number(hasEnded && this.isSolo && winner === "left"),
      };
      return { ...all, [key]: better };
    });
    this.show();
  }

  private get best(): Best {
    return this.store.value[this.key ?? ""] ?? NO_BEST;
  }

  private show(): void {
    const { streak, accuracy, wins } = this.best;
    const feats = [
      streak > 0 && `a streak of ${streak}`,
      accuracy > 0 && `${accuracy}% accuracy`,
      wins > 0 && `${wins} ${wins === 1 ? "win" : "wins"}`,
    ].filter(Boolean);
    const text = `Your best here: ${feats.join(", ") || "nothing yet"}.`;
    setText(element("#best-score"), this.key ? text : "");
  }
}
