import { batch, computed, signal } from "@preact/signals";
import type { Loadable } from "@scrapyard/cpu";
import { proxy, wrap } from "comlink";
import { countLit } from "../shared/views/lights.ts";
import { KNOBS } from "./controls.ts";
import type { Emulator, Frame } from "./emulator/emulator.ts";

/** A program for the board. */
export interface Firmware {
  readonly name: string;
  readonly loadable: Loadable;
  /** Unless it came as an image. */
  readonly source?: string | undefined;
}

/** The page's side of the board, which runs in a worker. */
export class Instrument {
  readonly frame = signal<Frame | undefined>(undefined);
  readonly firmware = signal<Firmware | undefined>(undefined);
  readonly hasFailed = signal(false);
  /** How far each knob has been turned, in steps. Only its grip shows that. */
  readonly turned = signal<readonly number[]>(KNOBS.map(() => 0));
  /** Where the debugging display's slide switches stand. */
  readonly switches = signal(0);
  /** How many lights of each ring are lit. */
  readonly values = computed(() => KNOBS.map((_, knob) => countLit(this.lit(`ring${knob + 1}`))));
  private readonly remote;

  constructor() {
    const worker = new Worker(new URL("./emulator/worker.ts", import.meta.url), { type: "module" });
    worker.onerror = () => {
      this.hasFailed.value = true;
    };
    this.remote = wrap<Emulator>(worker);
    void this.remote.watch(
      proxy((frame) => {
        this.frame.value = frame;
      }),
    );
  }

  /** The lights of a ring, or the indicators; none until the board has started. */
  lit(label: string): readonly number[] {
    const view = this.frame.value?.devices.find((device) => device.label === label);
    return view?.kind === "lights" ? view.lit : [];
  }

  /** Switches the board off and on, with this firmware. Rejects if that does not fit. */
  async powerOn(firmware: Firmware): Promise<void> {
    const { origin, words, entry, presets } = firmware.loadable;
    await this.remote.powerOn({ origin, words, entry, presets });
    batch(() => {
      this.firmware.value = firmware;
      this.setSwitches(this.switches.peek());
    });
  }

  setRunning(isRunning: boolean): void {
    void this.remote.setRunning(isRunning);
  }

  turn(knob: number, steps: number): void {
    if (steps === 0) return;
    this.turned.value = this.turned.peek().with(knob, this.turned.peek()[knob] + steps);
    void this.remote.input(KNOBS[knob].id, steps);
  }

  press(button: string, isDown: boolean): void {
    void this.remote.input(button, Number(isDown));
  }

  setSwitches(byte: number): void {
    this.switches.value = byte;
    void this.remote.input("switches", byte);
  }
}
