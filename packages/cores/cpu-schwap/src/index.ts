import { type Cpu, linearMemory } from "@scrapyard/cpu";
import { control } from "./control.ts";
import { LATCHES, NETS, SchwapDatapath } from "./datapath.ts";
import { diagram } from "./diagram.ts";
import { runFast } from "./fast.ts";
import { instructions } from "./instructions.ts";
import { REGISTERS, SLOTS, settle, USER_ORIGIN } from "./registers.ts";

export { portAddress } from "./ports.ts";

/** Schwap, whose last four registers are a window on sixteen groups. Run it with a `Machine`. */
export const schwap: Cpu = {
  id: "schwap",
  name: "Schwap",
  summary: "Two-address multicycle CPU with sixteen switchable register groups and a kernel mode",
  credit: "Team M, Rose-Hulman CSSE 232",
  clockHertz: 30e6,
  memory: linearMemory({ words: 0x10000, origin: USER_ORIGIN }),
  registers: REGISTERS,
  slots: SLOTS,
  instructions,
  notation: { comment: "#", data: ".word" },
  runFast,
  settle,
  hardware: {
    control,
    latches: LATCHES,
    nets: NETS,
    diagram,
    connect: (state, io) => new SchwapDatapath(state, io),
  },
};
