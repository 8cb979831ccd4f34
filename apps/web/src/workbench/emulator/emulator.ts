import { assembleOrThrow, type Program } from "@scrapyard/asm";
import { type Loadable, Machine } from "@scrapyard/cpu";
import {
  type Action,
  buildSource,
  DebugSession,
  type Journey,
  type MappedLine,
  type RecentClock,
  Runner,
  recordVcd,
  type SessionStop,
  type SessionView,
  type Source,
  SourceMap,
  type StopReport,
  type VariableValue,
  type Watchpoint,
} from "@scrapyard/debugger";
import {
  type Board,
  type Comparison,
  compareRelPrime,
  type DebugInfo,
  findBoard,
  ISA_IDS,
  loadCatalogue,
  loadSystem,
  ProgramGuard,
} from "@scrapyard/machines";
import { OWN_CPU } from "../state/work.ts";
import { goesBack, type Step } from "./steps.ts";

/** What the page shows. Every command is answered with one. */
export interface Frame {
  readonly view: SessionView;
  readonly recentClocks: readonly RecentClock[];
  readonly actionsAhead: number;
  readonly running: boolean;
  readonly stop: SessionStop | undefined;
  /** Whether clocks that the fast engine ran are being replayed, while the CPU stands still. */
  readonly isReplaying: boolean;
  readonly replayedPercent: number;
  readonly isGoingBack: boolean;
  /** There is one where the program has ended badly, or stands still after a stray return. */
  readonly report: StopReport | undefined;
  readonly variables: readonly VariableValue[];
}

/** How a run goes, and where it stops. */
export interface RunSettings {
  readonly speed: number;
  readonly breakpoints: readonly number[];
  readonly watchpoints: readonly Watchpoint[];
  readonly debugInfo: DebugInfo | undefined;
}

const WAVEFORM_CLOCKS = 64;
const CLOCKS_REPLAYED_AT_ONCE = 1 << 16;
/** A run of up to this many clocks is replayed unasked when it stops, which takes seconds. */
const ALWAYS_REPLAYED = 1 << 27;
/** Enough to reach the start of the statement under way. */
const VARIABLE_CLOCKS_WHILE_RUNNING = 1024;
/** A step that ends within this many milliseconds is answered once, with no "Running" in between. */
const SHORT_STEP = 60;

/** Switches and dials stay where they were put, as they do on a board that is reset. */
function keepControls(from: Board, to: Board): void {
  const before = from.controls();
  for (const { id, kind, value } of to.controls()) {
    const old = before.find((control) => control.id === id);
    if (old && old.value !== value && kind !== "momentary") to.input(id, old.value);
  }
}

/** Makes the worker's side of the workbench, for one CPU. */
export async function createEmulator(isa: string) {
  const description = isa === OWN_CPU ? await import("@scrapyard/description") : undefined;
  // The page names a CPU of the user's own with `useCpu`, before anything else.
  let system = await loadSystem(description ? ISA_IDS[0] : isa);
  let runner = new Runner(new DebugSession(system.createBoard()));
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isTurnPosted = false;
  let debugInfo: DebugInfo | undefined;
  let isReplayAsked = false;
  let isReplaying = false;
  let isGoingBack = false;
  /** It holds until the past is changed. */
  let reported: { position: number; isWhole: boolean; report: StopReport } | undefined;

  // A message, unlike a timer, comes back at once, and still lets the page's commands in first.
  const channel = new MessageChannel();
  channel.port1.onmessage = () => {
    isTurnPosted = false;
    isReplaying &&= !runner.running && !runner.session.replayEveryClock(CLOCKS_REPLAYED_AT_ONCE);
    const wait = runner.turn();
    if (wait === 0 || isReplaying) postTurn();
    else if (Number.isFinite(wait)) timer = setTimeout(postTurn, wait);
  };
  function postTurn(): void {
    clearTimeout(timer);
    if (!isTurnPosted) channel.port2.postMessage(undefined);
    isTurnPosted = true;
  }

  function reportOn({ position, hasEveryClock: isWhole = true }: SessionView): StopReport {
    // A replay may have found a stray return that the fast engine passed over.
    if (reported?.position !== position || reported.isWhole !== isWhole) {
      reported = { position, isWhole, report: runner.session.report() };
    }
    return reported.report;
  }

  function look(): Frame {
    runner.slowDown();
    const { session, running, stop } = runner;
    const recentClocks = session.recentClocks(WAVEFORM_CLOCKS);
    isReplayAsked &&= !running;
    const isWorthReplaying = isReplayAsked || session.position <= ALWAYS_REPLAYED;
    isReplaying = isWorthReplaying && !running && !session.replayEveryClock(0);
    isGoingBack &&= running;
    if (running || isReplaying) postTurn();
    const view = session.view();
    const hasFailed = view.stopped === "fault" || view.hasLeft || stop?.reason === "stray-return";
    const needsReport = !running && (hasFailed || view.firstStray);
    const clocks = running ? VARIABLE_CLOCKS_WHILE_RUNNING : undefined;
    return {
      view,
      recentClocks,
      actionsAhead: session.actionsAhead,
      running,
      stop,
      isReplaying,
      replayedPercent: Math.floor((100 * session.replayedTo) / Math.max(1, view.position)),
      isGoingBack,
      report: needsReport ? reportOn(view) : undefined,
      variables: debugInfo ? session.variables(debugInfo, clocks) : [],
    };
  }

  /** Breakpoints that are left out are cleared. Watchpoints and variables stay as they were. */
  function configure(settings: Pick<RunSettings, "speed"> & Partial<RunSettings>): void {
    runner.speed = settings.speed;
    runner.session.breakpoints = new Set(settings.breakpoints);
    runner.session.watchpoints = settings.watchpoints ?? runner.session.watchpoints;
    if ("debugInfo" in settings) debugInfo = settings.debugInfo;
  }

  function follow(journey: Journey<SessionStop>, isBackward: boolean): void {
    const deadline = performance.now() + SHORT_STEP;
    isGoingBack = isBackward;
    runner.follow(journey);
    do runner.turn();
    while (runner.running && performance.now() < deadline);
  }

  return {
    look,
    configure,
    /** Changes to the CPU that a file without errors describes. */
    useCpu(text: string): Frame {
      const described = description?.readDescription(text).system;
      if (!described) throw new Error("the CPU has errors");
      system = described;
      const board = system.createBoard();
      keepControls(runner.session.board, board);
      runner = new Runner(new DebugSession(board));
      return look();
    },
    /** Does what the page will have to do to open a CPU and a program for it. */
    rehearse(text: string, source: Source): void {
      const described = description?.readDescription(text).system;
      if (described) buildSource(described, source);
    },
    /** Starts afresh. Throws a RangeError if the program does not fit the board, or beside the kernel. */
    load(
      program: Loadable & Pick<Program, "lines">,
      withKernel: boolean,
      settings: RunSettings,
      boardId?: string,
    ): Frame {
      const board = findBoard(system, boardId).create();
      board.machine.load(program);
      if (withKernel) system.kernel?.boot(board.machine, program);
      keepControls(runner.session.board, board);
      const loaded = (withKernel && system.kernel?.addTo(program)) || program;
      const guard = new ProgramGuard(system, board.machine, [loaded]);
      const { conventions } = system;
      runner = new Runner(new DebugSession(board, { conventions, guard, fast: true }));
      reported = undefined;
      configure(settings);
      return look();
    },
    run(toCycle?: number): Frame {
      isGoingBack = false;
      runner.start(toCycle);
      runner.turn();
      return look();
    },
    pause(): Frame {
      runner.slowDown();
      runner.pause();
      return look();
    },
    step(step: Step, lines: readonly MappedLine[]): Frame {
      // A search of the past wanders about in it, and a step from there would mean nothing.
      if (isGoingBack && runner.running) return look();
      runner.pause();
      const journey = runner.session[step](new SourceMap(system.cpu.memory, lines));
      if (journey) follow(journey, goesBack(step));
      return look();
    },
    goTo(position: number): Frame {
      follow(runner.session.goTo(position), true);
      return look();
    },
    replay(): Frame {
      isReplayAsked = true;
      return look();
    },
    act(action: Action): Frame {
      // It discards the future that the search was to come back to.
      if (isGoingBack && runner.running) runner.pause();
      runner.session.act(action);
      reported = undefined;
      if ("control" in action) runner.resumeIfRestarted();
      return look();
    },
    vcd: (mostClocks: number) => recordVcd(runner.session, mostClocks),
    /** How many cycles this CPU's relPrime example takes as it stands, with no input. */
    exampleCycles(): number | undefined {
      const example = system.examples.find(({ file }) => file === "relprime.asm");
      if (!example) return undefined;
      const machine = new Machine(system.cpu);
      machine.load(assembleOrThrow(system.assembler, example.source));
      machine.run();
      return machine.state.cycles;
    },
    compare: async (n: number): Promise<Comparison[]> => compareRelPrime(await loadCatalogue(), n),
  };
}

export type Emulator = Awaited<ReturnType<typeof createEmulator>>;
