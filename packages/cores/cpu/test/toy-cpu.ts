import { defineCpu, Machine } from "../src/index.ts";

export const toySpec = {
  id: "toy",
  memory: { words: 256, externalWords: 16 },
  registers: ["a", "b", { name: "input", role: "input" }],
  operands: {
    d: { kind: "register", label: "rd", names: ["a", "b"] },
    i: { kind: "number", label: "imm", min: -128, max: 127 },
    w: { kind: "number", label: "word", min: 0, max: 0xffff, hex: true },
  },
  instructions: [
    {
      mnemonic: "addi",
      pattern: "0001 ---d iiii iiii",
      syntax: "{d}, {i}",
      cycles: 2,
      effect: ({ r }, { d, i }) => (r[d] += i),
    },
    {
      mnemonic: "st",
      pattern: "0010 ---d iiii iiii",
      syntax: "{d}, {i}",
      effect: ({ r, store }, { d, i }) => store(i, r[d]),
    },
    {
      mnemonic: "br",
      pattern: "0011 ---- iiii iiii",
      syntax: "{i}",
      effect: ({ pc, jump }, { i }) => jump(pc + i),
    },
    {
      mnemonic: "bz",
      pattern: "0100 ---- iiii iiii",
      syntax: "{i}",
      effect: ({ r, pc, jump }, { i }) => r[2] === 0 && jump(pc + i),
    },
    {
      mnemonic: "li",
      pattern: "0101 ---d ---- ---- wwww wwww wwww wwww",
      syntax: "{d}, {w}",
      effect: ({ r }, { d, w }) => (r[d] = w),
    },
    { mnemonic: "out", pattern: "0110 ---- ---- ----", effect: ({ io }) => io.write(0, 0, 0) },
    { mnemonic: "trap", pattern: "0111 ---- ---- ----", effect: ({ fault }) => fault("trap") },
  ],
};

export const toy = defineCpu(toySpec);

/** A machine that holds these instructions, each a mnemonic and its fields. */
export function toyMachine(program, options) {
  const machine = new Machine(toy, options);
  machine.load({
    origin: 0,
    words: program.flatMap(([mnemonic, fields]) => toy.instructions.encode(mnemonic, fields)),
  });
  return machine;
}
