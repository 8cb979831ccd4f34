import { type Cpu, generatedEngine } from "@scrapyard/cpu";
import { control } from "./control.ts";
import { LATCHES, NETS, ScrapDatapath } from "./datapath.ts";
import { diagram } from "./diagram.ts";
import { instructions } from "./instructions.ts";
import { withMidiReceiver } from "./midi-receiver.ts";
import { memory, REGISTERS } from "./registers.ts";

export { NOTE_SLOTS } from "./registers.ts";

/** SCRAP, the CPU that Piano Pong was written for. Run it with a `Machine`. */
export const scrap: Cpu = {
  id: "scrap",
  name: "SCRAP",
  summary: "Two-operand multicycle CPU with a MIDI receiver in its control unit",
  credit: "Team 3'b101, University of Utah ECE 3710",
  clockHertz: 100e6,
  memory,
  registers: REGISTERS,
  instructions,
  notation: { comment: "//", data: ".word" },
  runFast: withMidiReceiver(generatedEngine(instructions)),
  hardware: {
    control,
    latches: LATCHES,
    nets: NETS,
    diagram,
    connect: (state) => new ScrapDatapath(state),
  },
};
