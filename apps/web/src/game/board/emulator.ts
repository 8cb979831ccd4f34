import {
  assembleGame,
  type GameStatus,
  Pacer,
  type Panel,
  PianoPongBoard,
  type Side,
  type Tone,
} from "@scrapyard/piano-pong";
import { transfer } from "comlink";
import { type Probe, probeBoard, type Reading } from "../../look-inside/probe.ts";
import { FrameDiffer, type Patch } from "./frame-differ.ts";
import type { Match } from "./match.ts";

/** The board's news since the last tick. */
export interface Update {
  readonly status: GameStatus;
  readonly tones: readonly Tone[];
  /** What has changed in the picture. */
  readonly patches: readonly Patch[];
}

/**
 * The game's board, in its worker. The page always begins with `start`. Times are on the page's
 * `performance.now()`.
 */
export class Emulator {
  private pacer!: Pacer;
  private panel: Partial<Panel> = {};
  private differ = new FrameDiffer();
  private framesSent = 0;

  /** Builds a new board. If changed sources do not assemble, it has the original game, and says why. */
  start({ options, piece, sources }: Match, startsAtOnce: boolean): string | undefined {
    const { program, diagnostics = [] } = sources ? assembleGame(sources) : {};
    const song = { piece, startsAtOnce, hasNextSong: true };
    this.pacer = new Pacer(new PianoPongBoard({ ...options, ...song, program }));
    this.pacer.board.setPanel(this.panel);
    this.pacer.board.runFrame();
    this.differ = new FrameDiffer();
    this.framesSent = 0;
    const error = diagnostics.find(({ severity }) => severity === "error");
    return (
      error && `${error.file}:${error.line}: ${error.message}. This is the original game instead.`
    );
  }

  setPanel(changes: Partial<Panel>): void {
    this.panel = { ...this.panel, ...changes };
    this.pacer.board.setPanel(this.panel);
  }

  tick(now: number): Update {
    const { board } = this.pacer;
    this.pacer.advance(now);
    // A display may be quicker than the board.
    const patches = board.frames === this.framesSent ? [] : this.differ.patchesTo(board.pixels);
    this.framesSent = board.frames;
    const buffers = patches.map(({ rgba }) => rgba.buffer);
    return transfer({ status: board.status(), tones: board.takeTones(), patches }, buffers);
  }

  /** No ticks will come for a while, and that time does not count. */
  pause(): void {
    this.pacer.pause();
  }

  sendMidi(bytes: readonly number[], timeStamp: number, side: Side | undefined): void {
    this.pacer.sendMidi(bytes, timeStamp, side);
  }

  repeatPassage(): void {
    this.pacer.board.repeatPassage();
  }

  /** The whole of the last frame. */
  picture(): readonly Patch[] {
    this.differ = new FrameDiffer();
    return this.differ.patchesTo(this.pacer.board.pixels);
  }

  probe(probe: Probe): Reading {
    return probeBoard(this.pacer, probe);
  }
}
