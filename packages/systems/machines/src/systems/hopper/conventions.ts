import type { Conventions } from "@scrapyard/system";

export const conventions: Conventions = {
  calling: {
    link: "ra",
    calls: ["jal *"],
    returns: ["jr $ra", "jr $ra, *"],
    mayReturn: ["jr *"],
  },
  stack: { pointer: "sp" },
  faults: {
    overflow: { help: "The signed result does not fit 16 bits." },
    "segment-fault": {
      help: "An address that was fetched or used lies above sp, or has bit 10 or 11 set.",
      registers: ["sp"],
    },
  },
};
