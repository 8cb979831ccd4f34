import { assembleOrThrow } from "@scrapyard/asm";
import { Machine } from "@scrapyard/cpu";
import { describe, expect, test } from "vitest";
import { loadCatalogue } from "../src/index.ts";

const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
const relPrime = (n, m = 2) => (gcd(n, m) === 1 ? m : relPrime(n, m + 1));

describe.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "%s",
  (_id, system) => {
    const { cpu, assembler, compiler, kernel, examples } = system;

    test.each(examples)(
      "$file halts with its result, bare and on the board",
      ({ file, source, result, needsKernel }) => {
        const isCompiled = compiler && file.endsWith(compiler.extension);
        const program = assembleOrThrow(
          assembler,
          isCompiled ? compiler.compile(source).assembly : source,
        );
        for (const machine of [new Machine(cpu), system.createBoard({ engine: "cycle" }).machine]) {
          machine.load(program);
          if (needsKernel) kernel.boot(machine, program);
          expect(machine.run({ instructions: 1e6 })).toBe("halt");
          expect(machine.registers()).toMatchObject(result);
        }
      },
    );

    test.each([1, 2, 30, 2310, 30030, 32767])("relPrime(%i)", (n) => {
      const machine = new Machine(cpu);
      machine.load(
        assembleOrThrow(assembler, examples.find(({ file }) => file === "relprime.asm").source),
      );
      machine.setRegister(system.relPrime.input, n);
      expect(machine.run({ instructions: 1e7 })).toBe("halt");
      expect(machine.getRegister(system.relPrime.output)).toBe(relPrime(n));
    });
  },
);
