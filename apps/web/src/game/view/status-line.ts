import type { GameOptions, GameStatus, Side, SongStatus } from "@scrapyard/piano-pong";
import { element, setText } from "../dom.ts";
import { seatsOf } from "../seats.ts";
import type { KeyLabels } from "./key-labels.ts";
import { countOf } from "./words.ts";

/** What the words depend on, besides the game's own status. */
interface StatusContext {
  readonly options: GameOptions;
  readonly isPaused: boolean;
  readonly labels: KeyLabels;
  /** The split point, unless the players have a keyboard each. */
  readonly split: number | undefined;
}

const SIDE_NAMES: Readonly<Record<Side, string>> = { left: "Left", right: "Right" };

function isSolo(options: GameOptions): boolean {
  return options.players > 0 && seatsOf(options).length === 1;
}

function describeScore({ rope }: GameStatus, options: GameOptions): string {
  // A song changes the words with every note, so its score waits for the end.
  if (options.mode === "free" || options.mode === "song") return "";
  if (rope === 0) return "All square.";
  const leader = rope < 0 ? "left" : "right";
  const solo = leader === "left" ? "You lead" : "The machine leads";
  return `${isSolo(options) ? solo : `${SIDE_NAMES[leader]} leads`} by ${Math.abs(rope)}.`;
}

function describeSong(song: SongStatus, accuracy: number): string {
  const { perfect, good, missed, stars, isNewBest, isPractice } = song;
  const verdict = isPractice
    ? "Practice done."
    : `${countOf(stars, "star")}${isNewBest ? ", a new best!" : "."}`;
  return `${verdict} Accuracy ${accuracy}%.\n${perfect} perfect, ${good} good, ${missed} missed.`;
}

function describeResult(status: GameStatus, options: GameOptions): string {
  const { winner = "left", longestStreak, accuracy, song } = status;
  // The court and the buttons say what can come next.
  if (song) return describeSong(song, accuracy);
  const solo = winner === "left" ? "You win!" : "The machine wins.";
  const verdict = isSolo(options) ? solo : `${SIDE_NAMES[winner]} wins!`;
  const accuracyPart = options.mode === "song" ? ` Accuracy ${accuracy}%.` : "";
  const again = options.players > 0 ? " Press any key to play again." : "";
  return `${verdict}${accuracyPart} Longest streak: ${longestStreak}.${again}`;
}

function describeTurn(status: GameStatus, { options, labels, split }: StatusContext): string {
  const { phase, turn, note, isSecret, song } = status;
  if (options.players === 0) return "The machine plays itself.";
  if (options.mode === "free") return "Play anything you like.";
  if (isSolo(options) && turn === "right") return "The machine's turn.";
  const who = isSolo(options) ? "" : `${SIDE_NAMES[turn]}: `;
  const own = isSolo(options) ? "any note" : labels.shareOf(turn, split);
  if (phase === "serve") return `${who}Play ${own} to serve.`;
  if (phase === "send") return `${who}Caught! Play a note to send back.`;
  const action = isSecret ? "play the tune's next note" : labels.actionFor(turn, note);
  if (phase !== "catch") return `${who}Get ready to ${action}.`;
  return `${who}${song?.isWaiting ? "Waiting for you:" : "Now"} ${action}!`;
}

function describe(status: GameStatus, context: StatusContext): string {
  if (context.isPaused) return "Paused.";
  if (status.phase === "title") return "Press any key to start.";
  if (status.phase === "over") return describeResult(status, context.options);
  return `${describeTurn(status, context)} ${describeScore(status, context.options)}`.trim();
}

/** Says what is happening: in words for people, and in attributes for scripts. */
export function showStatus(status: GameStatus, context: StatusContext): void {
  const output = element("#game-status");
  const { phase, turn, note, rope, winner } = status;
  for (const [name, value] of Object.entries({ turn, note, rope, winner, phase })) {
    if (value === undefined) delete output.dataset[name];
    else if (output.dataset[name] !== String(value)) output.dataset[name] = String(value);
  }
  setText(output, describe(status, context));
}
