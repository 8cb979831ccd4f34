import { derive, emitInstruction, expectOperands, type Pseudo } from "@scrapyard/asm";

function branch(name: string, relation: string, cc: string): Pseudo {
  return {
    name,
    usage: `${name} $r, src, target`,
    help: `Jumps if r ${relation} src: cmp, then jl with cc ${cc}`,
    assemble(assembly, statement) {
      expectOperands(statement, 3, this.usage);
      const [register, source, target] = statement.operands;
      emitInstruction(assembly, derive(statement, "cmp", register, source));
      emitInstruction(assembly, derive(statement, "jl", target, cc));
    },
  };
}

export const BRANCHES: readonly Pseudo[] = [
  branch("beq", "=", "010"),
  branch("bne", "≠", "101"),
  branch("blt", "<", "100"),
  branch("bgt", ">", "001"),
  branch("ble", "≤", "110"),
  branch("bge", "≥", "011"),
];
