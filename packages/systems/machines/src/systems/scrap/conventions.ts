import type { Conventions } from "@scrapyard/system";

/** `r14` is left out, as every label jump goes through it, and `r12` is the link. */
const SPARE_REGISTERS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 13, 15];

/** The hardware has no call. The assembler's `call` puts the return address in `r12`, and jumps. */
export const conventions: Conventions = {
  calling: {
    link: "r12",
    linkedJumps: ["jcond *", "bcond *"],
    returns: ["jcond * r12"],
    mayReturn: SPARE_REGISTERS.map((number) => `jcond * r${number}`),
  },
  stack: { pointer: "r11" },
};
