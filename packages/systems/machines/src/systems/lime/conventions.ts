import type { Conventions } from "@scrapyard/system";

/** Every jump must link somewhere, so only one that links `ra` is a call. `sp` counts words. */
export const conventions: Conventions = {
  calling: {
    link: "ra",
    calls: ["jal ra, *", "jalr ra, *"],
    returns: ["jalr *, 0(ra)"],
    mayReturn: ["jalr *"],
  },
  stack: { pointer: "sp", scale: 2 },
};
