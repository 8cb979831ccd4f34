import {
  expectOperands,
  INCLUDE_KEYWORD,
  ORG_DIRECTIVE,
  type Pseudo,
  SourceError,
  WORD_RANGE,
  wordDirective,
} from "@scrapyard/asm";
import type { Translation } from "./translation.ts";
import { readConstant, readWord, resolve } from "./values.ts";

const WORD = wordDirective((assembly, token) => {
  const sum = readWord(assembly, token);
  return () => resolve(assembly, sum);
});

export const DIRECTIVES: readonly Pseudo<Translation>[] = [
  {
    name: ".equ",
    usage: ".equ name value",
    help: "Defines a constant for the lines below",
    assemble({ assembly }, statement) {
      expectOperands(statement, 2, this.usage);
      const [name, value] = statement.operands;
      assembly.symbols.define(name, { constant: readConstant(assembly, value, WORD_RANGE) });
    },
  },
  {
    ...WORD,
    help: "One data word for each value; a value may start with a label",
    assemble: ({ assembly }, statement) => WORD.assemble(assembly, statement),
  },
  {
    name: ".space",
    usage: ".space count",
    help: "That many zero words",
    assemble({ assembly }, statement) {
      expectOperands(statement, 1, this.usage);
      const count = readConstant(
        assembly,
        statement.operands[0],
        { min: 0, max: assembly.cpu.memory.words },
        "the count",
      );
      assembly.emit(statement.mnemonic, count, () => new Array(count).fill(0));
    },
  },
  {
    ...ORG_DIRECTIVE,
    assemble({ assembly, pageZero }, statement) {
      expectOperands(statement, 1, this.usage);
      const [token] = statement.operands;
      assembly.moveTo(
        token,
        readConstant(
          assembly,
          token,
          { min: 0, max: assembly.cpu.memory.words - 1 },
          "the address",
        ),
      );
      pageZero.forgetAnchor();
    },
  },
  {
    name: ".scratch",
    usage: ".scratch rx ry",
    help: "Sets the scratch registers of jumps and calls for the lines below; r13 and r14 at first",
    assemble(translation, statement) {
      expectOperands(statement, 2, this.usage);
      [translation.rx, translation.ry] = statement.operands.map((token) =>
        translation.assembly.register(token),
      );
    },
  },
  {
    ...INCLUDE_KEYWORD,
    // A well-formed one has been expanded before any statement is read.
    assemble(_translation, { mnemonic }) {
      throw new SourceError(mnemonic, `write ${this.usage} on a line of its own`);
    },
  },
];
