import {
  type Assembly,
  emitInstruction,
  expectOperands,
  fieldForName,
  type Pseudo,
  SourceError,
  type Statement,
  type Token,
} from "@scrapyard/asm";
import { minirisc } from "@scrapyard/cpu-minirisc";

const { instructions } = minirisc;
const [REGISTER] = instructions.registerOperands;
const [RETURN] = instructions.encode("jal");
const [BRANCH_TO_ITSELF] = instructions.encode("beq");
const RETURN_USAGE = "jal zero, 0(ra)";
const RETURN_OPERANDS = ["zero", "0", "(", "ra", ")"];

export const SHORT_ADDI: Pseudo = {
  name: "addi",
  usage: "addi rd, imm",
  help: "Short for addi rd, rd, imm",
  assemble(assembly, { mnemonic, operands }) {
    const isShort = operands.length === 2 && !assembly.symbols.isRegister(operands[1].text);
    emitInstruction(assembly, {
      mnemonic,
      operands: isShort ? [operands[0], ...operands] : operands,
    });
  },
};

/** Registers by their first names and numbers in decimal. */
function usualSpelling(assembly: Assembly, token: Token): string {
  const register = fieldForName(REGISTER, token.text, assembly.syntax);
  if (register !== undefined) return REGISTER.names[register];
  return /^[()]$/.test(token.text) ? token.text : `${assembly.expression(token).constant}`;
}

/** The table has the return as fixed text, but `jal x0, 0x0(x1)` spells it too. */
function assembleReturn(assembly: Assembly, statement: Statement): void {
  const { mnemonic, operands } = statement;
  expectOperands(statement, RETURN_OPERANDS.length, RETURN_USAGE);
  const wrong = operands.find(
    (token, index) => usualSpelling(assembly, token) !== RETURN_OPERANDS[index],
  );
  if (wrong) {
    // Text copies of the team's report have the letter.
    const hint = wrong.text === "O" ? ", with a zero and not the letter O" : "";
    throw new SourceError(wrong, `the only jump through a register is ${RETURN_USAGE}${hint}`);
  }
  const [, ...address] = operands;
  const unbroken = address.map(({ text }) => text).join("");
  if (!mnemonic.source.code.startsWith(unbroken, address[0].column - 1)) {
    throw new SourceError(address[0], `${unbroken} must be written without spaces`);
  }
  assembly.emit(mnemonic, 1, () => [RETURN]);
}

export const JAL: Pseudo = {
  name: "jal",
  usage: "jal zero, 0",
  help: "Halts. Its own word is the return, so it becomes beq zero, zero, 0",
  assemble(assembly, statement) {
    if (statement.operands.some(({ text }) => text === "(")) {
      assembleReturn(assembly, statement);
      return;
    }
    const jump = emitInstruction(assembly, statement);
    const { encode } = jump;
    jump.encode = (address) =>
      encode(address).map((word) => (word === RETURN ? BRANCH_TO_ITSELF : word));
  },
};
