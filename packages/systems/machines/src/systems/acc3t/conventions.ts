import type { Conventions } from "../../conventions.ts";

/** `jal` leaves the return address at `0($sp)`, in a frame that the caller has reserved. */
export const conventions: Conventions = {
  calling: { calls: ["jal *"], returns: ["ret"], delaySlot: true },
  stack: { pointer: "sp" },
};
