import type { Program } from "@scrapyard/asm";
import type { Timer } from "@scrapyard/core-bus";
import { type Engine, Machine, type Stop } from "@scrapyard/cpu";
import { scrap } from "@scrapyard/cpu-scrap";
import type { LevelChange } from "@scrapyard/midi-uart";
import { completeOptions, type GameOptions } from "../options.ts";
import { BUILT_IN_SONGS } from "../songs/built-in.ts";
import type { Melody, Piece } from "../songs/melody.ts";
import { originalGame } from "../sources.ts";
import { BitGenerator } from "../video/bit-generator.ts";
import { SCREEN } from "../video/layout.ts";
import { CYCLES_PER_MS, VIDEO_TIMING } from "./clock.ts";
import { type KeyOrigin, KeyRegisters } from "./key-registers.ts";
import { MemoryManager } from "./memory-manager.ts";
import { MAP } from "./memory-map.ts";
import { MidiWire } from "./midi-wire.ts";
import { NoteManagers } from "./note-managers.ts";
import { DEFAULT_PANEL, type Panel, writeOptions, writePanel } from "./panel.ts";
import { SongPort } from "./song-port.ts";
import { type GameStatus, readStatus } from "./status.ts";
import { type Tone, ToneVoice } from "./tone-voice.ts";

/** How to build a {@link PianoPongBoard}. */
export interface BoardSetup extends Partial<GameOptions> {
  /** Any SCRAP program; the game if left out. */
  readonly program?: Program | undefined;
  /** What `song` mode plays; the first built-in song if neither this nor `melody` is given. */
  readonly piece?: Piece | undefined;
  /** A piece that is only a melody. */
  readonly melody?: Melody | undefined;
  /** True lets the game offer the next song. The host supplies it, on a new board. */
  readonly hasNextSong?: boolean | undefined;
  /** True starts a song without waiting for a key. */
  readonly startsAtOnce?: boolean | undefined;
  /** `fast` if left out. */
  readonly engine?: Engine | undefined;
  /** False executes every instruction of the idle loop. The results are the same. */
  readonly skipSpins?: boolean | undefined;
  /** False leaves the picture black, which is quicker. The game cannot tell. */
  readonly video?: boolean | undefined;
}

/** The Piano Pong hardware round a SCRAP CPU. It knows no rule of the game. */
export class PianoPongBoard {
  /** The CPU, for looking inside and for breakpoints. Run it through the board. */
  readonly machine: Machine;
  /** What was loaded, with its source map. */
  readonly program: Program;
  readonly options: Required<GameOptions>;
  private completeFrames = 0;
  private panel = DEFAULT_PANEL;
  private readonly memory: MemoryManager;
  private readonly wire: MidiWire<KeyOrigin>;
  private readonly noteManagers: NoteManagers;
  private readonly songPort: SongPort;
  private readonly toneVoice: ToneVoice;
  private readonly bitGenerator: BitGenerator;
  private readonly blanking: Timer;

  /** Throws a RangeError for an option out of range, or a melody that is empty or too long. */
  constructor(setup: BoardSetup = {}) {
    const { engine, melody, skipSpins = true, video = true } = setup;
    this.options = completeOptions(setup);
    const isSong = this.options.mode === "song";
    const piece = setup.piece ?? (melody ? { melody } : BUILT_IN_SONGS[0]);
    this.program = setup.program ?? originalGame();
    // With its idle loop skipped, the game does too little to repay being translated.
    const tier = skipSpins && !setup.program ? "interpreter" : undefined;
    this.machine = new Machine(scrap, { engine, skipSpins, tuning: { tier } });
    const { scheduler } = this.machine;
    this.memory = new MemoryManager(this.machine);
    const keys = new KeyRegisters(scheduler, this.memory);
    this.wire = new MidiWire(scheduler, (...heard) => keys.take(...heard));
    this.noteManagers = new NoteManagers(this.machine, this.memory);
    this.songPort = new SongPort(this.memory, piece, isSong);
    this.toneVoice = new ToneVoice(this.memory, isSong);
    this.bitGenerator = new BitGenerator(scheduler, this.memory.read, this.noteManagers);
    this.blanking = scheduler.timer((cycle) => this.endFrame(cycle));

    this.machine.load(this.program);
    writeOptions(this.memory, this.options);
    writePanel(this.memory, this.panel);
    this.memory.write(MAP.START_BUTTON, Number(setup.startsAtOnce ?? false));
    this.songPort.describe(setup.hasNextSong ?? false);
    this.songPort.serve();
    this.blanking.at(this.nextBlanking);
    if (video) this.bitGenerator.followBeam();
  }

  /** How many frames are complete. */
  get frames(): number {
    return this.completeFrames;
  }

  /** Emulated time since reset. */
  get milliseconds(): number {
    return this.machine.time / CYCLES_PER_MS;
  }

  /** The last complete frame: 640 × 480 bytes of `RRRGGGBB`. Copy it to keep it past the next. */
  get pixels(): Uint8Array {
    return this.bitGenerator.frame;
  }

  /** Lets cycles pass. The devices go on if the CPU stops; only a breakpoint ends the run early. */
  run(cycles: number): Stop {
    const { machine } = this;
    const end = machine.time + cycles;
    const stop = machine.run({ cycles });
    if (machine.stopped) machine.wait(end - machine.time);
    return stop;
  }

  /** Runs until a time on {@link milliseconds}. */
  runUntil(milliseconds: number): Stop {
    return this.run(Math.round(milliseconds * CYCLES_PER_MS) - this.machine.time);
  }

  /** Runs until the next frame is complete. */
  runFrame(): Stop {
    return this.run(this.nextBlanking - this.machine.time);
  }

  /** One clock, on the cycle engine. */
  stepClock(): void {
    if (this.machine.stopped) this.machine.wait(1);
    else this.machine.stepClock();
  }

  /** Puts bytes on the MIDI wire, as soon as it is free. Behind two seconds of others, they are lost. */
  sendMidi(bytes: Iterable<number>, origin: KeyOrigin = {}): void {
    this.wire.send(bytes, origin, this.machine.time);
  }

  /** Changes some settings, which take effect at once. */
  setPanel(changes: Partial<Panel>): void {
    this.panel = { ...this.panel, ...changes };
    writePanel(this.memory, this.panel);
  }

  /** Presses the button that asks a song to go back to the passage just missed. */
  repeatPassage(): void {
    this.memory.write(MAP.REPEAT_BUTTON, 1);
  }

  /** What the game says of itself in memory. */
  status(): GameStatus {
    return readStatus(this.memory.read);
  }

  /** The notes that the game has sounded since the last call. */
  takeTones(): Tone[] {
    return this.toneVoice.take();
  }

  /** The twelve note slots, in the order in which they fill: 0, or note × 256 + velocity. */
  noteSlots(): number[] {
    return this.memory.noteSlots();
  }

  /** The MIDI wire's latest changes of level, oldest first, in cycles of `machine.time`. */
  midiWaveform(): LevelChange[] {
    return this.wire.waveform(this.machine.time);
  }

  private get nextBlanking(): number {
    return VIDEO_TIMING.lineStart(this.completeFrames, SCREEN.height);
  }

  private endFrame(cycle: number): void {
    const { memory } = this;
    this.completeFrames++;
    memory.write(MAP.CLOCK_MS, Math.floor(cycle / CYCLES_PER_MS));
    memory.write(MAP.FRAME_COUNT, this.completeFrames);
    this.bitGenerator.present();
    this.noteManagers.tick(this.panel.graceMs);
    this.toneVoice.tick();
    this.songPort.serve();
    this.blanking.at(this.nextBlanking);
  }
}
