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

    test("a mutated source gives a program or errors on real lines, never a crash", () => {
      const random = seededRandom(4);
      const pieces = examples.flatMap((example) => example.source.match(/\s+|\w+|./g));
      pieces.push(
        "99999999999999999999",
        "-",
        "(",
        ")",
        ":",
        "@",
        "\u2212",
        "__proto__",
        "constructor",
        ...assembler.keywords.map(({ name }) => name),
      );
      for (let round = 0; round < 300; round++) {
        const mutant = source.match(/\s+|\w+|./g);
        for (let edit = 0; edit < 12; edit++)
          mutant.splice(random(mutant.length), random(3), pieces[random(pieces.length)]);
        const text = mutant.join("");
        const { program, diagnostics } = assembler.assemble(text);
        expect(program === undefined).toBe(
          diagnostics.some(({ severity }) => severity === "error"),
        );
        for (const { line, sourceLine } of diagnostics)
          expect(sourceLine).toBe(text.split("\n")[line - 1]);
      }
    });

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
