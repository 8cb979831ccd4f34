import { instructions } from "./instructions.ts";
import { ALU_OP, OPERAND } from "./signals.ts";

/** Beside this wire the control unit sees the opcode (bits 7:4) and its extension (bits 3:0). */
export const TAKEN_INPUT = 1 << 8;

/** A type alias, not an interface, so that it counts as a record of inputs. */
type Decoded = {
  /** The mnemonic; `ALU`, `B` and `J` stand for their families. */
  instruction: string;
  operation: number;
  operand: number;
  compare: boolean;
  taken: boolean;
};

const OPERATIONS: Readonly<Record<string, number>> = {
  ...ALU_OP,
  CMP: ALU_OP.SUB,
  ALSH: ALU_OP.LSH,
};
const SIGN_EXTENDING = ["ADDI", "ADDCI", "MULI", "SUBI", "CMPI"];

function immediateKind(mnemonic: string): number {
  if (!mnemonic.endsWith("I")) return OPERAND.rsrc;
  return SIGN_EXTENDING.includes(mnemonic) ? OPERAND.signedImm : OPERAND.unsignedImm;
}

export function decode(wires: number): Decoded {
  const word = ((wires & 0xf0) << 8) | ((wires & 0x0f) << 4);
  const mnemonic = instructions.decode(word)?.mnemonic ?? "";
  const registerForm = mnemonic.replace(/I$/, "");
  const isAlu = registerForm in OPERATIONS;
  return {
    instruction: isAlu ? "ALU" : mnemonic.replace(/^([BJ])..$/, "$1"),
    operation: isAlu ? OPERATIONS[registerForm] : ALU_OP.none,
    operand: immediateKind(mnemonic),
    compare: registerForm === "CMP",
    taken: (wires & TAKEN_INPUT) !== 0,
  };
}
