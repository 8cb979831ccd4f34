import { type Cpu, generatedEngine } from "@scrapyard/cpu";
import { control } from "./control.ts";
import { LATCHES, LimeDatapath, NETS } from "./datapath.ts";
import { diagram } from "./diagram.ts";
import { instructions } from "./instructions.ts";
import { memory, REGISTERS } from "./registers.ts";

/** Lime, whose upper-immediate register widens its 3-bit immediates. Run it with a `Machine`. */
export const lime: Cpu = {
  id: "lime",
  name: "Lime",
  summary: "Multicycle load-store CPU whose upper-immediate register widens 3-bit immediates",
  credit: "The Lime team, Rose-Hulman CSSE 232",
  memory,
  registers: REGISTERS,
  instructions,
  notation: { comment: "//", data: ".word" },
  runFast: generatedEngine(instructions),
  hardware: {
    control,
    latches: LATCHES,
    nets: NETS,
    diagram,
    connect: (state) => new LimeDatapath(state),
  },
};
