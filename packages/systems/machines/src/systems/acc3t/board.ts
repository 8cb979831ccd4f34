import type { MachineOptions } from "@scrapyard/cpu";
import { acc3t } from "@scrapyard/cpu-acc3t";
import { type Board, latchBoard } from "@scrapyard/system";
import { connectLcd, lcdDigits } from "../../lcd-view.ts";

const RUN_SWITCH = {
  id: "switch2",
  label: "Switch 2",
  kind: "switch",
  max: 1,
  help: "While it is off, the clock is held",
} as const;

const CLEARED_MIDDLE = " ".repeat(8);

/** acc3t's board: the I/O registers, an LCD that shows `in0` and `out0`, and the run switch. */
export function createBoard(options?: MachineOptions): Board {
  const latches = latchBoard(acc3t, options);
  const showOnLcd = connectLcd();
  const digitsOf = (register: string): string => lcdDigits(latches.machine.getRegister(register));
  let running = true;
  return {
    machine: latches.machine,
    clockHeld: () => !running,
    controls: () => [{ ...RUN_SWITCH, value: Number(running) }, ...latches.controls()],
    input(id, value) {
      if (id === RUN_SWITCH.id) running = value !== 0;
      else latches.input(id, value);
    },
    views: () => [
      showOnLcd(digitsOf("in0") + CLEARED_MIDDLE + digitsOf("out0")),
      ...latches.views(),
    ],
    save: () => running,
    restore(saved) {
      running = saved === true;
    },
  };
}
