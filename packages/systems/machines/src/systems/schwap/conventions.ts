import type { Conventions } from "@scrapyard/system";

const GROUPS = 16;
/** Group 10 holds constants, and group 11 the devices' port numbers and inputs. */
const SPECIAL_GROUPS: Readonly<Record<number, readonly (string | number)[]>> = {
  10: [1, 0xffff, 42, 1337],
  11: ["h0@11", "in0", "h2@11", "in1"],
};

/** The assembler's `jal` works out the return address in `$ra`, and jumps. `sudo` calls the kernel. */
export const conventions: Conventions = {
  calling: {
    link: "ra",
    calls: ["sudo *"],
    linkedJumps: ["jr *", "cpy $pc *"],
    returns: ["jr $ra", "cpy $pc $ra"],
    mayReturn: ["jr $t*", "jr $s*", "jr $h*", "r $pc *"],
    resumes: ["scp"],
  },
  stack: { pointer: "sp" },
  windows: ["h0", "h1", "h2", "h3"].map((name, index) => ({
    name,
    selector: "group",
    shows: Array.from(
      { length: GROUPS },
      (_, group) => SPECIAL_GROUPS[group]?.[index] ?? `${name}@${group}`,
    ),
  })),
};
