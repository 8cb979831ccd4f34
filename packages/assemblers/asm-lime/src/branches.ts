import { checkEven, type Fragment, SourceError, type Token, type Value } from "@scrapyard/asm";
import { lime } from "@scrapyard/cpu-lime";
import { lowerBits, upperBits, wordsTo } from "./functions.ts";

const [LUI] = lime.instructions.forms("lui");

export const BRANCHES: ReadonlySet<string> = new Set(["beq", "blt", "bne", "bge"]);

/**
 * A label as a branch's target. The branch holds only the distance's low bits, so the rest must
 * be 0, or what a `lui` in the word before puts in ui. `lui` is the last one above the branch.
 */
export function readBranchLabel(label: Token, target: Value, lui: Fragment | undefined): Value {
  return (address) => {
    const distance = wordsTo(checkEven(label, target(address)), address);
    const needed = upperBits(distance);
    const cure = `lui %rel(${label.text})`;
    if (lui?.address === address - 2) {
      const given = LUI.bits.decode(lui.encode(lui.address)).i;
      if (given !== needed) {
        throw new SourceError(
          label,
          `"${label.text}" needs ui = ${needed}, but the lui before this branch sets ${given}; write ${cure}`,
        );
      }
    } else if (needed !== 0) {
      throw new SourceError(
        label,
        `"${label.text}" is out of range: it is ${distance} words away, and a branch alone reaches 0 to 7; put ${cure} just before it, and lui 0 on both paths after it`,
      );
    }
    return lowerBits(distance);
  };
}
