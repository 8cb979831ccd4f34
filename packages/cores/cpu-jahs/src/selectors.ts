// What each value of a selector chooses. The report names the choices; the numbers are ours.

export const ADDR_SRC = { PC: 0, ALUOut: 1 } as const;
export const PC_SRC = { increment: 0, jumpAddress: 1, B: 2 } as const;
export const PC_INC = { offset: 0, one: 1 } as const;
export const SRC_A = { A: 0, B: 1, signedImm: 2 } as const;
export const SRC_B = { B: 0, A: 1, signedImm: 2, unsignedImm: 3, zero: 4 } as const;
export const ALU_OP = { add: 0, subtract: 1, or: 2, and: 3, lessThan: 4 } as const;
export const OUT_SRC = { ALU: 0, zeroFlag: 1, leftShifter: 2, rightShifter: 3 } as const;
export const REG_WRITE = { rs: 0, acc: 1, cr: 2, ra: 3 } as const;
export const WRITE_DATA = {
  ALUOut: 0,
  A: 1,
  B: 2,
  upperImm: 3,
  input: 4,
  ready: 5,
  PC: 6,
  MDR: 7,
} as const;
