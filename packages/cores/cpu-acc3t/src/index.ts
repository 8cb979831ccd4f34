import { type Cpu, generatedEngine } from "@scrapyard/cpu";
import { control } from "./control.ts";
import { Acc3tDatapath, NETS } from "./datapath.ts";
import { diagram } from "./diagram.ts";
import { instructions } from "./instructions.ts";
import { REGISTERS } from "./registers.ts";
import { memory } from "./scaler.ts";

export { REGIONS, type Region } from "./scaler.ts";

/** Team 3T's accumulator machine, with a delay slot after every jump. Run it with a `Machine`. */
export const acc3t: Cpu = {
  id: "acc3t",
  name: "acc3t",
  summary: "Single-cycle accumulator CPU with a delay slot after every jump",
  credit: "Team 3T, CSSE 232",
  clockHertz: 50.26e6,
  memory,
  registers: REGISTERS,
  instructions,
  notation: { comment: "#", data: ".word" },
  runFast: generatedEngine(instructions),
  hardware: {
    control,
    latches: {},
    nets: NETS,
    diagram,
    connect: (state) => new Acc3tDatapath(state),
  },
};
