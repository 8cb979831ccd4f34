import { type Cpu, generatedEngine } from "@scrapyard/cpu";
import { control } from "./control.ts";
import { LATCHES, MiniRiscDatapath, NETS } from "./datapath.ts";
import { diagram } from "./diagram.ts";
import { instructions } from "./instructions.ts";
import { memory, REGISTERS } from "./registers.ts";

/** MiniRISC, which gets by with eight instructions. Run it with a `Machine`. */
export const minirisc: Cpu = {
  id: "minirisc",
  name: "MiniRISC",
  summary: "Multicycle load-store CPU with only eight instructions",
  credit: "Team 1 of section 3, Rose-Hulman CSSE 232",
  memory,
  registers: REGISTERS,
  instructions,
  notation: { comment: "#", data: ".word" },
  runFast: generatedEngine(instructions),
  hardware: {
    control,
    latches: LATCHES,
    nets: NETS,
    diagram,
    connect: (state) => new MiniRiscDatapath(state),
  },
};
