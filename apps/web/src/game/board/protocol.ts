import type {
  GameOptions,
  GameStatus,
  Panel,
  Piece,
  Side,
  Sources,
  Tone,
} from "@scrapyard/piano-pong";
import type { Probe, Reading } from "../../look-inside/probe.ts";
import type { Patch } from "./frame-differ.ts";

/** All that a board is built from. */
export interface Match {
  readonly options: GameOptions;
  readonly piece: Piece;
  /** What the piece's records are kept under. */
  readonly songId: string;
  /** Source files in place of the game's own. */
  readonly sources?: Sources | undefined;
}

/** What the page can tell the worker, by name. Times are on the page's `performance.now()`. */
export interface Requests {
  start: { match: Match; matchNumber: number; startsAtOnce: boolean };
  panel: { panel: Partial<Panel> };
  /** Answered by exactly one `update`. */
  tick: { now: number };
  /** No ticks will come for a while, and that time does not count. */
  pause: object;
  midi: { bytes: readonly number[]; timeStamp: number; side: Side | undefined };
  /** Go back to the passage of a song that was just missed. */
  repeat: object;
  /** Answered by a `picture`. */
  repaint: object;
  /** Answered by exactly one `reading`. */
  probe: { probe: Probe };
}

/** What the worker can tell the page, by name. */
export interface Reports {
  update: {
    matchNumber: number;
    status: GameStatus;
    tones: readonly Tone[];
    /** What has changed in the picture since the match's last update. */
    patches: readonly Patch[];
  };
  /** The whole of the last frame. */
  picture: { patches: readonly Patch[] };
  reading: { reading: Reading };
  problem: { message: string };
}

/** One message of a direction: its name as `type`, beside its fields. */
export type Message<Kinds> = { [Type in keyof Kinds]: { type: Type } & Kinds[Type] }[keyof Kinds];

/** A handler for each message of a direction. */
type Handlers<Kinds> = { [Type in keyof Kinds]: (fields: Kinds[Type]) => void };

/** Makes a `message` listener that hands each message to its handler. */
export function dispatchTo<Kinds>(handlers: Handlers<Kinds>) {
  return ({ data }: MessageEvent<Message<Kinds>>): void => handlers[data.type](data);
}
