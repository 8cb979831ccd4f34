import type { GameOptions, Piece, Sources } from "@scrapyard/piano-pong";

/** All that a board is built from. */
export interface Match {
  readonly options: GameOptions;
  readonly piece: Piece;
  /** What the piece's records are kept under. */
  readonly songId: string;
  /** Source files in place of the game's own. */
  readonly sources?: Sources | undefined;
}
