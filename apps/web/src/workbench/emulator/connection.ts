import { batch, signal } from "@preact/signals";
import type { SessionView } from "@scrapyard/debugger";
import { type Remote, wrap } from "comlink";
import { report } from "../state/notices.ts";
import type { Emulator, Frame } from "./emulator.ts";
import type { Start } from "./worker.ts";

/** The rest between showing one frame of a run and asking for the next, in milliseconds. */
const FRAME_GAP = 25;

function isChanging({ running, isReplaying }: Frame): boolean {
  return running || isReplaying;
}

/** The page's side of the emulator: it sends commands, and keeps the latest frame. */
export class Connection {
  readonly remote: Remote<Emulator>;
  readonly frame;
  /** The view at the position shown before this one, to mark what has changed. */
  readonly previous = signal<SessionView | undefined>(undefined);
  private readonly worker: Worker;
  private isFollowing = false;

  private constructor(worker: Worker, remote: Remote<Emulator>, frame: Frame) {
    this.worker = worker;
    this.remote = remote;
    this.frame = signal(frame);
  }

  static async open(isa: string): Promise<Connection> {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    const failure = new Promise<never>((_, reject) => {
      worker.onerror = () => reject(new Error("the emulator could not be started"));
    });
    const remote = await Promise.race([wrap<Start>(worker)(isa), failure]);
    return new Connection(worker, remote, await remote.look());
  }

  close(): void {
    this.worker.terminate();
  }

  /** Sends a command, and shows its answer. */
  async send(command: (emulator: Remote<Emulator>) => Promise<Frame>): Promise<void> {
    this.show(await command(this.remote));
  }

  show(frame: Frame): void {
    const { view } = this.frame.peek();
    batch(() => {
      if (frame.view.position !== view.position) this.previous.value = view;
      if (frame.view.position === 0) this.previous.value = undefined;
      this.frame.value = frame;
    });
    if (isChanging(frame) && !this.isFollowing) this.follow().catch(report);
  }

  /** Asks for a frame only when the last one has been painted, so frames never pile up. */
  private async follow(): Promise<void> {
    this.isFollowing = true;
    do {
      await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve, FRAME_GAP));
      await this.send((emulator) => emulator.look());
    } while (isChanging(this.frame.peek()));
    this.isFollowing = false;
  }
}
