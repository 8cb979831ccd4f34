import { type Cpu, generatedEngine } from "@scrapyard/cpu";
import { control } from "./control.ts";
import { LATCHES, NETS, SchwapDatapath } from "./datapath.ts";
import { diagram } from "./diagram.ts";
import { instructions } from "./instructions.ts";
import { memory, REGISTERS, SLOTS, settle } from "./registers.ts";

export { portAddress } from "./ports.ts";

/** Schwap, whose last four registers are a window on sixteen groups. Run it with a `Machine`. */
export const schwap: Cpu = {
  id: "schwap",
  name: "Schwap",
  summary: "Two-address multicycle CPU with sixteen switchable register groups and a kernel mode",
  credit: "Team M, Rose-Hulman CSSE 232",
  clockHertz: 30e6,
  memory,
  registers: REGISTERS,
  slots: SLOTS,
  instructions,
  notation: { comment: "#", data: ".word" },
  runFast: generatedEngine(instructions),
  settle,
  hardware: {
    control,
    latches: LATCHES,
    nets: NETS,
    diagram,
    connect: (state, io) => new SchwapDatapath(state, io),
  },
};
