/** Bits 15:12 of an instruction. */
export const OP = {
  register: 0x0,
  immediate: 0x1,
  beq: 0x2,
  bne: 0x3,
  bgt: 0x4,
  blt: 0x5,
  jr: 0x6,
  r: 0x7,
  w: 0x8,
  scp: 0xa,
  rsh: 0xe,
  sudo: 0xf,
} as const;

/** Bits 3:0 of the two opcodes that work the ALU. */
export const FUNCTION = {
  and: 0x0,
  orr: 0x1,
  xor: 0x2,
  not: 0x3,
  tsc: 0x4,
  slt: 0x5,
  sgt: 0x6,
  sll: 0x7,
  srl: 0x8,
  sra: 0x9,
  add: 0xa,
  sub: 0xb,
  cpy: 0xf,
} as const;

/** Whether a function has one operand: register x, or in the immediate form register y. */
export function isUnary(code: number): boolean {
  return code === FUNCTION.not || code === FUNCTION.tsc;
}
