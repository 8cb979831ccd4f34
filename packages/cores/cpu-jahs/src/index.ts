import { type Cpu, generatedEngine } from "@scrapyard/cpu";
import { control } from "./control.ts";
import { JahsDatapath, LATCHES, NETS } from "./datapath.ts";
import { diagram } from "./diagram.ts";
import { instructions } from "./instructions.ts";
import { memory, REGISTERS } from "./registers.ts";

/** JAHS, an accumulator CPU with sixteen registers. Run it with a `Machine`. */
export const jahs: Cpu = {
  id: "jahs",
  name: "JAHS",
  summary: "Multicycle CPU whose accumulator and comparison result are ordinary registers",
  credit: "Team 1B, CSSE 232",
  clockHertz: 17.782e6,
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
    connect: (state) => new JahsDatapath(state),
  },
};
