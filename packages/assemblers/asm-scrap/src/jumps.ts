import {
  emitInstruction,
  expectOperands,
  type Pseudo,
  readOperand,
  type Token,
} from "@scrapyard/asm";
import { fixedWords, type Translation } from "./translation.ts";
import { addressValue, expectLabel } from "./values.ts";
import { BRANCH_OFFSET, COMPARE_IMMEDIATE, EQ, NE, word } from "./words.ts";

/** SCRAP has no "always" condition, but one of `eq` and `ne` always holds. */
const ALWAYS = [EQ, NE];

export function jumpAlways(register: number): number[] {
  return ALWAYS.map((k) => word("jcond", { k, a: register }));
}

/** The two words that put a label's address in ry. */
export function loadTarget(translation: Translation, token: Token): number[] {
  const label = expectLabel(translation.assembly, token);
  return translation.loadSlot(
    translation.pageZero.slotFor(label, addressValue(translation.assembly, label)),
    translation.ry,
  );
}

/** The compare for "x k y". It is `cmp y x`, because the conditions ask about rdest. */
function compare(translation: Translation, x: Token, y: Token): number {
  const { assembly } = translation;
  const d = assembly.register(x);
  if (assembly.symbols.isRegister(y.text)) return word("cmp", { s: assembly.register(y), d });
  return word("cmpi", { i: assembly.number(y, COMPARE_IMMEDIATE, "a compared number"), d });
}

/** A label jump loads its target before it compares. */
function checkScratch({ assembly, rx, ry }: Translation, compared: readonly Token[]): void {
  for (const token of compared.filter(({ text }) => assembly.symbols.isRegister(text))) {
    if (![rx, ry].includes(assembly.register(token))) continue;
    assembly.diagnostics.warn(
      token,
      `the jump overwrites ${token.text} first: r${rx} and r${ry} are its scratch registers; compare another register, or use bcond or .scratch`,
    );
  }
}

function branchTo({ assembly }: Translation, token: Token, k: number): void {
  const offset = readOperand(assembly, expectLabel(assembly, token), BRANCH_OFFSET);
  assembly.emit(token, 1, (address) => [word("bcond", { k, i: offset(address) })]);
}

export function isRegister({ assembly }: Translation, token: Token): boolean {
  return assembly.symbols.isRegister(token.text);
}

export const JUMPS: readonly Pseudo<Translation>[] = [
  {
    name: "jcond",
    usage: "jcond label x y cond | jcond cond label",
    help: 'Jumps to a label if "x cond y" holds, or on the flags as they are; overwrites rx and ry',
    assemble(translation, statement) {
      const { operands } = statement;
      if (operands.length > 2) {
        expectOperands(statement, 4, "jcond label x y cond");
        const [label, x, y, condition] = operands;
        const test = [
          compare(translation, x, y),
          word("jcond", { k: translation.condition(condition), a: translation.ry }),
        ];
        translation.emit(statement, [...loadTarget(translation, label), ...test]);
        checkScratch(translation, [x, y]);
      } else if (operands.length === 2 && !isRegister(translation, operands[1])) {
        const jump = word("jcond", { k: translation.condition(operands[0]), a: translation.ry });
        translation.emit(statement, [...loadTarget(translation, operands[1]), jump]);
      } else {
        emitInstruction(translation.assembly, statement);
      }
    },
  },
  {
    name: "bcond",
    usage: "bcond label x y cond | bcond cond label",
    help: 'Branches to a label within 128 words if "x cond y" holds, or on the flags as they are',
    assemble(translation, statement) {
      const { assembly } = translation;
      const { operands } = statement;
      if (operands.length > 2) {
        expectOperands(statement, 4, "bcond label x y cond");
        const [label, x, y, condition] = operands;
        translation.emit(statement, [compare(translation, x, y)]);
        branchTo(translation, label, translation.condition(condition));
        return;
      }
      expectOperands(statement, 2, "bcond cond offset");
      const k = translation.condition(operands[0]);
      if (assembly.isLabel(operands[1])) branchTo(translation, operands[1], k);
      else
        translation.emit(statement, [
          word("bcond", { k, i: assembly.number(operands[1], BRANCH_OFFSET, "offset") }),
        ]);
    },
  },
  {
    name: "br",
    usage: "br label",
    help: "Always branches to a label within 128 words; keeps the flags",
    assemble(translation, statement) {
      expectOperands(statement, 1, this.usage);
      for (const k of ALWAYS) branchTo(translation, statement.operands[0], k);
    },
  },
  {
    name: "jmp",
    usage: "jmp label | jmp raddr",
    help: "Always jumps; keeps the flags",
    assemble(translation, statement) {
      expectOperands(statement, 1, this.usage);
      const [target] = statement.operands;
      const words = isRegister(translation, target)
        ? jumpAlways(translation.assembly.register(target))
        : [...loadTarget(translation, target), ...jumpAlways(translation.ry)];
      translation.emit(statement, words);
    },
  },
  fixedWords("halt", "Branches to itself, which halts the machine", () =>
    ALWAYS.map((k) => word("bcond", { k, i: 0 })),
  ),
];
