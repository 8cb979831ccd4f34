import { defineCpu } from "@scrapyard/cpu";

const names = ["a", "b"];

/** A CPU whose row number n, `[mnemonic, syntax]`, has n as its first word and `i` as its second. */
export function toyCpu(rows, spec = {}) {
  return defineCpu({
    id: "toy",
    registers: names,
    operands: {
      d: { kind: "register", label: "rd", names },
      s: { kind: "register", label: "rs", names },
      c: { kind: "choice", label: "sum", names: ["D", "M", "D+1", "D+M"] },
      i: { kind: "number", label: "imm", min: -32768, max: 65535, fromLabel: (target) => target },
      n: { kind: "number", label: "small", min: -8, max: 15 },
    },
    instructions: rows.map(([mnemonic, syntax], index) => ({
      mnemonic,
      syntax,
      pattern: `dscc nnnn ${index.toString(2).padStart(8, "0")} ${"i".repeat(16)}`,
      effect() {},
    })),
    ...spec,
  });
}
