import type { Loadable } from "@scrapyard/cpu";
import {
  type Board,
  type Comparison,
  compareRelPrime,
  findBoard,
  loadCatalogue,
  loadSystem,
} from "@scrapyard/machines";
import {
  type Action,
  DebugSession,
  type RecentClock,
  Runner,
  recordVcd,
  type SessionStop,
  type SessionView,
  type Watchpoint,
} from "@scrapyard/machines/debugger";

/** What the page shows. Every command is answered with one. */
export interface Frame {
  readonly view: SessionView;
  readonly recentClocks: readonly RecentClock[];
  readonly actionsAhead: number;
  readonly running: boolean;
  readonly stop: SessionStop | undefined;
}

/** How a run goes, and where it stops. */
export interface RunSettings {
  readonly speed: number;
  readonly breakpoints: readonly number[];
  readonly watchpoints: readonly Watchpoint[];
}

export type Step = "stepClock" | "stepInstruction" | "backClock" | "backInstruction";

const WAVEFORM_CLOCKS = 64;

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
  const system = await loadSystem(isa);
  let runner = new Runner(new DebugSession(system.createBoard()));
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isTurnPosted = false;

  // A message, unlike a timer, comes back at once, and still lets the page's commands in first.
  const channel = new MessageChannel();
  channel.port1.onmessage = () => {
    isTurnPosted = false;
    const wait = runner.turn();
    if (wait === 0) postTurn();
    else if (Number.isFinite(wait)) timer = setTimeout(postTurn, wait);
  };
  function postTurn(): void {
    clearTimeout(timer);
    if (!isTurnPosted) channel.port2.postMessage(undefined);
    isTurnPosted = true;
  }

  function look(): Frame {
    const { session, running, stop } = runner;
    if (running) postTurn();
    const recentClocks = session.recentClocks(WAVEFORM_CLOCKS);
    return {
      view: session.view(),
      recentClocks,
      actionsAhead: session.actionsAhead,
      running,
      stop,
    };
  }

  function configure({ speed, breakpoints, watchpoints }: RunSettings): void {
    runner.speed = speed;
    runner.session.breakpoints = new Set(breakpoints);
    runner.session.watchpoints = watchpoints;
  }

  return {
    look,
    configure,
    /** Starts afresh. Throws a RangeError if the program does not fit the board, or beside the kernel. */
    load(program: Loadable, withKernel: boolean, settings: RunSettings, boardId?: string): Frame {
      const board = findBoard(system, boardId).create();
      board.machine.load(program);
      if (withKernel) system.kernel?.boot(board.machine, program);
      keepControls(runner.session.board, board);
      runner = new Runner(new DebugSession(board));
      configure(settings);
      return look();
    },
    run(toCycle?: number): Frame {
      runner.start(toCycle);
      runner.turn();
      return look();
    },
    pause(): Frame {
      runner.pause();
      return look();
    },
    step(step: Step): Frame {
      runner.pause();
      runner.session[step]();
      return look();
    },
    act(action: Action): Frame {
      runner.session.act(action);
      runner.resumeIfRestarted();
      return look();
    },
    vcd: (mostClocks: number) => recordVcd(runner.session, mostClocks),
    compare: async (n: number): Promise<Comparison[]> => compareRelPrime(await loadCatalogue(), n),
  };
}

export type Emulator = Awaited<ReturnType<typeof createEmulator>>;
