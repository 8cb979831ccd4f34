import type { Machine, Stop } from "@scrapyard/cpu";
import { standardOutput } from "../io/output.ts";
import { counted } from "../layout.ts";

/** Why a run ended. */
export type Ending = "halt" | "fault" | "limit" | "left-program" | "until" | "interrupted";

/** A way to run a machine. */
export interface Driver {
  /** How many instructions take a few hundredths of a second at most. */
  readonly batch: number;
  run(instructions: number): Stop | "left-program";
  /** Whether it has reached a limit of its own. */
  isDone?(): boolean;
}

/** The exit status of a process that a signal has ended, as shells report it. */
const SIGNAL_STATUS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;
const PROGRESS_DELAY_MILLISECONDS = 500;
const PROGRESS_PERIOD_MILLISECONDS = 100;
const CLEAR_LINE = "\r\u001b[K";

/** A line on the terminal that counts along. */
class Progress {
  private due = Date.now() + PROGRESS_DELAY_MILLISECONDS;
  private shown = false;

  update({ state }: Machine): void {
    if (Date.now() < this.due || !process.stderr.isTTY) return;
    this.due = Date.now() + PROGRESS_PERIOD_MILLISECONDS;
    this.shown = true;
    process.stderr.write(
      `${CLEAR_LINE}${counted(state.instructions, "instruction")} so far; Ctrl-C stops`,
    );
  }

  clear(): void {
    if (this.shown) process.stderr.write(CLEAR_LINE);
  }
}

/** From now on a signal only sets the exit status. Returns a way to ask whether one has come. */
function catchSignals(): () => boolean {
  let caught = false;
  for (const [signal, status] of Object.entries(SIGNAL_STATUS)) {
    process.once(signal, () => {
      caught = true;
      process.exitCode = status;
    });
  }
  return () => caught;
}

/** Runs in batches, between which a signal can arrive and progress can be shown. */
export async function drive(
  machine: Machine,
  driver: Driver,
  limit: number,
  showsProgress: boolean,
): Promise<Ending> {
  const isInterrupted = catchSignals();
  const progress = showsProgress ? new Progress() : undefined;
  try {
    while (!isInterrupted()) {
      const stop = driver.run(Math.min(driver.batch, limit - machine.state.instructions));
      if (stop !== "limit") return stop === "breakpoint" ? "until" : stop;
      if (machine.state.instructions >= limit || driver.isDone?.()) return "limit";
      standardOutput.flush();
      progress?.update(machine);
      await new Promise(setImmediate);
    }
    return "interrupted";
  } finally {
    progress?.clear();
  }
}
