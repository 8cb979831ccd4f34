/** Bits 2:0 of an instruction, by its format. */
export const OPCODE = { THREE_R: 0, TWO_RI: 1, RI: 2, LUI: 3, JAL: 4 } as const;

/** The func4 of the 2RI instructions that do more than compute. The four branches come last. */
export const FUNC = { LW: 8, SW: 9, JALR: 10, BEQ: 11 } as const;

/** The values of `ALUOp`. The manual gives the operations by name only. */
export const ALU_OP = {
  add: 0,
  sub: 1,
  and: 2,
  or: 3,
  xor: 4,
  sll: 5,
  srl: 6,
  sra: 7,
  set: 8,
  /** Adds twice the second operand: a target. */
  "2+": 9,
  /** Doubles the sum: the byte address of a word address. */
  address: 10,
  "*": 11,
} as const;

/** The name of an operation that an instruction can ask for. */
export type Operation = Exclude<keyof typeof ALU_OP, "2+" | "address" | "*">;

/** Each format's computing instructions with their operations, in the order of func4. */
export const COMPUTING = {
  threeR: {
    add: "add",
    sub: "sub",
    and: "and",
    or: "or",
    xor: "xor",
    sll: "sll",
    srl: "srl",
    sla: "sll",
    sra: "sra",
  },
  twoRi: {
    addi: "add",
    xori: "xor",
    ori: "or",
    andi: "and",
    subi: "sub",
    slli: "sll",
    srli: "srl",
    srai: "sra",
  },
  ri: {
    inc: "add",
    dec: "sub",
    slipl: "sll",
    sripl: "srl",
    slipa: "sll",
    sripa: "sra",
    set: "set",
  },
} as const satisfies Record<string, Record<string, Operation>>;

/** In the order of `BranchType`, which is func4 − 11. */
export const BRANCHES: readonly string[] = ["beq", "blt", "bne", "bge"];
