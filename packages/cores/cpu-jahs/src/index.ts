import { type Cpu, linearMemory } from "@scrapyard/cpu";
import { control } from "./control.ts";
import { JahsDatapath, LATCHES, NETS } from "./datapath.ts";
import { diagram } from "./diagram.ts";
import { runFast } from "./fast.ts";
import { instructions } from "./instructions.ts";
import { MEMORY_WORDS, REGISTERS } from "./registers.ts";

/** JAHS, an accumulator CPU with sixteen registers. Run it with a `Machine`. */
export const jahs: Cpu = {
  id: "jahs",
  name: "JAHS",
  summary: "Multicycle CPU whose accumulator and comparison result are ordinary registers",
  credit: "Team 1B, CSSE 232",
  clockHertz: 17.782e6,
  memory: linearMemory({ words: MEMORY_WORDS }),
  registers: REGISTERS,
  instructions,
  notation: { comment: "#", data: ".word" },
  runFast,
  hardware: {
    control,
    latches: LATCHES,
    nets: NETS,
    diagram,
    connect: (state) => new JahsDatapath(state),
  },
};
