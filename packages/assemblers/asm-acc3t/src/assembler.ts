import {
  type Assembler,
  type Assembly,
  COMMON_SYNTAX,
  defineAssembler,
  emitInstruction,
  type OperandReader,
  readOperand,
  type Statement,
} from "@scrapyard/asm";
import { acc3t } from "@scrapyard/cpu-acc3t";
import { Globals } from "./globals.ts";

/** The operand for which a variable may stand. */
const ADDRESS = acc3t.instructions.forms("lw")[0].operands.a;

/** Turns `n(sp)` into the table's `n($sp)`. Anywhere else, `sp` is a name like any other. */
function withDollarSp({ mnemonic, operands }: Statement): Statement {
  return {
    mnemonic,
    operands: operands.map((token, index) =>
      operands[index - 1]?.text === "(" && token.text.toLowerCase() === "sp"
        ? { ...token, text: "$sp" }
        : token,
    ),
  };
}

function translate(assembly: Assembly): void {
  const globals = new Globals(assembly);
  assembly.forEachStatement((statement) => {
    const isStore = statement.mnemonic.text.toLowerCase() === "sw";
    const read: OperandReader = (_, token, operand) =>
      operand === ADDRESS
        ? globals.address(token, operand, isStore)
        : readOperand(assembly, token, operand);
    emitInstruction(assembly, withDollarSp(statement), { readOperand: read });
  });
  globals.finish();
}

/** The acc3t assembler. It gives undeclared names a global variable, and fills no delay slot. */
export const acc3tAssembler: Assembler = defineAssembler({
  cpu: acc3t,
  // A comma is a token, as it may stand only between the values of `.word`.
  syntax: { ...COMMON_SYNTAX, token: /[^\s,:()]+:?|[,:()]/g },
  keywords: [],
  advice: { halt: "done: j done", nop: "addi 0" },
  translate,
});
