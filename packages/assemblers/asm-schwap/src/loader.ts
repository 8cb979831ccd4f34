import { hexWord } from "@scrapyard/core-bus";
import type { Loadable } from "@scrapyard/cpu";
import { schwap } from "@scrapyard/cpu-schwap";

const KERNEL_ROOM = schwap.memory.origin;

function codeOf({ origin, words }: Loadable): Map<number, number> {
  return new Map(Array.from(words, (word, index) => [origin + index, word]));
}

/**
 * The program loader: gives a program the words of a kernel, which lies at address 0, as further
 * presets. Throws a RangeError if the kernel is too long, or if a word of one would change the
 * code of the other.
 */
export function withKernel<Program extends Loadable>(program: Program, kernel: Loadable): Program {
  if (kernel.words.length > KERNEL_ROOM) {
    throw new RangeError(`a kernel has at most ${KERNEL_ROOM} words, not ${kernel.words.length}`);
  }
  const kernelCode = codeOf({ origin: 0, words: kernel.words });
  const programCode = codeOf(program);
  const data = new Map([...(kernel.presets ?? []), ...(program.presets ?? [])]);
  const protect = (code: Map<number, number>, owner: string, others: Map<number, number>): void => {
    for (const [address, word] of others) {
      // The same word is no clash, so an image that already holds the kernel can be booted.
      if ((code.get(address) ?? word) === word) continue;
      throw new RangeError(`the word at address ${address} would overwrite the ${owner}'s code`);
    }
  };
  protect(kernelCode, "kernel", programCode);
  protect(kernelCode, "kernel", data);
  protect(programCode, "program", data);
  return { ...program, presets: new Map([...kernelCode, ...data]) };
}

/**
 * The loader's `.coe` file: memory from address 0 to the last word loaded, with 0 in the gaps, and
 * a closing 0. A comment names an unusual entry.
 */
export function formatLoaderImage(program: Loadable): string {
  const memory: number[] = [];
  for (const [address, word] of [...codeOf(program), ...(program.presets ?? [])]) {
    memory[address] = word;
  }
  const { entry = schwap.memory.origin } = program;
  const lines = [
    "; Schwap memory image",
    ...(entry === schwap.memory.origin ? [] : [`; entry at 0x${hexWord(entry)}`]),
    "memory_initialization_radix=16;",
    "memory_initialization_vector=",
    ...Array.from(memory, (word = 0) => `${hexWord(word)},`),
    "0000;",
  ];
  return `${lines.join("\n")}\n`;
}
