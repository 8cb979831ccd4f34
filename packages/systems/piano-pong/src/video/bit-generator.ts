import type { Scheduler, Timer } from "@scrapyard/core-bus";
import { VIDEO_TIMING } from "../board/clock.ts";
import { MAP, type ReadWord } from "../board/memory-map.ts";
import type { Ball, NoteManagers } from "../board/note-managers.ts";
import { drawBalls } from "./balls.ts";
import { drawCourt } from "./court.ts";
import { drawBursts, drawConfetti } from "./effects.ts";
import { drawKeyboards } from "./keyboards.ts";
import { SCREEN } from "./layout.ts";
import { Scene } from "./scene.ts";
import { drawTugOfWar } from "./tug-of-war.ts";

interface FrameBuffer {
  readonly pixels: Uint8Array;
  readonly lines: readonly Uint8Array[];
}

function frameBuffer(): FrameBuffer {
  const { width, height } = SCREEN;
  const pixels = new Uint8Array(width * height);
  const lines = Array.from({ length: height }, (_, y) =>
    pixels.subarray(y * width, (y + 1) * width),
  );
  return { pixels, lines };
}

function composeScene(read: ReadWord, balls: readonly Ball[]): Scene {
  const scene = new Scene(read);
  drawCourt(scene, balls);
  drawConfetti(scene);
  drawTugOfWar(scene);
  for (let index = 0; index < MAP.VIDEO_TEXT_WORDS; index++) {
    const message = read(MAP.VIDEO_TEXTS + index);
    if (message === 0) break;
    scene.message(message);
  }
  drawBursts(scene);
  drawKeyboards(scene);
  drawBalls(scene, balls);
  return scene;
}

/**
 * Draws the picture, a line each time the beam starts one. It latches the video registers as the
 * first line begins, and reads glyphs through memory port B as it goes.
 */
export class BitGenerator {
  private readonly read: ReadWord;
  private readonly noteManagers: NoteManagers;
  private readonly timer: Timer;
  private shown = frameBuffer();
  private drawing = frameBuffer();
  private scene: Scene | undefined;
  private frameNumber = 0;
  private y = 0;

  constructor(scheduler: Scheduler, read: ReadWord, noteManagers: NoteManagers) {
    this.read = read;
    this.noteManagers = noteManagers;
    this.timer = scheduler.timer(() => this.drawLine());
  }

  /** The last complete frame. */
  get frame(): Uint8Array {
    return this.shown.pixels;
  }

  /** Books the next line. Until the first call, nothing is drawn. */
  followBeam(): void {
    this.timer.at(VIDEO_TIMING.lineStart(this.frameNumber, this.y));
  }

  /** Vertical blanking has begun, so the frame under way is complete. */
  present(): void {
    [this.shown, this.drawing] = [this.drawing, this.shown];
  }

  private drawLine(): void {
    this.scene ??= composeScene(this.read, this.noteManagers.balls());
    this.scene.paintLine(this.drawing.lines[this.y], this.y);
    if (++this.y === SCREEN.height) {
      this.y = 0;
      this.frameNumber++;
      this.scene = undefined;
    }
    this.followBeam();
  }
}
