import { type SignalDeclaration, selectorValues } from "@scrapyard/fsm-control";

/** What the ALU's port `I_A` takes. */
export const OPERAND = { rsrc: 0, signedImm: 1, unsignedImm: 2 } as const;

/** The ALU's operations, by the mnemonics of their register forms. */
export const ALU_OP = {
  none: 0,
  ADD: 1,
  ADDC: 2,
  MUL: 3,
  SUB: 4,
  NOT: 5,
  AND: 6,
  OR: 7,
  XOR: 8,
  LSH: 9,
  RSH: 10,
  ARSH: 11,
} as const;

/** What enters the write queue. */
export const QUEUE = {
  nothing: 0,
  alu: 1,
  rsrc: 2,
  lowByte: 3,
  highByte: 4,
  pc: 5,
  flags: 6,
  data: 7,
  extData: 8,
} as const;

/** What the flags take. */
export const FLAGS_FROM = { nothing: 0, alu: 1, rsrc: 2 } as const;

/** What the jump target's latch takes. */
export const TARGET = { nothing: 0, rsrc: 1, data: 2, displacedPc: 3 } as const;

/** What main memory's address bus shows. `I_B` is rdest, or rsp while the stack moves. */
export const ADDRESS = { pc: 0, rsrc: 1, I_B: 2, alu: 3, zero: 4 } as const;

/** What main memory stores. */
export const STORE = { nothing: 0, rsrc: 1, pc: 2 } as const;

function selector(help: string, choices: Readonly<Record<string, number>>): SignalDeclaration {
  const bits = Math.ceil(Math.log2(Object.keys(choices).length));
  return { help, bits, values: selectorValues(choices) };
}

/** The reports name only the counter's two selects. The other names are ours. */
export const SIGNALS = {
  pcEnable: { help: "pc changes: it counts up, unless I_ADDRESS_SELECT is raised" },
  I_ADDRESS_SELECT: { help: "pc loads the target" },
  I_ADDRESS_SELECT_DISPLACE: { help: "With I_ADDRESS_SELECT: pc adds the displacement instead" },
  targetFrom: selector("What the target latch takes", TARGET),
  irLoad: { help: "The instruction register takes main memory's output" },
  operand: selector("What the ALU's port I_A takes", OPERAND),
  stackStep: { help: "The ALU works on rsp and 1, and rsp takes the result at once" },
  aluOp: selector("The ALU's operation", ALU_OP),
  flagsFrom: selector("What the flags take", FLAGS_FROM),
  queueFrom: selector("What is queued for rdest", QUEUE),
  queueLand: { help: "A queued write reaches the register file" },
  addressFrom: selector("What main memory's address bus shows", ADDRESS),
  storeFrom: selector("What main memory stores", STORE),
  extRead: { help: "External memory reads at rsrc" },
  extWrite: { help: "External memory stores rsrc at rdest" },
} satisfies Record<string, SignalDeclaration>;
