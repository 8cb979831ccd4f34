import type { Example } from "@scrapyard/system";
import { examplesOf } from "../../../examples.ts";

/** Our firmware for the FSS board, which is also one of CR16's examples. */
export const FSS_FIRMWARE: Example = examplesOf("cr16", [
  {
    file: "fss.asm",
    help: "Firmware for the FSS synthesiser panel; with no panel it halts at once",
    result: { r10: 1 },
    board: "fss",
  },
])[0];
