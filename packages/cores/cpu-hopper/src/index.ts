import { type Cpu, generatedEngine } from "@scrapyard/cpu";
import { memory } from "./addresses.ts";
import { control } from "./control.ts";
import { HopperDatapath, LATCHES, NETS } from "./datapath.ts";
import { diagram } from "./diagram.ts";
import { instructions } from "./instructions.ts";
import { REGISTERS, SLOT } from "./registers.ts";

export { hasBeenInterrupted } from "./registers.ts";

const CLOCK_PERIOD_SECONDS = 10.77e-9;

/** The Code Hopper, which skips any instruction whose condition fails. Run it with a `Machine`. */
export const hopper: Cpu = {
  id: "hopper",
  name: "Code Hopper",
  summary: "Two-address multicycle CPU with conditional instructions and a hidden stack pointer",
  credit: "Load-Store Team 1A",
  clockHertz: Math.round(1 / CLOCK_PERIOD_SECONDS),
  memory,
  registers: REGISTERS,
  slots: SLOT.INTERRUPTED + 1,
  instructions,
  notation: { comment: "#", data: ".word" },
  runFast: generatedEngine(instructions),
  interruptPending: ({ registers }) => registers[SLOT.IRQ] !== 0,
  hardware: {
    control,
    latches: LATCHES,
    nets: NETS,
    diagram,
    connect: (state) => new HopperDatapath(state),
  },
};
