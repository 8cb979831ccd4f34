import { expectOperands, type Pseudo, SourceError, type Statement } from "@scrapyard/asm";
import { fixedWords, type Translation } from "./translation.ts";
import { poolValue } from "./values.ts";
import { word } from "./words.ts";

const STACK_POINTER = 11;
const LIW_WORDS = 10;

const repeat = (count: number, each: number): number[] => new Array(count).fill(each);
const shiftLeft = (count: number, d: number): number[] => repeat(count, word("addu", { s: d, d }));

function readShift(
  translation: Translation,
  statement: Statement,
  usage: string,
): [count: number, register: number] {
  expectOperands(statement, 2, usage);
  const [count, register] = statement.operands;
  return [
    translation.assembly.number(count, { min: 1, max: 15 }, "the count"),
    translation.assembly.register(register),
  ];
}

function onStack(
  name: string,
  operand: string,
  help: string,
  words: (register: number) => number[],
): Pseudo<Translation> {
  return {
    name,
    usage: `${name} ${operand}`,
    help,
    assemble(translation, statement) {
      expectOperands(statement, 1, this.usage);
      translation.emit(statement, words(translation.assembly.register(statement.operands[0])));
    },
  };
}

export const DATA_MOVES: readonly Pseudo<Translation>[] = [
  fixedWords("nop", "Another name for wait", () => [word("wait")]),
  {
    name: "li",
    usage: "li value rdest",
    help: "Loads any value or address; above 255 from the literal pool. Keeps the flags",
    assemble(translation, statement) {
      expectOperands(statement, 2, this.usage);
      const [token, register] = statement.operands;
      const { assembly, pageZero } = translation;
      const expression = assembly.expression(token);
      const value = poolValue(assembly, token, expression);
      const d = assembly.register(register);
      const { constant } = expression;
      const isByte = constant !== undefined && constant >= 0 && constant <= 0xff;
      const words = isByte
        ? [word("movi", { i: constant, d })]
        : translation.loadSlot(pageZero.slotFor(token, value), d, d);
      translation.emit(statement, words);
    },
  },
  {
    name: "liw",
    usage: "liw value rdest",
    help: "Loads any value or address in ten words, without the literal pool. Changes the flags",
    assemble(translation, statement) {
      const { assembly } = translation;
      expectOperands(statement, 2, this.usage);
      const written = assembly.numberOrLabel(statement.operands[0]);
      const d = assembly.register(statement.operands[1]);
      assembly.emit(statement.mnemonic, LIW_WORDS, (address) => {
        const value = written(address) & 0xffff;
        return [
          word("movi", { i: value >> 8, d }),
          ...shiftLeft(8, d),
          word("ori", { i: value, d }),
        ];
      });
    },
  },
  onStack("push", "rsrc", "Lowers r11 and stores the register there", (s) => [
    word("subi", { i: 1, d: STACK_POINTER }),
    word("stor", { s, a: STACK_POINTER }),
  ]),
  onStack("pop", "rdest", "Loads the register from r11's address and raises r11", (d) => [
    word("load", { d, a: STACK_POINTER }),
    word("addi", { i: 1, d: STACK_POINTER }),
  ]),
  {
    name: "shl",
    usage: "shl count rdest",
    help: "Shifts left by 1 to 15 bits, a word for each",
    assemble(translation, statement) {
      translation.emit(statement, shiftLeft(...readShift(translation, statement, this.usage)));
    },
  },
  {
    name: "shr",
    usage: "shr count rdest",
    help: "Shifts right by 1 to 15 bits, filling with zeros; overwrites rx",
    assemble(translation, statement) {
      const { rx } = translation;
      const [count, d] = readShift(translation, statement, this.usage);
      if (d === rx) {
        throw new SourceError(
          statement.operands[1],
          `shr cannot shift r${rx}: it is the scratch register that holds the direction`,
        );
      }
      const direction = [word("movi", { i: 0, d: rx }), word("subi", { i: 1, d: rx })];
      translation.emit(statement, [...direction, ...repeat(count, word("lsh", { s: rx, d }))]);
    },
  },
];
