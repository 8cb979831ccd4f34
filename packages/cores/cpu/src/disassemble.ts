import { hexWord } from "@scrapyard/core-bus";
import type { Cpu } from "./cpu.ts";
import type { Instruction } from "./instruction.ts";
import { fillSyntax } from "./instruction-table.ts";
import type { Loadable } from "./memory-map.ts";
import { formatOperand } from "./operand.ts";

/** What the words at one address mean. */
export interface Disassembly {
  readonly address: number;
  /** The instruction's words: one, or two. */
  readonly words: readonly number[];
  /** The row of the instruction table; undefined for an illegal word. */
  readonly instruction: Instruction | undefined;
  /** The instruction as text, or a data directive for an illegal word. */
  readonly text: string;
  /** Whether `text` assembles to these very words. Not so where ignored bits are set, say. */
  readonly exact: boolean;
}

const COMMENT_COLUMN = 28;

function dataDirective(cpu: Cpu, word: number): string {
  return `${cpu.notation.data} 0x${hexWord(word)}`.trimStart();
}

/** Disassembles the instruction at `address`, whose words come first in `following`. */
function disassembleOne(
  cpu: Cpu,
  following: readonly number[],
  address: number,
  instruction = cpu.instructions.decode(following[0]),
): Disassembly {
  if (!instruction || instruction.bits.size > following.length) {
    const text = dataDirective(cpu, following[0]);
    return { address, words: [following[0]], instruction: undefined, text, exact: true };
  }
  const { bits, operands, implied } = instruction;
  const words = following.slice(0, bits.size);
  const fields = bits.decode(words);
  const written: Record<string, number> = { ...implied };
  let writable = cpu.instructions.forms(instruction.mnemonic).includes(instruction);
  const text = fillSyntax(instruction, (letter) => {
    written[letter] = fields[letter];
    const operand = formatOperand(operands[letter], fields[letter], bits.width(letter), address);
    writable &&= operand !== undefined;
    return operand ?? `<${fields[letter]}>`;
  });
  const exact = writable && bits.encode(written).every((word, index) => word === words[index]);
  return { address, words, instruction, text, exact };
}

/**
 * Disassembles the instruction at an address of a live memory, such as a `Machine`'s. `row` chooses
 * among rows that spell the same words.
 */
export function disassembleAt(
  machine: { readonly cpu: Cpu; readMemory(address: number): number },
  address: number,
  row?: Instruction,
): Disassembly {
  const { cpu } = machine;
  const addresses = [address, cpu.memory.advance(address, 1)];
  return disassembleOne(
    cpu,
    addresses.map((each) => machine.readMemory(each)),
    address,
    row,
  );
}

/**
 * Source text that assembles to the same words at the same origin, whatever they are. Each line's
 * comment has its address and words.
 */
export function disassemble(cpu: Cpu, { origin, words }: Loadable): string {
  const all = Array.from(words);
  const lines: string[] = [];
  const addLine = (code: string, index: number, note: string): void => {
    const address = hexWord(cpu.memory.advance(origin, index));
    lines.push(`${code.padEnd(COMMENT_COLUMN)} ${cpu.notation.comment} ${address}: ${note}\n`);
  };
  for (let index = 0; index < all.length; ) {
    const found = disassembleOne(
      cpu,
      all.slice(index, index + 2),
      cpu.memory.advance(origin, index),
    );
    if (found.exact) {
      addLine(found.text, index, found.words.map(hexWord).join(" "));
    } else {
      found.words.forEach((word, part) => {
        addLine(dataDirective(cpu, word), index + part, `${hexWord(word)} runs as ${found.text}`);
      });
    }
    index += found.words.length;
  }
  return lines.join("");
}
