import {
  type Assembly,
  derive,
  expectOperands,
  type Keyword,
  type Statement,
  type Token,
} from "@scrapyard/asm";
import { registerNumber } from "./syntax.ts";

/** A pseudo-instruction that stands for other statements. */
interface Macro extends Keyword {
  readonly operands: number;
  expand(statement: Statement): Statement[];
}

function atLeast(statement: Statement, larger: 0 | 1): Statement[] {
  const { operands } = statement;
  return [
    derive(statement, "cpy", "$a0", operands[larger]),
    derive(statement, "slt", "$a0", operands[1 - larger]),
    derive(statement, "beq", "$a0", "$z0", operands[2]),
  ];
}

const MACROS: readonly Macro[] = [
  {
    name: "nop",
    usage: "nop",
    help: "Does nothing: and $z0 $z0",
    operands: 0,
    expand: (statement) => [derive(statement, "and", "$z0", "$z0")],
  },
  {
    name: "psh",
    usage: "psh s",
    help: "Pushes a register on the stack",
    operands: 1,
    expand: (statement) => [
      derive(statement, "sub", "$sp", "1"),
      derive(statement, "w", "0", "$sp", statement.operands[0]),
    ],
  },
  {
    name: "pop",
    usage: "pop d",
    help: "Pops the top of the stack into a register",
    operands: 1,
    expand: (statement) => [
      derive(statement, "r", statement.operands[0], "0", "$sp"),
      derive(statement, "add", "$sp", "1"),
    ],
  },
  {
    name: "bge",
    usage: "bge a b label",
    help: "Branches if a ≥ b, signed; each is a register or an immediate; overwrites $a0",
    operands: 3,
    expand: (statement) => atLeast(statement, 0),
  },
  {
    name: "ble",
    usage: "ble a b label",
    help: "Branches if a ≤ b; otherwise as bge",
    operands: 3,
    expand: (statement) => atLeast(statement, 1),
  },
];

const MACROS_BY_NAME = new Map(MACROS.map((macro) => [macro.name, macro]));

export const JUMP: Keyword = {
  name: "j",
  usage: "j label | j base [off]",
  help: "Jumps to a label, through $a1 if it is far; with a register it is jr",
};

export const CALL: Keyword = {
  name: "jal",
  usage: "jal label",
  help: "Puts the return address in $ra and jumps as j does",
};

/** The other names of instructions. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ["or", "orr"],
  ["bnq", "bne"],
]);

export const PSEUDOS: readonly Keyword[] = [
  JUMP,
  CALL,
  ...MACROS,
  ...Array.from(ALIASES, ([name, real]) => ({ name, usage: `${name} …`, help: `Is ${real}` })),
];

/** The statement with its instruction's own name in place of another. */
export function underRealName(statement: Statement): Statement {
  const name = ALIASES.get(statement.mnemonic.text.toLowerCase());
  return name ? derive(statement, name, ...statement.operands) : statement;
}

/** The operand of a `bge` or `ble` that its expansion overwrites before it is read, if any. */
export function overwrittenOperand(
  assembly: Assembly,
  { mnemonic, operands }: Statement,
): Token | undefined {
  const smaller = ["ble", "bge"].indexOf(mnemonic.text.toLowerCase());
  if (smaller < 0 || operands.length !== 3) return undefined;
  const isScratch = (token: Token): boolean =>
    assembly.symbols.isRegister(token.text) && assembly.register(token) === registerNumber("$a0");
  return isScratch(operands[smaller]) && !isScratch(operands[1 - smaller])
    ? operands[smaller]
    : undefined;
}

/** The statements that a macro stands for; any other statement stands for itself. */
export function expandMacro(statement: Statement): Statement[] {
  const macro = MACROS_BY_NAME.get(statement.mnemonic.text.toLowerCase());
  if (!macro) return [statement];
  expectOperands(statement, macro.operands, macro.usage);
  return macro.expand(statement);
}
