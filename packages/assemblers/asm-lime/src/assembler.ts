import {
  type Assembler,
  type Assembly,
  COMMON_SYNTAX,
  defineAssembler,
  emitInstruction,
  type Fragment,
  fieldForNumber,
  findPseudo,
  type OperandReader,
  ORG_DIRECTIVE,
  readOperand,
  wordDirective,
} from "@scrapyard/asm";
import { lime } from "@scrapyard/cpu-lime";
import { BRANCHES, readBranchLabel } from "./branches.ts";
import { FUNCTIONS, readFunction } from "./functions.ts";

const DIRECTIVES = [
  wordDirective(
    (assembly, token) => readFunction(assembly, token) ?? assembly.numberOrLabel(token),
  ),
  ORG_DIRECTIVE,
];

const readImmediate: OperandReader = (assembly, token, operand) => {
  const value = readFunction(assembly, token);
  if (!value) return readOperand(assembly, token, operand);
  return (address) => fieldForNumber(token, value(address), operand, address);
};

function translate(assembly: Assembly): void {
  let lastLui: Fragment | undefined;
  const readTarget: OperandReader = (_, token, operand) =>
    assembly.symbols.isName(token.text)
      ? readBranchLabel(assembly, token, lastLui)
      : readImmediate(assembly, token, operand);

  assembly.forEachStatement((statement) => {
    const directive = findPseudo(assembly, statement, DIRECTIVES);
    if (directive) return directive.assemble(assembly, statement);
    const mnemonic = statement.mnemonic.text.toLowerCase();
    const fragment = emitInstruction(assembly, statement, {
      keywords: DIRECTIVES,
      readOperand: BRANCHES.has(mnemonic) ? readTarget : readImmediate,
    });
    if (mnemonic === "lui") lastLui = fragment;
  });
}

/** The Lime assembler. Every instruction is one word: it checks `lui`s, and never adds one. */
export const limeAssembler: Assembler = defineAssembler({
  cpu: lime,
  syntax: {
    ...COMMON_SYNTAX,
    comment: /\/\//,
    // `%hi(…)` is one token, and commas are tokens, so that they are required.
    token: /%\w+\s*\([^()]*\)|[^\s,:()]+:?|[,:()]/g,
  },
  keywords: [...DIRECTIVES, ...FUNCTIONS],
  translate,
});
