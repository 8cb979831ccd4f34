import type { Conventions } from "@scrapyard/system";

export const conventions: Conventions = {
  calling: { link: "ra", calls: ["jal ra, *"], returns: ["jal zero, 0(ra)"] },
  stack: { pointer: "sp" },
};
