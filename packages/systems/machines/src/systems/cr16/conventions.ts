import type { Conventions } from "@scrapyard/system";

export const conventions: Conventions = {
  calling: { calls: ["CALL *", "CALLD *"], returns: ["RET"], mayReturn: ["J* r*"] },
  stack: { pointer: "rsp", pointsAtFree: true },
};
