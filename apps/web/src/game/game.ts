import type { GameOptions, GameStatus, Side } from "@scrapyard/piano-pong";
import { BoardLink, type PauseReason } from "./board/board-link.ts";
import type { Update } from "./board/emulator.ts";
import type { Match } from "./board/match.ts";
import { element, setText } from "./dom.ts";
import { ComputerKeys } from "./input/computer-keys.ts";
import { KeyHub, type Press } from "./input/key-hub.ts";
import { rowOf, type Seat, seatOf, seatsOf } from "./seats.ts";
import { Synth } from "./sound/synth.ts";
import type { SavedValue } from "./storage/saved-value.ts";
import type { Settings } from "./storage/settings.ts";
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
  readonly settings: SavedValue<Settings>;
  readonly synth = new Synth(showSoundHint);
  readonly hub: KeyHub;
  readonly link: BoardLink;
  readonly onStart = new Set<(match: Match) => void>();
  readonly onUpdate = new Set<(update: Update) => void>();
  /** Told when keys and notes may have new names. */
  readonly onLabels = new Set<() => void>();
  readonly labels: KeyLabels;
  /** Undefined until a new board's first frame. */
  status: GameStatus | undefined;
  /** What the board was last built from. */
  match: Match;
  private readonly computerKeys: ComputerKeys;
  private readonly pianos = new Pianos();
  private readonly wakeLock = new WakeLock();
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

  constructor(settings: SavedValue<Settings>, match: Match) {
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

  /** With `startsAtOnce`, a song does not wait for a key. */
  start(match: Match, startsAtOnce = false): void {
    this.match = match;
    this.status = undefined;
    this.synth.stopBacking();
    this.link.start(match, startsAtOnce);
    this.layKeys();
    for (const listener of this.onStart) listener(match);
  }

  setPaused(reason: PauseReason, isPaused: boolean): void {
    this.link.setPaused(reason, isPaused);
    if (isPaused) this.synth.stopBacking();
    element("#paused").hidden = !this.link.isPaused;
    this.showStatus();
  }

  changeSettings(changes: Partial<Settings>): void {
    this.settings.update((settings) => ({ ...settings, ...changes }));
    if (this.settings.value.noteNames === this.labels.noteNames) this.applySettings();
    else this.layKeys();
  }

  /** Unlike the other options, this needs no new board: it changes neither the notes nor the record. */
  setBacking(backing: GameOptions["backing"]): void {
    this.match = { ...this.match, options: { ...this.match.options, backing } };
    if (backing === "off") this.synth.stopBacking();
    this.applySettings();
  }

  /** Labels the keys for someone at this kind of keyboard. */
  labelFor(keyboard: KeyLabels["keyboard"]): void {
    if (keyboard === this.labels.keyboard) return;
    this.labels.keyboard = keyboard;
    this.applySettings();
  }

  private layKeys(): void {
    const { computerKeys, seats, labels } = this;
    computerKeys.seats = seats;
    labels.noteNames = this.settings.value.noteNames;
    this.pianos.lay(seats, this.match.options.range, labels, computerKeys);
    this.applySettings();
  }

  private applySettings(): void {
    const { split, latencyMs, muted, hasOwnSound, noteNames } = this.settings.value;
    const panel = {
      split,
      noteNames,
      backing: this.match.options.backing,
      graceMs: DELIVERY_MS + Math.max(latencyMs, 0),
      reducedMotion: this.reducedMotion.matches,
      keyCaps: this.match.options.players > 0 ? this.labels.keyCaps() : {},
    };
    this.synth.isMuted = muted;
    this.hub.soundsMidi = !hasOwnSound;
    if (muted) this.synth.stopBacking();
    this.pianos.showLabels(this.labels);
    void this.link.remote.setPanel(panel);
    for (const listener of this.onLabels) listener();
  }

  private press({ kind, note, velocity, timeStamp, side }: Press): void {
    if (kind !== "other") this.labelFor(kind);
    if (kind === "midi") setText(element("#last-note"), `Last note: ${this.labels.fullName(note)}`);
    if (this.link.isPaused) return;
    this.sendKey([NOTE_ON, note, velocity], timeStamp - this.settings.value.latencyMs, side);
  }

  private sendKey(bytes: number[], timeStamp: number, side: Side | undefined): void {
    const { seats } = this;
    void this.link.remote.sendMidi(bytes, timeStamp, side);
    this.pianos.showHeld(
      this.hub.held.map(({ note, side }) => {
        const seat = seatOf(seats, side ?? (note < this.settings.value.split ? "left" : "right"));
        return { side: seat.side, row: rowOf(seat, note) };
      }),
    );
  }

  private update(update: Update): void {
    this.status = update.status;
    for (const { note, velocity, seconds } of update.tones) {
      if (seconds === undefined) this.synth.play(note, velocity)(TONE_SECONDS);
      else if (!this.link.isPaused) this.synth.accompany(note, velocity, seconds);
    }
    this.pianos.showTargets(update.status.targets);
    this.showStatus();
    // Last, as a listener may start another match.
    for (const listener of this.onUpdate) listener(update);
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
