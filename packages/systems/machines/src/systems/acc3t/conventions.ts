import type { Conventions } from "@scrapyard/system";

/** `jal` leaves the return address at `0($sp)`, in a frame that the caller has reserved. */
export const conventions: Conventions = {
  calling: { calls: ["jal *"], returns: ["ret"], delaySlot: true },
  stack: { pointer: "sp" },
};
