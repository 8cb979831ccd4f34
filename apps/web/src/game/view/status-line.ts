import type { GameOptions, GameStatus, Side } from "@scrapyard/piano-pong";
import { element, setText } from "../dom.ts";
import { seatsOf } from "../seats.ts";
import type { KeyLabels } from "./key-labels.ts";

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

function describeResult(status: GameStatus, options: GameOptions): string {
  const { winner = "left", longestStreak, accuracy } = status;
  const solo = winner === "left" ? "You win!" : "The machine wins.";
  const verdict = isSolo(options) ? solo : `${SIDE_NAMES[winner]} wins!`;
  const accuracyPart = options.mode === "song" ? ` Accuracy ${accuracy}%.` : "";
  const again = options.players > 0 ? " Press any key to play again." : "";
  return `${verdict}${accuracyPart} Longest streak: ${longestStreak}.${again}`;
}

function describeTurn(status: GameStatus, { options, labels, split }: StatusContext): string {
  const { phase, turn, note, isSecret } = status;
  if (options.players === 0) return "The machine plays itself.";
  if (options.mode === "free") return "Play anything you like.";
  if (isSolo(options) && turn === "right") return "The machine's turn.";
  const who = isSolo(options) ? "" : `${SIDE_NAMES[turn]}: `;
  const own = isSolo(options) ? "any note" : labels.shareOf(turn, split);
  if (phase === "serve") return `${who}Play ${own} to serve.`;
  if (phase === "send") return `${who}Caught! Play a note to send back.`;
  const wanted = isSecret ? "the tune's next note" : labels.nameOf(turn, note);
  return phase === "catch" ? `${who}Now! Play ${wanted}.` : `${who}Get ready for ${wanted}.`;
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
