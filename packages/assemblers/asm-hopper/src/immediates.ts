import {
  type Assembly,
  derive,
  emitInstruction,
  expectOperands,
  type Pseudo,
  type Statement,
  type Token,
} from "@scrapyard/asm";
import { hopper } from "@scrapyard/cpu-hopper";

const { instructions } = hopper;
const SCRATCH = "$at";

/** Whether a value goes into one instruction. A label never does, so no size waits for layout. */
function isByte(assembly: Assembly, value: Token): boolean {
  const { constant } = assembly.expression(value);
  return constant !== undefined && constant >= -128 && constant <= 255;
}

function emitLoad(assembly: Assembly, statement: Statement, register: Token, value: Token): void {
  if (isByte(assembly, value)) {
    emitInstruction(assembly, derive(statement, "cpi", register, value));
    return;
  }
  const r = assembly.register(register);
  const word = assembly.numberOrLabel(value);
  assembly.emit(statement.mnemonic, 2, (address) => [
    ...instructions.encode("lui", { r, i: word(address) >> 8 }),
    ...instructions.encode("ori", { r, i: word(address) }),
  ]);
}

function emitThroughScratch(assembly: Assembly, statement: Statement, operation: string): void {
  const [register, value] = statement.operands;
  emitLoad(assembly, statement, { ...register, text: SCRATCH }, value);
  emitInstruction(assembly, derive(statement, operation, register, SCRATCH));
  if (register.text.toLowerCase() === SCRATCH) {
    assembly.diagnostics.warn(register, `the value is loaded into ${SCRATCH}, which overwrites it`);
  }
}

function withValue(
  name: string,
  help: string,
  emit: (assembly: Assembly, statement: Statement, register: Token, value: Token) => void,
): Pseudo {
  return {
    name,
    usage: `${name} $r, value`,
    help,
    assemble(assembly, statement) {
      expectOperands(statement, 2, this.usage);
      emit(assembly, statement, statement.operands[0], statement.operands[1]);
    },
  };
}

function throughScratch(operation: string): Pseudo {
  return withValue(
    `${operation}i`,
    `Loads the value into $at as cpi does; then ${operation} $r, $at`,
    (assembly, statement) => emitThroughScratch(assembly, statement, operation),
  );
}

export const IMMEDIATES: readonly Pseudo[] = [
  {
    name: "clear",
    usage: "clear $r",
    help: "cpi $r, 0",
    assemble(assembly, statement) {
      expectOperands(statement, 1, this.usage);
      emitInstruction(assembly, derive(statement, "cpi", statement.operands[0], "0"));
    },
  },
  withValue("cpi", "With a label or a number beyond a byte: lui, then ori", emitLoad),
  withValue(
    "addi",
    "With a label or a number beyond a byte: loads it into $at; then add $r, $at",
    (assembly, statement, _register, value) => {
      if (isByte(assembly, value)) emitInstruction(assembly, statement);
      else emitThroughScratch(assembly, statement, "add");
    },
  ),
  ...["and", "xor", "cmp"].map(throughScratch),
];
