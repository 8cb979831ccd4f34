import type { GameStatus, Side } from "@scrapyard/piano-pong";
import { BoardLink, type PauseReason } from "./board/board-link.ts";
import type { Match, Reports } from "./board/protocol.ts";
import { element, setText } from "./dom.ts";
import { ComputerKeys } from "./input/computer-keys.ts";
import { KeyHub, type Press } from "./input/key-hub.ts";
import { fullName, rowOf, type Seat, seatOf, seatsOf } from "./seats.ts";
import { Synth } from "./sound/synth.ts";
import type { Settings } from "./storage/settings.ts";
import type { Store } from "./storage/store.ts";
import { KeyLabels } from "./view/key-labels.ts";
import { clearNotice, showNotice } from "./view/notices.ts";
import { Pianos } from "./view/pianos.ts";
import { showStatus } from "./view/status-line.ts";
import { WakeLock } from "./view/wake-lock.ts";

const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;
const TONE_SECONDS = 0.35;
/** How late a press may reach the board and still be judged. It exceeds the pacer's longest step. */
const DELIVERY_MS = 200;

function showSoundHint(isBlocked: boolean): void {
  if (isBlocked) showNotice("sound", "Click anywhere to turn the sound on.");
  else clearNotice("sound");
}

/** Joins the board in its worker to the page's keyboards, loudspeaker and displays. */
export class Game {
  readonly settings: Store<Settings>;
  readonly synth = new Synth(showSoundHint);
  readonly hub: KeyHub;
  readonly link: BoardLink;
  readonly onStart = new Set<(match: Match) => void>();
  readonly onUpdate = new Set<(update: Reports["update"]) => void>();
  /** What the board was last built from. */
  match: Match;
  private readonly computerKeys: ComputerKeys;
  private readonly labels: KeyLabels;
  private readonly pianos = new Pianos();
  private readonly wakeLock = new WakeLock();
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  private status: GameStatus | undefined;

  constructor(settings: Store<Settings>, match: Match) {
    this.settings = settings;
    this.match = match;
    this.link = new BoardLink({
      onUpdate: (update) => this.update(update),
      onProblem: (message) => showNotice("board", message),
    });
    this.hub = new KeyHub(this.synth, {
      onPress: (press) => this.press(press),
      onRelease: ({ note, side }) => this.sendKey([NOTE_OFF, note, 0], performance.now(), side),
    });
    this.computerKeys = new ComputerKeys(this.hub);
    this.labels = new KeyLabels(this.computerKeys);
    this.start(match);
    void this.computerKeys.learnLayout().then(() => this.layKeys());
    this.reducedMotion.addEventListener("change", () => this.applySettings());
    for (const gesture of ["keydown", "pointerdown", "pointerup"]) {
      addEventListener(gesture, () => this.synth.wake(), { capture: true });
    }
  }

  get seats(): Seat[] {
    return seatsOf(this.match.options);
  }

  /** Whether any key would start a match. */
  get awaitsStart(): boolean {
    return !this.status || this.status.phase === "title" || this.status.phase === "over";
  }

  start(match: Match): void {
    this.match = match;
    this.status = undefined;
    this.link.start(match);
    this.layKeys();
    for (const listener of this.onStart) listener(match);
  }

  setPaused(reason: PauseReason, isPaused: boolean): void {
    this.link.setPaused(reason, isPaused);
    element("#paused").hidden = !this.link.isPaused;
    this.showStatus();
  }

  changeSettings(changes: Partial<Settings>): void {
    this.settings.update((settings) => ({ ...settings, ...changes }));
    this.applySettings();
  }

  /** Labels the keys for someone at this kind of keyboard. */
  labelFor(keyboard: KeyLabels["keyboard"]): void {
    if (keyboard === this.labels.keyboard) return;
    this.labels.keyboard = keyboard;
    this.applySettings();
  }

  private layKeys(): void {
    const { computerKeys, seats } = this;
    computerKeys.seats = seats;
    this.pianos.lay(seats, this.match.options.range, (side, row) => computerKeys.capOf(side, row));
    this.applySettings();
  }

  private applySettings(): void {
    const { split, latencyMs, muted, hasOwnSound } = this.settings.value;
    const panel = {
      split,
      graceMs: DELIVERY_MS + Math.max(latencyMs, 0),
      reducedMotion: this.reducedMotion.matches,
      keyCaps: this.match.options.players > 0 ? this.labels.keyCaps() : {},
    };
    this.synth.isMuted = muted;
    this.hub.soundsMidi = !hasOwnSound;
    this.pianos.stressCaps(this.labels.areCaps);
    this.link.send({ type: "panel", panel });
  }

  private press({ kind, note, velocity, timeStamp, side }: Press): void {
    if (kind !== "other") this.labelFor(kind);
    setText(element("#last-note"), fullName(note));
    if (this.link.isPaused) return;
    this.sendKey([NOTE_ON, note, velocity], timeStamp - this.settings.value.latencyMs, side);
  }

  private sendKey(bytes: number[], timeStamp: number, side: Side | undefined): void {
    const { seats } = this;
    this.link.send({ type: "midi", bytes, timeStamp, side });
    this.pianos.showHeld(
      this.hub.held.map(({ note, side }) => {
        const seat = seatOf(seats, side ?? (note < this.settings.value.split ? "left" : "right"));
        return { side: seat.side, row: rowOf(seat, note) };
      }),
    );
  }

  private update(update: Reports["update"]): void {
    this.status = update.status;
    for (const listener of this.onUpdate) listener(update);
    for (const { note, velocity } of update.tones) this.synth.play(note, velocity)(TONE_SECONDS);
    this.pianos.showTargets(update.status.targets);
    this.showStatus();
  }

  private showStatus(): void {
    this.wakeLock.hold(!this.awaitsStart && !this.link.isPaused);
    if (!this.status) return;
    const { split, devices } = this.settings.value;
    const isDivided = Object.values(devices).some((role) => role === "left" || role === "right");
    showStatus(this.status, {
      options: this.match.options,
      isPaused: this.link.isPaused,
      labels: this.labels,
      split: isDivided ? undefined : split,
    });
  }
}
