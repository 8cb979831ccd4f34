import { batch, computed, signal } from "@preact/signals";
import type { Game } from "../game/game.ts";
import type { Probe, Reading } from "./probe.ts";

/** A share of real time or, for what is slower than an instruction, clocks a second. */
type Speed = { readonly rate: number } | { readonly clocks: number };

export const SPEEDS: Readonly<Record<string, Speed>> = {
  "Real time": { rate: 1 },
  "4 times slower": { rate: 1 / 4 },
  "20 times slower": { rate: 1 / 20 },
  "1,000 times slower": { rate: 1 / 1000 },
  "10 clocks a second": { clocks: 10 },
  "1 clock a second": { clocks: 1 },
};

const [REAL_TIME] = Object.keys(SPEEDS);
/** The rest between readings of a board that runs by itself, in milliseconds. */
const READING_GAP = 100;

/** Watches the game's board in its worker, and holds, steps or slows it. */
export class Scope {
  readonly reading = signal<Reading | undefined>(undefined);
  readonly previous = signal<Reading | undefined>(undefined);
  readonly speed = signal(REAL_TIME);
  readonly isPaused = signal(false);
  /** Whether the CPU moves slowly enough for the eye to follow. */
  readonly isFollowable = computed(
    () => this.isPaused.value || "clocks" in SPEEDS[this.speed.value],
  );
  private readonly game: Game;
  private breakpoints: readonly number[] = [];
  private isOpen = false;
  private unanswered = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(game: Game) {
    this.game = game;
    // A new board runs in real time and has no breakpoints.
    game.onStart.add(() => this.isOpen && this.run());
  }

  open(): void {
    this.isOpen = true;
    this.run();
  }

  /** Leaves the game running as if nobody had looked. */
  close(): void {
    this.isOpen = false;
    this.speed.value = REAL_TIME;
    this.send({ rate: 1, breakpoints: [] });
  }

  run(): void {
    const speed = SPEEDS[this.speed.peek()];
    this.isPaused.value = false;
    this.send({ rate: "rate" in speed ? speed.rate : 0, breakpoints: this.breakpoints });
  }

  /** Holds the board, after a step if one is given. */
  pause(step?: Probe["step"]): void {
    this.isPaused.value = true;
    this.send(step ? { rate: 0, step } : { rate: 0 });
  }

  setSpeed(name: string): void {
    this.speed.value = name;
    if (!this.isPaused.peek()) this.run();
  }

  setBreakpoints(breakpoints: readonly number[]): void {
    this.breakpoints = breakpoints;
    if (this.isOpen) this.send({ breakpoints });
  }

  private send(probe: Probe): void {
    clearTimeout(this.timer);
    this.unanswered++;
    void this.game.link.remote.probe(probe).then((reading) => this.take(reading));
  }

  private take(reading: Reading): void {
    // An answer that a later command has overtaken says nothing of how the board now stands.
    if (--this.unanswered > 0 || !this.isOpen) return;
    const speed = SPEEDS[this.speed.peek()];
    const before = this.reading.peek();
    const { pc, nextState } = reading.view;
    const hasMoved = before?.time !== reading.time;
    const clockedToBreakpoint = hasMoved && !nextState && this.breakpoints.includes(pc);
    batch(() => {
      if (hasMoved) this.previous.value = before;
      this.reading.value = reading;
      if ("rate" in speed ? reading.isHeld : clockedToBreakpoint) this.isPaused.value = true;
    });
    if (this.isPaused.peek()) return;
    this.timer =
      "rate" in speed
        ? setTimeout(() => this.send({}), READING_GAP)
        : setTimeout(() => this.send({ step: "clock" }), 1000 / speed.clocks);
  }
}
