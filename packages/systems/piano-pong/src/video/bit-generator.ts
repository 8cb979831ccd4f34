import type { Scheduler, Timer } from "@scrapyard/core-bus";
import { VIDEO_TIMING } from "../board/clock.ts";
import type { ReadWord } from "../board/memory-map.ts";
import type { NoteManagers } from "../board/note-managers.ts";
import { drawBalls } from "./balls.ts";
import { Canvas } from "./canvas.ts";
import { drawCourt } from "./court.ts";
import { drawBursts, drawConfetti } from "./effects.ts";
import { drawKeyboards } from "./keyboards.ts";
import { drawMessages } from "./messages.ts";
import { Scene } from "./scene.ts";
import { drawSongMarks } from "./song-marks.ts";
import { drawTugOfWar } from "./tug-of-war.ts";

/**
 * Draws the picture. It latches the video registers and the glyphs, through memory port B, as the
 * beam starts the first line. Nothing later can change that frame, so it is painted at once.
 */
export class BitGenerator {
  private readonly read: ReadWord;
  private readonly noteManagers: NoteManagers;
  private readonly timer: Timer;
  private shown: Canvas;
  private drawing: Canvas;
  private frameNumber = 0;

  constructor(scheduler: Scheduler, read: ReadWord, noteManagers: NoteManagers) {
    this.read = read;
    this.noteManagers = noteManagers;
    this.shown = new Canvas(read);
    this.drawing = new Canvas(read);
    this.timer = scheduler.timer(() => this.drawFrame());
  }

  /** The last complete frame. */
  get frame(): Uint8Array {
    return this.shown.pixels;
  }

  /** Books the next frame. Until the first call, nothing is drawn. */
  followBeam(): void {
    this.timer.at(VIDEO_TIMING.lineStart(this.frameNumber, 0));
  }

  /** Vertical blanking has begun, so the frame under way is complete. */
  present(): void {
    [this.shown, this.drawing] = [this.drawing, this.shown];
  }

  private drawFrame(): void {
    const scene = new Scene(this.read, this.drawing);
    const balls = this.noteManagers.balls();
    drawCourt(scene, balls);
    drawConfetti(scene);
    drawTugOfWar(scene);
    drawSongMarks(scene);
    drawMessages(scene);
    drawBursts(scene);
    drawKeyboards(scene);
    drawBalls(scene, balls);
    this.frameNumber++;
    this.followBeam();
  }
}
