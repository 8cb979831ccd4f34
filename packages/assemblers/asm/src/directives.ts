import type { Assembly, Value } from "./assembly.ts";
import type { Pseudo } from "./instructions.ts";
import { SourceError, type Token } from "./source.ts";
import { expectOperands, type Statement } from "./statement.ts";

/** The operands of a list. Where commas are tokens, they must stand between the operands. */
function listItems({ operands }: Statement, commasAreTokens: boolean): readonly Token[] {
  if (!commasAreTokens) return operands;
  operands.forEach((token, index) => {
    const wantsComma = index % 2 === 1;
    if ((token.text === ",") !== wantsComma || (wantsComma && index === operands.length - 1)) {
      throw new SourceError(token, "values must have one comma between them");
    }
  });
  return operands.filter(({ text }) => text !== ",");
}

/** `.word value, ...` for a dialect that reads a value in its own way. */
export function wordDirective(read: (assembly: Assembly, token: Token) => Value): Pseudo {
  return {
    name: ".word",
    usage: ".word value, ...",
    help: "One data word for each value: a number, or a label's address",
    assemble(assembly, statement) {
      if (statement.operands.length === 0) expectOperands(statement, 1, this.usage);
      const items = listItems(statement, ",".search(assembly.syntax.token) === 0);
      // The room comes first, so that it is kept if a value is wrong.
      assembly.emit(statement.mnemonic, items.length, (address) =>
        values.map((value, index) => value(assembly.cpu.memory.advance(address, index))),
      );
      const values = items.map((token) => read(assembly, token));
    },
  };
}

/** `.word value, ...`: one data word for each number or label. */
export const WORD_DIRECTIVE: Pseudo = wordDirective((assembly, token) =>
  assembly.numberOrLabel(token),
);

/** `.org address`: goes on at a later address. For CPUs with a linear memory. */
export const ORG_DIRECTIVE: Pseudo = {
  name: ".org",
  usage: ".org address",
  help: "Goes on at this address, which must not lie behind; a gap is filled with zeros",
  assemble(assembly, statement) {
    expectOperands(statement, 1, this.usage);
    const { words, step } = assembly.cpu.memory;
    const [token] = statement.operands;
    const address = assembly.number(token, { min: 0, max: (words - 1) * step }, "the address");
    if (address % step !== 0)
      throw new SourceError(token, `${token.text} is odd; words lie at even addresses`);
    assembly.moveTo(token, address);
  },
};
