import { assembleOrThrow } from "@scrapyard/asm";
import { disassemble } from "@scrapyard/cpu";
import { describe, expect, test } from "vitest";
import { loadCatalogue } from "../src/index.ts";
import { randomCode, seededRandom } from "./random-machines.ts";

describe.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "%s",
  (_id, { cpu, assembler, examples }) => {
    const { origin, capacity } = cpu.memory;
    const expectRoundTrip = (words) => {
      const again = assembleOrThrow(assembler, disassemble(cpu, { origin, words })).words;
      expect(again.length).toBe(words.length);
      expect(words.filter((word, index) => word !== again[index])).toEqual([]);
    };

    test("the disassembly of every word assembles back to it", () => {
      const twoWords = (word) => cpu.instructions.decode(word)?.bits.size === 2;
      const chunk = Math.min(4096, capacity >> 1);
      for (let first = 0; first <= 0xffff; first += chunk) {
        const words = Array.from(
          { length: Math.min(chunk, 0x10000 - first) },
          (_, index) => first + index,
        );
        expectRoundTrip(
          words.flatMap((word) => (twoWords(word) ? [word, (word * 40503) & 0xffff] : [word])),
        );
      }
    });

    test("so does that of random code, cut off anywhere", () => {
      const random = seededRandom(3);
      for (let round = 0; round < 100; round++)
        expectRoundTrip(randomCode(cpu, random, 1 + random(20)));
    });

    const source = examples[0].source;

    test.each([
      ["CRLF", source.replaceAll("\n", "\r\n")],
      ["CR", source.replaceAll("\n", "\r")],
      ["a byte-order mark and no last newline", `\ufeff${source.trimEnd()}`],
      ["tabs", source.replace(/ +/g, "\t")],
      ["no-break spaces", source.replaceAll(" ", "\u00a0")],
      ["any script in comments", source.replaceAll("\n", ` ${cpu.notation.comment} “注释” – 🎹\n`)],
    ])("a source with %s gives the same words", (_name, variant) => {
      expect(assembleOrThrow(assembler, variant).words).toEqual(
        assembleOrThrow(assembler, source).words,
      );
    });

    const layered = [
      ".equ N (1 + 2) * 'a' % 7",
      ".macro pair x, y",
      cpu.id === "cr16" ? ".here\n.word .here + x" : "here: .word here + x",
      '.ascii "a#//\\n", ~y & 0b11',
      ".endm",
      '.include "more"',
      "pair N << 1, -N",
      ".space N / 2",
      `.org ${origin} + 0x40`,
      "outer 1",
      `.entry ${origin} + 2`,
    ].join("\n");
    const more = ".macro outer z\npair \\z, \\z >> 1\n.endm\n.word N";
    const include = () => ({ file: "more", text: more });
    const cut = (text) => text.match(/\s+|\.?\w+|./g);

    test.each([
      ["an example", source, 12],
      ["directives, expressions and macros", layered, 2],
    ])(
      "mutating %s gives a program or errors on real lines, never a crash",
      (_what, start, edits) => {
        assembleOrThrow(assembler, start, { include });
        const random = seededRandom(4);
        const pieces = [
          ...cut(start),
          ...cut(source),
          ..."-():@\u2212'\"\\%~,",
          ...["99999999999999999999", "__proto__", "constructor", "\\@", "\\()", "/0"],
          ...assembler.keywords.map(({ name }) => name),
        ];
        for (let round = 0; round < 300; round++) {
          const mutant = cut(start);
          for (let edit = 0; edit < edits; edit++)
            mutant.splice(random(mutant.length), random(3), pieces[random(pieces.length)]);
          const text = mutant.join("");
          const { program, diagnostics } = assembler.assemble(text, { include });
          expect(program === undefined).toBe(
            diagnostics.some(({ severity }) => severity === "error"),
          );
          for (const { file, line, sourceLine } of diagnostics.flatMap((each) => [
            each,
            ...(each.notes ?? []),
          ]))
            expect(sourceLine).toBe((file ? more : text).split("\n")[line - 1]);
          for (const { address, words } of program?.lines ?? []) {
            const first = cpu.memory.indexOf(address) - cpu.memory.indexOf(program.origin);
            expect(words).toEqual(program.words.slice(first, first + words.length));
          }
        }
      },
    );

    test("a number at its limit assembles, and one past it is an error that states the range", () => {
      const rows = cpu.instructions.rows.filter(({ operands }) =>
        Object.values(operands).some(({ kind }) => kind === "number"),
      );
      for (const { mnemonic, syntax, operands } of rows) {
        const write = (number) =>
          `${mnemonic} ${syntax.replace(/\{(\w)\}/g, (_, letter) => (operands[letter].kind === "number" ? number : operands[letter].names[1]))}`;
        const { min, max, base } = Object.values(operands).find(({ kind }) => kind === "number");
        const offset = base?.(origin) ?? 0;
        for (const limit of [Math.max(min + offset, base ? 0 : min), max + offset])
          assembleOrThrow(assembler, write(limit));
        // A pseudo-instruction of the same name may take more than the instruction does.
        const beyond = assembler.assemble(write(max + offset + 1));
        if (beyond.program) expect(beyond.program.words.length, mnemonic).toBeGreaterThan(1);
        else expect(beyond.diagnostics[0].message, mnemonic).toContain(`${min} to ${max}`);
      }
    });
  },
);
