import { batch, computed, effect, signal } from "@preact/signals";
import type { Program } from "@scrapyard/asm";
import type { Loadable } from "@scrapyard/cpu";
import { type Action, type Build, buildSource } from "@scrapyard/debugger";
import type { System } from "@scrapyard/machines";
import { type Place, splitLines } from "@scrapyard/text";
import { LiveBuild } from "../../shared/editor/live-build.ts";
import type { Connection } from "../emulator/connection.ts";
import type { RunSettings } from "../emulator/emulator.ts";
import { goesBack, needsLines, type Step } from "../emulator/steps.ts";
import type { OwnCpu, SoundCpu } from "../own-cpu/own-cpu.ts";
import type { Library } from "./library.ts";
import { dismiss, messageOf, notify, report } from "./notices.ts";
import { locate } from "./targets.ts";
import { OWN_CPU, type Work } from "./work.ts";

const NOT_BUILT: Build = { program: undefined, diagnostics: [], map: undefined };

/** What a machine is started from. It is compared as JSON, so that a new comment restarts nothing. */
function startingPoint(
  { origin, entry, words, presets, data, lines }: Program,
  kernel = false,
  board?: string,
) {
  const program: Loadable = { origin, entry, words, presets, data };
  const identity = JSON.stringify([
    program,
    [...(presets ?? [])],
    [...(data ?? [])],
    kernel,
    board,
  ]);
  return { program: { ...program, lines }, kernel, board, identity };
}

/**
 * One CPU on the workbench: its open program, what that builds to, and the machine running it.
 * Commands are carried out one after another, each on what the one before has left, so none is lost
 * or overtaken however quickly they come.
 */
export class Bench {
  /** What `?isa=` calls it. */
  readonly isa: string;
  /** There is one if the CPU is the user's. */
  readonly own: OwnCpu | undefined;
  readonly library: Library;
  readonly connection: Connection;
  readonly build: LiveBuild<Build>;
  /** Clocks a second. */
  readonly speed = signal(Number.POSITIVE_INFINITY);
  /** The place that the editor is to show. */
  readonly revealed = signal<Place | undefined>(undefined);
  readonly sourceLines = computed(() => splitLines(this.library.work.value.text));
  /** Lines of a compiled program's assembly. */
  readonly assemblyBreakpoints = signal<readonly number[]>([]);
  private readonly currentSystem;
  private readonly withKernel = computed(() => this.library.work.value.kernel);
  private readonly boardId = computed(() => this.library.work.value.board);
  private readonly breakpointLines = computed(() => this.library.work.value.breakpoints);
  private readonly watches = computed(() => this.library.work.value.watchpoints);
  private readonly wanted = computed(() => {
    const { program } = this.build.value;
    return program && startingPoint(program, this.withKernel.value, this.boardId.value);
  });
  /** The identities of what the machine holds, and of what it last would not take. */
  private readonly loaded = signal<string | undefined>(undefined);
  private readonly refused = signal<string | undefined>(undefined);
  private lastCommand: Promise<unknown> = Promise.resolve();

  /** Whether the editor's program has no errors, and is not known to be too much for the board. */
  readonly isRunnable = computed(
    () => this.wanted.value !== undefined && this.wanted.value.identity !== this.refused.value,
  );

  /** Whether the machine holds the very program that the editor shows. */
  readonly isCurrent = computed(
    () => this.wanted.value !== undefined && this.wanted.value.identity === this.loaded.value,
  );

  private readonly settings = computed((): RunSettings => {
    const { program, map, compiled } = this.build.value;
    const breakpoints = [
      ...(this.breakpointLines.value ?? []).flatMap((line) => map?.breakpointsFor(line) ?? []),
      ...this.assemblyBreakpoints.value.flatMap(
        (line) => compiled?.map?.breakpointsFor(line) ?? [],
      ),
    ];
    const watchpoints = (this.watches.value ?? []).flatMap(({ target, value }) => {
      const location = locate({ system: this.system, program }, target);
      return location ? { location, value } : [];
    });
    return { speed: this.speed.value, breakpoints, watchpoints, debugInfo: compiled?.debugInfo };
  });

  /** A bench whose CPU follows the edits of its file. */
  static async forOwnCpu(own: OwnCpu, connection: Connection): Promise<Bench> {
    const { system, text } = own.lastSound.peek();
    await connection.send((to) => to.useCpu(text));
    const bench = new Bench(system, own.programs, connection, own);
    own.lastSound.subscribe(() => bench.inTurn(() => bench.changeCpu(own.lastSound.peek())));
    own.hasErrors.subscribe(() => bench.inTurn(() => bench.build.now()));
    return bench;
  }

  constructor(system: System, library: Library, connection: Connection, own?: OwnCpu) {
    this.isa = own ? OWN_CPU : system.cpu.id;
    this.own = own;
    this.currentSystem = signal(system);
    this.library = library;
    this.connection = connection;
    this.build = new LiveBuild(() => {
      const system = this.currentSystem.peek();
      const isOutdated = own && (own.hasErrors.peek() || own.lastSound.peek().system !== system);
      return isOutdated ? NOT_BUILT : buildSource(system, library.work.peek());
    });
    library.openings.subscribe(() => {
      this.revealed.value = undefined;
      this.build.now();
      this.reset();
    });
    // Its lines say something else once the source has been compiled anew.
    computed(() => this.build.value.compiled?.assembly).subscribe(() => {
      this.assemblyBreakpoints.value = [];
    });
    effect(() => {
      const { speed, ...marks } = this.settings.value;
      // The addresses of an edited source mean nothing to the program that is still running.
      void connection.remote.configure(this.isCurrent.value ? { speed, ...marks } : { speed });
    });
    this.wanted.subscribe(() => this.inTurn(() => this.isRunning() || this.prepare()));
  }

  /** Reading it subscribes, as a CPU of the user's own changes. */
  get system(): System {
    return this.currentSystem.value;
  }

  /** Resolves once the commands so far have been carried out. */
  async settled(): Promise<void> {
    await this.lastCommand;
  }

  /** Changes the open program. It is saved at once, and built when the typing rests. */
  edit(changes: Partial<Work>): void {
    this.library.change(changes);
    this.build.soon();
  }

  reset(): void {
    this.inTurn(async () => (await this.load()) || this.stop());
  }

  /** Runs on, or from the start if the program has ended; or else goes to a count of cycles. */
  run(toCycle?: number): void {
    this.inTurn(() => this.start(toCycle));
  }

  pause(): void {
    this.inTurn(() => this.stop());
  }

  runOrPause(): void {
    this.inTurn(() => (this.isRunning() ? this.stop() : this.start()));
  }

  step(step: Step): void {
    this.inTurn(async () => {
      if (!goesBack(step) && !(await this.prepare())) return;
      const { map } = this.build.latest();
      // An edited source has no lines in the program that the machine still holds.
      if (needsLines(step) && !this.isCurrent.peek()) return;
      const lines = (needsLines(step) && map?.lines) || [];
      await this.connection.send((to) => to.step(step, lines));
    });
  }

  /** Goes back to a position of the run. */
  goTo(position: number): void {
    this.inTurn(() => this.connection.send((to) => to.goTo(position)));
  }

  /** The word of main memory that is shown at an address, or so many words on. */
  wordAt(address: number, offset = 0): number {
    const { memory: map } = this.system.cpu;
    const { memory } = this.connection.frame.value.view;
    return memory[map.indexOf(map.advance(address, offset) & 0xffff) % memory.length];
  }

  act(action: Action): void {
    this.inTurn(async () => {
      // An edit of the source that is yet to be loaded would wipe the action out.
      if (!this.isRunning()) await this.prepare();
      await this.connection.send((to) => to.act(action));
    });
  }

  /** Gives `use` a VCD of the editor's program, if that can run. */
  recordVcd(mostClocks: number, use: (vcd: { text: string; clocks: number }) => void): void {
    this.inTurn(async () => {
      if (await this.prepare()) use(await this.connection.remote.vcd(mostClocks));
    });
  }

  private inTurn(command: () => unknown): void {
    // A CPU that has just been edited takes its turn first.
    this.own?.build.latest();
    this.lastCommand = this.lastCommand.then(command).catch(report);
  }

  private async changeCpu({ system, text }: SoundCpu): Promise<void> {
    if (system === this.currentSystem.peek()) return;
    this.loaded.value = undefined;
    const frame = await this.connection.remote.useCpu(text);
    // Together, or the views would show one CPU's registers under another's names.
    batch(() => {
      this.currentSystem.value = system;
      this.refused.value = undefined;
      this.connection.show(frame);
      this.build.now();
    });
  }

  private isRunning(): boolean {
    return this.connection.frame.peek().running;
  }

  private async start(toCycle?: number): Promise<void> {
    const { stopped, hasLeft } = this.connection.frame.peek().view;
    const hasEnded = toCycle === undefined && (stopped || hasLeft);
    const isReady = await (hasEnded ? this.load() : this.prepare());
    if (isReady) await this.connection.send((to) => to.run(toCycle));
  }

  private async stop(): Promise<void> {
    if (this.isRunning()) await this.connection.send((to) => to.pause());
  }

  /** Sees to it that the machine holds the editor's program, and tells whether it does. */
  private async prepare(): Promise<boolean> {
    this.build.latest();
    return this.isCurrent.peek() || this.load();
  }

  /** Starts the machine afresh with the editor's program, and tells whether it could. */
  private async load(): Promise<boolean> {
    this.build.latest();
    const wanted = this.wanted.peek();
    if (!wanted) return false;
    const { program, kernel, board, identity } = wanted;
    try {
      await this.connection.send((to) => to.load(program, kernel, this.settings.peek(), board));
    } catch (error) {
      this.refused.value = identity;
      const text = `The program cannot be loaded: ${messageOf(error)}.`;
      notify({ topic: "load", isProblem: true, text });
      return false;
    }
    this.loaded.value = identity;
    dismiss("load");
    return true;
  }
}
