import { hexWord } from "@scrapyard/core-bus";
import type { Assembly, Value } from "./assembly.ts";
import type { Expression } from "./expression.ts";
import type { Pseudo } from "./instructions.ts";
import { readCharacters } from "./literals.ts";
import { checkEven, WORD_RANGE } from "./ranges.ts";
import { expectOperands, type Statement } from "./statement.ts";
import { SourceError, type Token, textBetween } from "./token.ts";

const isComma = ({ text }: Token): boolean => text === ",";

/** The operands of a list. Where commas are tokens, they must stand between the operands. */
function listItems({ syntax }: Assembly, statement: Statement, usage: string): readonly Token[] {
  const { operands } = statement;
  if (operands.length === 0) expectOperands(statement, 1, usage);
  if (!"1,2".match(syntax.token)?.includes(",")) return operands;
  operands.forEach((token, index) => {
    const wantsComma = index % 2 === 1;
    if (isComma(token) !== wantsComma || (wantsComma && index === operands.length - 1)) {
      throw new SourceError(token, "values must have one comma between them");
    }
  });
  return operands.filter((token) => !isComma(token));
}

/** `d -1` is two values. After a name, or in a list with commas, that is hardly meant. */
function checkSigns({ syntax, diagnostics }: Assembly, items: readonly Token[]): void {
  const gaps = items.slice(1).map((right, index) => textBetween(items[index], right));
  const hasCommas = gaps.some((gap) => gap.includes(","));
  gaps.forEach((gap, index) => {
    const [left, right] = [items[index], items[index + 1]];
    if (!/^[-+]./.test(right.text) || gap.includes(",")) return;
    const isListOfNumbers = !hasCommas && !gap.endsWith(")") && /^[-+]?[\d']/.test(left.text);
    if (isListOfNumbers && (syntax.parseNumber(left.text) !== undefined || left.text.endsWith("'")))
      return;
    diagnostics.warn(
      right,
      `${left.text} and ${right.text} are two words; ${left.text}${right.text} would be one (a comma between them says that two are meant)`,
    );
  });
}

/** `.word value, ...` for a dialect that reads a value in its own way. */
export function wordDirective(read: (assembly: Assembly, token: Token) => Value): Pseudo {
  return {
    name: ".word",
    usage: ".word value, ...",
    help: "One data word for each value, which may use labels",
    assemble(assembly, statement) {
      const items = listItems(assembly, statement, this.usage);
      const { memory } = assembly;
      let values: readonly Value[] = [];
      // The room comes first, so that it is kept if a value is wrong.
      assembly.emit(statement.mnemonic, items.length, (address) =>
        values.map((value, index) => value(memory.advance(address, index))),
      );
      if (assembly.isOverfull) return;
      values = items.map((token) => read(assembly, token));
      checkSigns(assembly, items);
    },
  };
}

/** `.word value, ...`: one data word for each value. */
export const WORD_DIRECTIVE: Pseudo = wordDirective((assembly, token) =>
  assembly.numberOrLabel(token),
);

const ASCII_DIRECTIVE: Pseudo = {
  name: ".ascii",
  usage: '.ascii "text", ...',
  help: "One word for each character, with no zero at the end; values may stand between strings",
  assemble(assembly, statement) {
    const items = listItems(assembly, statement, this.usage);
    if (!items.some(({ text }) => text.startsWith('"'))) {
      throw new SourceError(items[0], `expected a string in double quotes; write ${this.usage}`);
    }
    const words = items.flatMap((token) =>
      token.text.startsWith('"') ? readCharacters(token) : assembly.number(token, WORD_RANGE),
    );
    assembly.emit(statement.mnemonic, words.length, () => words);
  },
};

const SPACE_DIRECTIVE: Pseudo = {
  name: ".space",
  usage: ".space count",
  help: "That many zero words",
  assemble(assembly, statement) {
    expectOperands(statement, 1, this.usage);
    const range = { min: 0, max: assembly.memory.words };
    const count = assembly.number(statement.operands[0], range, "the count");
    assembly.emit(statement.mnemonic, count, () => new Array(count).fill(0));
  },
};

/** `.org address`: goes on at a later address. */
export const ORG_DIRECTIVE: Pseudo = {
  name: ".org",
  usage: ".org address",
  help: "Goes on at this address, which must not lie behind; a gap is filled with zeros",
  assemble(assembly, statement) {
    expectOperands(statement, 1, this.usage);
    const { memory, isInData, origin } = assembly;
    const [token] = statement.operands;
    const range = {
      min: isInData ? memory.origin : origin,
      max: memory.advance(memory.origin, memory.capacity - 1),
    };
    const address = assembly.number(token, range, "the address");
    if (memory.step === 2) checkEven(token, address);
    if (memory.advance(address, 0) !== address)
      throw new SourceError(token, `there is no memory at 0x${hexWord(address)}`);
    assembly.moveTo(token, address);
  },
};

const ENTRY_DIRECTIVE: Pseudo = {
  name: ".entry",
  usage: ".entry address",
  help: "Execution starts at this label or address",
  assemble(assembly, statement) {
    expectOperands(statement, 1, this.usage);
    if (assembly.chosenEntry) {
      throw new SourceError(statement.mnemonic, "a program has one .entry at most");
    }
    const { memory } = assembly.cpu;
    const [token] = statement.operands;
    const value = assembly.numberOrLabel(token);
    const place = assembly.emit(statement.mnemonic, 0, () => []);
    assembly.chosenEntry = () => {
      const address = value(place.address);
      if (address >= 0 && memory.addressOf(memory.indexOf(address)) === address) return address;
      throw new SourceError(token, `${token.text} is not the address of a word of memory`);
    };
  },
};

const EQU_DIRECTIVE: Pseudo = {
  name: ".equ",
  usage: ".equ name value",
  help: "Defines a constant for the lines below",
  assemble(assembly, { mnemonic, operands: written }) {
    const operands = written.filter((token, index) => index !== 1 || !isComma(token));
    expectOperands({ mnemonic, operands }, 2, this.usage);
    const [name, value] = operands;
    let constant = 0;
    let late: Expression | undefined;
    // Defined even if its value is wrong, so that its uses are not called undefined.
    assembly.diagnostics.attempt(() => {
      const expression = assembly.expression(value, "a number");
      if (expression.constant === undefined && expression.addresses === 0) late = expression;
      else constant = assembly.number(value, WORD_RANGE);
    });
    if (late) assembly.lateConstants.define(name, value, late);
    else assembly.symbols.define(name, { constant });
  },
};

/** The directives that are read with the instructions, after includes and macros are expanded. */
export const DIRECTIVES: readonly Pseudo[] = [
  EQU_DIRECTIVE,
  WORD_DIRECTIVE,
  ASCII_DIRECTIVE,
  SPACE_DIRECTIVE,
  ORG_DIRECTIVE,
  ENTRY_DIRECTIVE,
];
