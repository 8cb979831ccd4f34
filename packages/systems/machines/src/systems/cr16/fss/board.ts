import { Machine, type MachineOptions } from "@scrapyard/cpu";
import { cr16 } from "@scrapyard/cpu-cr16";
import type { I2cTransfer } from "@scrapyard/i2c";
import { type Board, type BoardControl, type DeviceView, resetCpu } from "@scrapyard/system";
import { ADDRESS, DECODED_BITS, MEMORY_WORDS, readCounter } from "../external-space.ts";
import {
  type DebugDisplay,
  DISPLAY_AT_POWER_ON,
  displayControls,
  displayViews,
  workDisplay,
} from "./debug-display.ts";
import { FssPanel, type PanelState } from "./panel.ts";
import { TrafficLog, type TrafficLogState } from "./traffic-log.ts";

interface Saved {
  readonly panel: PanelState;
  readonly log: TrafficLogState;
  readonly display: DebugDisplay;
  readonly resetAt: number;
}

const RESET: BoardControl = {
  id: "reset",
  label: "Board reset",
  kind: "button",
  value: 0,
  max: 1,
  help: "Starts the firmware over. Memory is kept, and so are the saved programs",
};

/**
 * The Fully-Synchronized Synthesizer's prototype: CR16, and on its I2C bus a panel of three endless
 * knobs, five buttons and 62 lights. It is only hardware, and does nothing until firmware is loaded.
 * Its listeners are called in mid-instruction, so they must leave the machine alone.
 */
export class FssBoard implements Board {
  readonly machine: Machine;
  /** Hears the 62 lights, rings first, whenever one changes. Copy them to keep them. */
  onLights: ((outputs: Uint8Array, time: number) => void) | undefined = undefined;
  /** Hears the levels of the I2C lines whenever one changes. */
  onLines: ((scl: number, sda: number, time: number) => void) | undefined = undefined;
  /** Hears of each I2C transfer as it ends. */
  onTransfer: ((transfer: I2cTransfer, time: number) => void) | undefined = undefined;
  private readonly panel: FssPanel;
  private readonly log: TrafficLog;
  private display = DISPLAY_AT_POWER_ON;
  private resetAt = 0;
  /** The clock of the edge that is being made. The machine's time lags while the fast engine runs. */
  private edgeAt = 0;

  constructor(options: MachineOptions = {}) {
    const now = (): number => this.edgeAt;
    this.log = new TrafficLog(now, (transfer) => this.onTransfer?.(transfer, now()));
    this.panel = new FssPanel(now, (outputs) => this.onLights?.(outputs, now()), this.log.decoder);
    this.panel.bus.onChange = (scl, sda) => this.onLines?.(scl, sda, now());
    this.machine = new Machine(cr16, {
      ...options,
      memoryWords: MEMORY_WORDS,
      io: {
        // So the listeners above must not look at registers or memory.
        isolated: true,
        read: (address, cycle) => this.read(address & DECODED_BITS, cycle),
        write: (address, value, cycle) => this.write(address & DECODED_BITS, value & 1, cycle),
      },
    });
  }

  clockHeld(): boolean {
    return false;
  }

  controls(): BoardControl[] {
    return [...this.panel.controls(), ...displayControls(this.display), RESET];
  }

  input(id: string, value: number): void {
    if (id === RESET.id) {
      if (value) this.reset();
    } else if (!this.panel.input(id, value, this.machine.time)) {
      const display = workDisplay(this.display, id, value);
      if (!display) throw new RangeError(`the FSS board has no control "${id}"`);
      this.display = display;
    }
  }

  /** How many of a knob's steps are still queued. */
  stepsWaiting(id: string): number {
    return this.panel.stepsWaiting(id, this.machine.time);
  }

  /** Clears the CPU, the counter and the display's address, and releases both I2C lines. */
  reset(): void {
    resetCpu(this.machine);
    this.resetAt = this.machine.time;
    this.edgeAt = this.machine.time;
    this.display = { ...this.display, address: 0 };
    this.panel.bus.driveScl(1);
    this.panel.bus.driveSda(1);
  }

  views(): DeviceView[] {
    return [...this.panel.views(), ...displayViews(this.display, this.machine), this.log.view()];
  }

  save(): unknown {
    const { panel, log, display, resetAt } = this;
    return { panel: panel.save(), log: log.save(), display, resetAt } satisfies Saved;
  }

  restore(saved: unknown): void {
    const { panel, log, display, resetAt } = saved as Saved;
    this.panel.restore(panel);
    this.log.restore(log);
    this.display = display;
    this.resetAt = resetAt;
  }

  private read(address: number, cycle: number): number {
    if (address === ADDRESS.SCL) return this.panel.bus.scl;
    if (address === ADDRESS.SDA) return this.panel.bus.sda;
    return readCounter(address, cycle + this.machine.state.idleCycles - this.resetAt);
  }

  private write(address: number, level: number, cycle: number): void {
    this.edgeAt = cycle + this.machine.state.idleCycles;
    if (address === ADDRESS.SCL) this.panel.bus.driveScl(level);
    else if (address === ADDRESS.SDA) this.panel.bus.driveSda(level);
  }
}
