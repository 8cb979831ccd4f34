import { deepEqual, doesNotMatch } from "node:assert/strict";
import { writeProgram } from "@scrapyard/machines";
import { readImage, writeImage } from "@scrapyard/memory-image";
import { ALL_WORDS, type Check, EXAMPLES, type Folder } from "./check.ts";

type VerilogFormat = "memh" | "memb";

/** Has Icarus load a file and print its array. It also writes the array back, to `again`. */
function loadInIcarus(
  folder: Folder,
  format: VerilogFormat,
  bytes: Uint8Array,
  depth: number,
): number[] {
  folder.write("image", bytes);
  folder.write(
    "bench.v",
    `module bench;
       reg [15:0] memory [0:${depth - 1}];
       integer address;
       initial begin
         $read${format}("image", memory);
         for (address = 0; address < ${depth}; address = address + 1) $display("%0d", memory[address]);
         $write${format}("again", memory);
       end
     endmodule`,
  );
  folder.run("iverilog -o bench bench.v");
  const output = folder.run("vvp -n bench");
  // Icarus carries on after a bad file, and exits 0.
  doesNotMatch(output, /ERROR|WARNING/);
  return output.trim().split("\n").map(Number);
}

export const ICARUS_CHECKS: Check[] = (["memh", "memb"] as const).flatMap((format): Check[] => [
  {
    name: `Icarus Verilog loads our ${format} of every word, and we read its $write${format}`,
    run(folder) {
      const bytes = writeImage({ words: ALL_WORDS }, format);
      deepEqual(loadInIcarus(folder, format, bytes, ALL_WORDS.length), ALL_WORDS);
      deepEqual(readImage(folder.read("again")).words, ALL_WORDS);
    },
  },
  {
    name: `Icarus Verilog loads each CPU's example as ${format}`,
    run(folder) {
      for (const { system, program } of EXAMPLES) {
        const { bytes } = writeProgram(system, program, format);
        deepEqual(loadInIcarus(folder, format, bytes, program.words.length), program.words);
      }
    },
  },
]);
