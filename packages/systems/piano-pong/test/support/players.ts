import { seededRandom } from "../../../../../tools/build/seeded-random.ts";

/** Each needs `reactionMs` to find a key once its ball is next, and errs at `errorRate`. */
export const PERFECT = { reactionMs: 0, errorRate: 0 };
export const WRONG = { reactionMs: 0, errorRate: 1 };
/** Serves, as nothing happens otherwise, and never catches. */
export const ABSENT = { reactionMs: Number.POSITIVE_INFINITY, errorRate: 0 };
export const BEGINNER = { reactionMs: 1500, errorRate: 0.2 };
export const AMATEUR = { reactionMs: 700, errorRate: 0.1 };
export const EXPERT = { reactionMs: 400, errorRate: 0.01 };

const RIGHT_KEY_MS = 20;
/** Long enough for the game to see that no chord is coming. */
const WRONG_KEY_MS = 95;
const WHITE_KEYS = [0, 2, 4, 5, 7, 9, 11];

/** Plays a match to its end, by the status alone, for the sides that have a player. */
export function playMatch(game, players, { seed = 1, limitSeconds = 3600 } = {}) {
  const roll = seededRandom(seed);
  const { board } = game;
  let next = { key: "", since: 0 };
  while (board.milliseconds < limitSeconds * 1000) {
    board.runFrame();
    const status = board.status();
    const { phase, turn, note, streak } = status;
    if (phase === "over") return status;
    const key = phase === "flight" || phase === "catch" ? `${turn} ${note} ${streak}` : "";
    if (key !== next.key) next = { key, since: board.milliseconds };
    const player = players[turn];
    if (!player) continue;
    if (phase === "serve" || phase === "send") {
      game.tap(60 + WHITE_KEYS[roll(WHITE_KEYS.length)], { side: turn });
    } else if (phase === "catch" && board.milliseconds - next.since >= player.reactionMs) {
      const errs = roll(100) < player.errorRate * 100;
      game.tap(errs ? note + 1 : note, { side: turn }, errs ? WRONG_KEY_MS : RIGHT_KEY_MS);
    }
  }
  throw new Error(`the match did not end: ${JSON.stringify(board.status())}`);
}
