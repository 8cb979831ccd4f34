import type { GameOptions, GameStatus } from "@scrapyard/piano-pong";
import { element, setText } from "../dom.ts";
import type { Game } from "../game.ts";
import { type Best, helpOf, type Records, recordKey } from "../storage/records.ts";
import { countOf, starsText } from "../view/words.ts";

/** The score to beat where no record is kept, so that the game never says "new best". */
const UNBEATABLE = 100;

function describeBest({ streak, accuracy, wins, stars }: Best, help: string): string {
  const feats = [
    stars > 0 && starsText(stars),
    streak > 0 && `a streak of ${streak}`,
    accuracy > 0 && `${accuracy}% accuracy`,
    wins > 0 && countOf(wins, "win"),
  ].filter(Boolean);
  return `Your best ${help || "here"}: ${feats.join(", ") || "nothing yet"}.`;
}

/** Records how each match goes, shows the record under the options, and gives the board the score to beat. */
export function keepBestScores(game: Game, records: Records): void {
  /** The match's options, with the tempo that is being played: the game can lower it. */
  let options: GameOptions;
  let wasOver = false;

  /** Undefined for a match that does not count. */
  function currentKey(): string | undefined {
    const counts = !game.match.sources && options.players > 0 && options.mode !== "free";
    return counts ? recordKey(options, game.match.songId) : undefined;
  }

  function show(): void {
    const key = currentKey();
    const best = key ? records.get(key) : undefined;
    setText(element("#best-score"), best ? describeBest(best, helpOf(options)) : "");
    void game.link.remote.setPanel({ bestScore: best?.score ?? UNBEATABLE });
  }

  function begin(): void {
    options = game.match.options;
    wasOver = false;
    show();
  }

  function watch({
    phase,
    longestOwnStreak: streak = 0,
    accuracy,
    winner,
    song,
  }: GameStatus): void {
    if (song && song.tempo !== options.tempo) {
      options = { ...options, tempo: song.tempo };
      show();
    }
    const key = currentKey();
    const hasEnded = phase === "over" && !wasOver;
    wasOver = phase === "over";
    if (!key || song?.isPractice) return;
    if (hasEnded) {
      const wins = Number(game.seats.length === 1 && winner === "left");
      records.improve(key, { streak, accuracy, wins, score: song?.score, stars: song?.stars });
    } else if (streak > records.get(key).streak) {
      records.improve(key, { streak });
    }
  }

  begin();
  game.onStart.add(begin);
  game.onUpdate.add(({ status }) => watch(status));
  records.onChange.add(show);
}
