import { type Cpu, generatedEngine } from "@scrapyard/cpu";
import { control } from "./control.ts";
import { Cr16Datapath, NETS } from "./datapath.ts";
import { diagram } from "./diagram.ts";
import { instructions } from "./instructions.ts";
import { LATCHES, memory, REGISTERS, settle } from "./registers.ts";

/** CompactRISC16, with its hardware stack and second address space. Run it with a `Machine`. */
export const cr16: Cpu = {
  id: "cr16",
  name: "CR16",
  summary: "Two-operand multicycle CPU with a stack, a queued write-back and an external space",
  credit: "Group 2, University of Utah ECE 3710, fall 2021",
  clockHertz: 50e6,
  memory,
  registers: REGISTERS,
  instructions,
  notation: { comment: "#", data: "" },
  runFast: generatedEngine(instructions),
  settle,
  hardware: {
    control,
    latches: LATCHES,
    nets: NETS,
    diagram,
    connect: (state, external) => new Cr16Datapath(state, external),
  },
};
