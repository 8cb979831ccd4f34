import { binaryWord, hexWord } from "@scrapyard/core-bus";
import { type Loadable, Machine } from "@scrapyard/cpu";
import { acc3t } from "@scrapyard/cpu-acc3t";

/** The original assembler's kind of output: a Xilinx `.coe` image of all the physical words. */
export function formatCoe(program: Loadable): string {
  const machine = new Machine(acc3t);
  machine.load(program);
  const vector = Array.from(machine.state.memory, binaryWord).join(",\n");
  const { memory } = acc3t;
  const { entry = memory.origin } = program;
  const comment = entry === memory.origin ? "" : `; entry at 0x${hexWord(memory.indexOf(entry))}\n`;
  return `${comment}memory_initialization_radix=2;\nmemory_initialization_vector=\n${vector};\n`;
}
