import { computed, effect, signal } from "@preact/signals";
import type { Program } from "@scrapyard/asm";
import type { System } from "@scrapyard/machines";
import {
  type Action,
  type Build,
  buildSource,
  type Watchpoint,
} from "@scrapyard/machines/debugger";
import type { Connection } from "../emulator/connection.ts";
import type { RunSettings, Step } from "../emulator/emulator.ts";
import type { Library } from "./library.ts";
import { dismiss } from "./notices.ts";

/** How long typing must rest before the source is assembled, in milliseconds. */
const TYPING_REST = 200;

/** What a machine is started from. It is compared as JSON, so that a new comment restarts nothing. */
function startingPoint({ origin, entry, words, presets }: Program, kernel = false) {
  const program = { origin, entry, words, presets };
  return { program, kernel, identity: JSON.stringify([program, [...(presets ?? [])], kernel]) };
}

/** One CPU on the workbench: its open program, what that builds to, and the machine running it. */
export class Bench {
  readonly system: System;
  readonly library: Library;
  readonly connection: Connection;
  readonly build;
  /** Clocks a second. */
  readonly speed = signal(Number.POSITIVE_INFINITY);
  readonly watchpoints = signal<readonly Watchpoint[]>([]);
  /** Lines of a compiled program's assembly. */
  readonly assemblyBreakpoints = signal<readonly number[]>([]);
  private readonly loaded = signal<string | undefined>(undefined);
  private readonly wanted = computed(() => {
    const { program } = this.build.value;
    return program && startingPoint(program, this.withKernel.value);
  });
  private readonly withKernel = computed(() => this.library.work.value.kernel);
  private readonly breakpointLines = computed(() => this.library.work.value.breakpoints);
  private typingRest = TYPING_REST;
  private pendingBuild: ReturnType<typeof setTimeout> | undefined;

  /** Whether the machine holds the very program that the editor shows. */
  readonly isCurrent = computed(
    () => this.wanted.value !== undefined && this.wanted.value.identity === this.loaded.value,
  );

  private readonly settings = computed((): RunSettings => {
    const { map, compiled } = this.build.value;
    const breakpoints = [
      ...(this.breakpointLines.value ?? []).flatMap((line) => map?.breakpointsFor(line) ?? []),
      ...this.assemblyBreakpoints.value.flatMap(
        (line) => compiled?.map?.breakpointsFor(line) ?? [],
      ),
    ];
    return { speed: this.speed.value, breakpoints, watchpoints: this.watchpoints.value };
  });

  constructor(system: System, library: Library, connection: Connection) {
    this.system = system;
    this.library = library;
    this.connection = connection;
    this.build = signal<Build>({ program: undefined, diagnostics: [], map: undefined });
    library.openings.subscribe(() => {
      this.assemblyBreakpoints.value = [];
      this.rebuild();
      void (this.wanted.peek() ? this.reset() : this.pause());
    });
    effect(() => {
      const settings = this.settings.value;
      // The addresses of an edited source mean nothing to the program that is still running.
      const breakpoints = this.isCurrent.value ? settings.breakpoints : [];
      void connection.remote.configure({ ...settings, breakpoints });
    });
    this.wanted.subscribe(() => {
      if (!this.isCurrent.peek() && !connection.frame.peek().running) void this.load();
    });
  }

  /** Changes the open program. It is saved at once, and built when the typing rests. */
  edit(changes: Parameters<Library["change"]>[0]): void {
    this.library.change(changes);
    clearTimeout(this.pendingBuild);
    this.pendingBuild = setTimeout(() => this.rebuild(), this.typingRest);
  }

  /** What the source builds to as it stands, even in the midst of typing. */
  latestBuild(): Build {
    if (this.pendingBuild !== undefined) this.rebuild();
    return this.build.peek();
  }

  async reset(): Promise<boolean> {
    return this.latestBuild().program ? this.load() : this.pause();
  }

  /** Runs on, or from the start if the program has ended; or else goes to a count of cycles. */
  async run(toCycle?: number): Promise<void> {
    const hasEnded = toCycle === undefined && this.connection.frame.peek().view.stopped;
    if (await (hasEnded ? this.reset() : this.prepare())) {
      if (this.isCurrent.peek()) await this.connection.send((emulator) => emulator.run(toCycle));
    }
  }

  pause(): Promise<boolean> {
    return this.connection.send((emulator) => emulator.pause());
  }

  async step(step: Step): Promise<void> {
    const goesBack = step === "backClock" || step === "backInstruction";
    if (goesBack || (await this.prepare())) {
      await this.connection.send((emulator) => emulator.step(step));
    }
  }

  act(action: Action): void {
    void this.connection.send((emulator) => emulator.act(action));
  }

  /** Sees to it that the machine holds the editor's program, and tells whether it does. */
  async prepare(): Promise<boolean> {
    this.latestBuild();
    return this.isCurrent.peek() || this.load();
  }

  private rebuild(): void {
    clearTimeout(this.pendingBuild);
    this.pendingBuild = undefined;
    const started = performance.now();
    this.build.value = buildSource(this.system, this.library.work.peek());
    // A huge source is slow to build, so it waits for a real pause in the typing.
    this.typingRest = TYPING_REST + 3 * (performance.now() - started);
  }

  private async load(): Promise<boolean> {
    const wanted = this.wanted.peek();
    if (!wanted) return false;
    dismiss("error");
    this.loaded.value = wanted.identity;
    const isLoaded = await this.connection.send((emulator) =>
      emulator.load(wanted.program, wanted.kernel, this.settings.peek()),
    );
    if (!isLoaded) this.loaded.value = undefined;
    return isLoaded;
  }
}
