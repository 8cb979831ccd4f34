import { assembleOrThrow } from "@scrapyard/asm";
import { Machine } from "@scrapyard/cpu";
import { formatDiagnostic } from "@scrapyard/text";
import { describe, expect, test } from "vitest";
import { loadCatalogue } from "../src/index.ts";
import { seededRandom } from "./random-machines.ts";

/** For each CPU: a register, an instruction that takes it and a small number, and a jump. */
const IDIOMS = {
  scrap: ["r1", "addi VALUE REG", "jmp TARGET"],
  cr16: ["r1", "ADDI REG VALUE", "JUC TARGET"],
  hopper: ["$t0", "addi REG, VALUE", "jl TARGET"],
  schwap: ["$t0", "add REG VALUE", "j TARGET"],
  jahs: ["$t0", "addi REG, VALUE", "j TARGET"],
  acc3t: ["$sp", "lw VALUE(REG)", "j TARGET"],
  lime: ["t0", "lw t1, VALUE(REG)", "jal t2, TARGET"],
  minirisc: ["t0", "lw t1, VALUE(REG)", "jal zero, TARGET"],
};

describe.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "%s",
  (id, { cpu, assembler, examples, kernel }) => {
    const { origin, step } = cpu.memory;
    const { comment } = cpu.notation;
    const [register, withValue, withTarget] = IDIOMS[id];
    const use = (name) => (id === "cr16" ? `.${name}` : name);
    const define = (name) => (id === "cr16" ? `.${name}` : `${name}:`);
    const op = (value, reg = register) =>
      withValue.replace("REG", () => reg).replace("VALUE", () => value);
    const jump = (name) => withTarget.replace("TARGET", use(name));
    const assemble = (lines, options) =>
      assembleOrThrow(assembler, [lines].flat().join("\n"), options);
    const words = (lines, options) => assemble(lines, options).words;
    const problems = (lines, options) =>
      assembler.assemble([lines].flat().join("\n"), options).diagnostics;
    const messages = (lines, options) => problems(lines, options).map(({ message }) => message);
    const codes = (text) => Array.from(text, (character) => character.charCodeAt(0));

    test.each([
      ["0x3", 3],
      ["0b101", 5],
      ["'C'-'A'", 2],
      ["'#' - ' '", 3],
      ["N", 2],
      ["N+1", 3],
      ["N - 1", 1],
      ["N-1", 1],
      ["1 + 2 * 3", 7],
      ["(1 + 2) * 2", 6],
      ["2*(N+1)", 6],
      ["( N )", 2],
      ["-(1-N)", 1],
      ["7 / 2", 3],
      ["-7 / 2 + 4", 1],
      ["7 % 4", 3],
      ["7%(N+2)", 3],
      ["1 << 1 + 1", 4],
      ["0x10000 * 0x10000 >> 30", 4],
      ["1 | 6 & 3 ^ 6", 5],
      ["~N & 7", 5],
      ["~0xfffa", 5],
      ["9 - 2 - 3", 4],
    ])("%s is %i, as data, as an operand and as a constant", (text, value) => {
      const lines = [".equ N 2", `.equ M, ${text}`, `.word ${text}, M`, op(text), `.space ${text}`];
      expect(problems(lines)).toEqual([]);
      expect(words(lines)).toEqual([value, value, ...words(op(value)), ...Array(value).fill(0)]);
    });

    test("a constant may be a distance between labels, above or below it", () => {
      const length = `.equ LEN, (${use("end")} - ${use("text")}) / ${step}`;
      const data = [define("text"), '.ascii "abc"', define("end")];
      const lines = [length, ".equ LAST LEN - 1", ".word LEN, LAST * 2", ...data];
      expect(words(lines)).toEqual([3, 4, ...codes("abc")]);
      expect(Object.fromEntries(assemble(lines).constants)).toEqual({ LEN: 3, LAST: 2 });
      const [direct, named] = [`(${use("end")} - ${use("text")}) / ${step}`, "LEN"].map((value) =>
        words([length, op(value), ...data]),
      );
      expect(named).toEqual(direct);
      expect(messages([length, ".space LEN", ...data])).toEqual([
        expect.stringContaining("made from labels"),
      ]);
      expect(messages([`.equ AT ${use("text")}`, ...data])).toEqual([
        expect.stringContaining("is a label"),
      ]);
    });

    test("an octal escape is one character", () => {
      expect(words('.ascii "\\033[\\0\\08"')).toEqual([27, ...codes("["), 0, 0, ...codes("8")]);
    });

    test("a variable above the code gets a warning, unless the program starts elsewhere", () => {
      const lines = [
        define("n"),
        `.word ${use("n")}`,
        define("main"),
        op(1),
        `.word ${use("main")}`,
      ];
      expect(messages(lines)).toEqual([expect.stringContaining("runs as instructions")]);
      expect(messages([`.entry ${use("main")}`, ...lines])).toEqual([]);
      expect(messages([".word 0", op(1)])).toEqual([]);
    });

    test("data may calculate with labels, above or below it", () => {
      const [a, b] = [use("a"), use("b")];
      const data = `.word ${a}, ${b}+1, ${b}-${a}, (${b} - ${a}) / ${step}, ${b} >> 1, 2 + ${a}`;
      const end = origin + 6 * step;
      expect(words([define("a"), data, define("b")])).toEqual([
        origin,
        end + 1,
        6 * step,
        6,
        end >> 1,
        origin + 2,
      ]);
    });

    test("signs inside strings and characters are text", () => {
      const text = "a #b // c; d: (e, = @ 'f' + ";
      expect(words(`.ascii "${text}\\"\\n\\x41é", 0 ${comment} it's "said"`)).toEqual(
        codes(`${text}"\nAé\0`),
      );
      expect(
        words(
          String.raw`.word '#', '/', ';', ',', ':', '(', ' ', '@', '=', '"', '\'', '\\' ${comment} '`,
        ),
      ).toEqual(codes("#/;,:( @=\"'\\"));
    });

    test(".org leaves zeros, and a jump crosses them either way", () => {
      const program = assemble([
        define("a"),
        jump("b"),
        `.org ${origin} + 40`,
        define("b"),
        jump("a"),
      ]);
      const machine = new Machine(cpu);
      machine.load(program);
      const visited = Array.from({ length: 12 }, () => {
        machine.stepInstruction();
        return machine.pc;
      });
      expect(visited).toEqual(expect.arrayContaining([origin + 40, program.entry]));
      expect(program.words[40 / step - 1]).toBe(0);
    });

    test.runIf(["cr16", "schwap"].includes(id))(
      "relaxed jumps among .org lines reach their labels",
      () => {
        const random = seededRandom(5);
        for (let round = 0; round < 10; round++) {
          const targets = Array.from({ length: 30 }, () => `l${random(30)}`);
          const program = assemble(
            targets.flatMap((target, index) => [
              random(4) === 0 ? `.org ${origin + index * 16}` : "",
              define(`l${index}`),
              id === "cr16" ? `${jump(target)}$r1` : `beq $0 $0 ${target}`,
              `.space ${random(12)}`,
            ]),
          );
          targets.forEach((target, index) => {
            const machine = new Machine(cpu);
            machine.load({ ...program, entry: program.symbols.get(use(`l${index}`)) });
            const visited = Array.from({ length: 3 }, () => {
              machine.stepInstruction();
              return machine.pc;
            });
            expect(visited).toContain(program.symbols.get(use(target)));
          });
        }
      },
    );

    const twice = [
      ".macro twice reg, n",
      define("again"),
      op("n*2", "reg"),
      jump("again"),
      ".endm",
    ];

    test("a macro takes registers and expressions, and has new labels at each use", () => {
      const byHand = (name, value) => [define(name), op(value), jump(name)];
      const plain = words([define("again"), ...byHand("x", 6), ...byHand("y", 2)]);
      const uses = [define("again"), `twice ${register}, 1 + 2`, `twice ${register} 1`];
      expect(words([...twice, ...uses])).toEqual(plain);
      const escaped = twice.with(2, op("\\n*2", "\\reg"));
      expect(words([...escaped, ...uses])).toEqual(plain);
    });

    const files = {
      "lib.asm":
        ".equ K 3\n.macro pair a\n.word a, K\n.endm\n.macro two a\npair a\npair a+1\n.endm\n.word 9",
    };
    const include = (file) => ({ file, text: files[file] });
    const options = { file: "main.asm", include };

    test("the source map gives a macro's words to its use, and an include's to its own file", () => {
      const { lines } = assemble(
        ['.include "lib.asm"', `two 5 ${comment} both`, ".word 1"],
        options,
      );
      expect(lines).toHaveLength(12);
      expect(lines.filter((line) => line.words.length > 0)).toMatchObject([
        { file: "lib.asm", line: 9, address: origin, words: [9] },
        {
          file: "main.asm",
          line: 2,
          address: origin + step,
          words: [5, 3, 6, 3],
          comment: `${comment} both`,
        },
        { file: "main.asm", line: 3, address: origin + 5 * step, words: [1] },
      ]);
    });

    test("an error in a macro names the body, the include and each use", () => {
      const [error] = problems(['.include "lib.asm"', "two 65535"], options);
      expect(formatDiagnostic(error).split("\n")).toEqual([
        "lib.asm:3:7: 65535+1 (65536) is out of range: the value must be -32768 to 65535",
        "  .word a, K",
        "        ^",
        'lib.asm:7:1: note: in the macro "pair", used here',
        "  pair a+1",
        "  ^~~~",
        'main.asm:2:1: note: in the macro "two", used here',
        "  two 65535",
        "  ^~~",
      ]);
      expect(problems([".equ K 1", '.include "lib.asm"'], options)).toMatchObject([
        { file: "lib.asm", line: 1, notes: [{ file: "main.asm", line: 2 }] },
      ]);
    });

    test.each([
      [".word 1Fh", "written 0x1F"],
      [".word 4'b0101", "written 0b101"],
      [".equ N 2 * N", "above its .equ"],
      [".word 1/0", "divides by zero"],
      [".word 1 << 99", "a shift must be"],
      [".word 'ab'", "one character"],
      ['.word "ab"', "needs .ascii"],
      ['.ascii "ab', 'closing " is missing'],
      ['.ascii "\\q"', "no escape"],
      ['.ascii "🎹"', "does not fit"],
      ['.asciz "a"', 'write .ascii "text\\0"'],
      [".space K\n.equ K 1", "no constant defined above"],
      [".word K\n.equ K 1", "above its .equ"],
      [".macro m a\n.endm\nm", "write m a"],
      [".macro m\nm\n.endm\nm", "uses itself"],
      ["m 1\n.macro m a\n.endm", "defined above its uses"],
      [".macro m\n.word 1", "has no .endm"],
      [".macro m value\n.word \\valeu\n.endm", 'did you mean "value"'],
      ["; my program", `a comment starts with ${comment}`],
      [`${op(1)} ; add: one`, `a comment starts with ${comment}`],
      [`${op(1)} ${comment === "#" ? "//" : "#"} add`, `a comment starts with ${comment}`],
      [op("#5"), "written without #"],
    ])("%j is one error", (source, message) => {
      expect(messages(source)).toEqual([expect.stringContaining(message)]);
    });

    test("halt and nop either work, or the error gives lines that do", () => {
      const [nop, halt] = ["nop", "halt"].map(
        (name) => /write (.*)/.exec(messages(name)[0])?.[1] ?? name,
      );
      const machine = new Machine(cpu);
      machine.load(assemble([nop, halt]));
      expect(machine.run({ instructions: 5 })).toBe("halt");
    });

    test("two values that look like one get a warning, and plain lists get none", () => {
      const source = ".equ D 5\n.word D -1";
      if (!["lime", "acc3t"].includes(id)) {
        expect(words(source)).toEqual([5, 0xffff]);
        expect(messages(source)).toEqual([expect.stringContaining("D-1 would be one")]);
        expect(messages(".word 1 -1 2 -2")).toEqual([]);
      }
      expect(messages(".equ D 5\n.word D, -1")).toEqual([]);
    });

    test("the examples get no warning", () => {
      for (const { file, source } of examples.filter(({ file }) => file.endsWith(".asm")))
        expect(messages(source), file).toEqual([]);
      if (kernel) expect(messages(kernel.source, { origin: 0 })).toEqual([]);
    });
  },
);
