import {
  checkRange,
  derive,
  SourceError,
  type Statement,
  sliceToken,
  type Token,
} from "@scrapyard/asm";
import { schwap } from "@scrapyard/cpu-schwap";
import { isRegister } from "./syntax.ts";

const GROUP_RANGE = { min: 0, max: 15 };

/** An operand `$hK@G`, taken apart. */
interface GroupOperand {
  readonly index: number;
  readonly register: Token;
  readonly group: Token;
}

const hasGroup = ({ text }: Token): boolean => text.startsWith("$") && text.includes("@");

function readGroupOperand(token: Token, index: number): GroupOperand {
  const match = /^(\$h[0-3])@(\d+)$/i.exec(token.text);
  if (!match) {
    throw new SourceError(
      token,
      `"${token.text}" is no register: only $h0 to $h3 take @, with a decimal group, as in $h0@8`,
    );
  }
  const [, register, digits] = match;
  const group = sliceToken(token, register.length + 1);
  checkRange(group, Number(digits), GROUP_RANGE, "a group");
  return { index, register: sliceToken(token, 0, register.length), group };
}

/** Turns the `$hK@G` operands of an instruction into the instructions that choose their groups. */
export function expandGroups(statement: Statement): Statement[] {
  const { mnemonic, operands } = statement;
  if (!operands.some(hasGroup)) return [statement];
  const [first, second] = operands.flatMap((token, index) =>
    hasGroup(token) ? [readGroupOperand(token, index)] : [],
  );

  const chooseFirst = derive(statement, "rsh", first.group);
  const plain = operands.with(first.index, first.register);
  if (!second) return [chooseFirst, { mnemonic, operands: plain }];

  if (isFunctionWithImmediate(statement)) {
    throw new SourceError(
      operands[second.index],
      "only one register may have @ beside an immediate, as the second one is written too",
    );
  }
  return [
    derive(statement, "rsh", second.group),
    derive(statement, "cpy", "$a0", second.register),
    chooseFirst,
    { mnemonic, operands: plain.with(second.index, { ...second.register, text: "$a0" }) },
  ];
}

function isFunctionWithImmediate({ mnemonic, operands }: Statement): boolean {
  const takesImmediate = schwap.instructions.forms(mnemonic.text).some(({ bits }) => bits.size > 1);
  return takesImmediate && operands.length === 3 && !isRegister(operands[2]);
}
