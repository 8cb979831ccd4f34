import type { Conventions } from "@scrapyard/system";

export const conventions: Conventions = {
  calling: { link: "ra", calls: ["srj *"], returns: ["jr $ra"], mayReturn: ["jr *"] },
  stack: { pointer: "sp" },
};
