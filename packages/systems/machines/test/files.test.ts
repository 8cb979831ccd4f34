import { assembleOrThrow } from "@scrapyard/asm";
import { Machine } from "@scrapyard/cpu";
import { IMAGE_FORMATS, writeImage } from "@scrapyard/memory-image";
import { describe, expect, test } from "vitest";
import { disassembleProgram, loadCatalogue, openProgram, writeProgram } from "../src/index.ts";

const encode = (text) => new TextEncoder().encode(text);
const decode = (bytes) => new TextDecoder().decode(bytes);

function loaded(cpu, loadable) {
  const machine = new Machine(cpu);
  machine.load(loadable);
  return { pc: machine.pc, memory: machine.state.memory.join() };
}

const catalogue = await loadCatalogue();

describe.each(catalogue.map((system) => [system.cpu.id, system]))("%s", (id, system) => {
  const { cpu, assembler, examples } = system;
  const sources = examples.filter(({ file }) => file.endsWith(".asm")).map(({ source }) => source);
  const program = assembleOrThrow(assembler, sources[0]);

  test.each(IMAGE_FORMATS)("every example loads the same from %s, with no help", async (format) => {
    for (const source of sources) {
      const example = assembleOrThrow(assembler, source);
      const { bytes, omissions } = writeProgram(system, example, format);
      if (omissions.presets) continue;
      expect(Object.values(omissions).filter(Boolean)).toEqual([]);
      const { loadable } = await openProgram(system, { name: "image", bytes });
      expect(loaded(cpu, loadable)).toEqual(loaded(cpu, example));
    }
  });

  test.each(IMAGE_FORMATS)("a moved program loads from %s, given what it omits", async (format) => {
    const origin = cpu.memory.advance(cpu.memory.origin, 40);
    const moved = { ...program, lines: [], origin, entry: cpu.memory.advance(origin, 3) };
    const { bytes, omissions } = writeProgram({ ...system, nativeFormats: {} }, moved, format);
    const isBare = format === "memh" || format === "raw";
    expect(omissions).toMatchObject({
      origin: isBare ? origin : undefined,
      entry: isBare ? moved.entry : undefined,
    });
    const { loadable } = await openProgram(system, { name: "image", bytes }, omissions);
    expect(loaded(cpu, loadable)).toEqual(loaded(cpu, moved));
  });

  test.each(IMAGE_FORMATS)(
    "bare words converted to %s load at the usual origin",
    async (format) => {
      const bytes = writeImage({ words: program.words }, format);
      const { loadable } = await openProgram(system, { name: "image", bytes });
      expect(loaded(cpu, loadable)).toEqual(loaded(cpu, program));
    },
  );

  test("memh is the program's words and nothing else", () => {
    const lines = program.words.map((word) => `${word.toString(16).padStart(4, "0")}\n`);
    expect(decode(writeProgram(system, program, "memh").bytes)).toBe(lines.join(""));
  });

  test.each(IMAGE_FORMATS)("the disassembly of %s fills memory alike", async (format) => {
    const { bytes } = writeProgram(system, program, format);
    const { loadable } = await openProgram(system, { name: "image", bytes });
    const again = assembleOrThrow(assembler, disassembleProgram(system, loadable).source);
    expect(loaded(cpu, again)).toEqual(loaded(cpu, program));
  });

  test("so does that of an image that lies elsewhere", async () => {
    const index = cpu.memory.indexOf(cpu.memory.origin) + 64;
    const bytes = encode(`@${index.toString(16)}\n${decode(writeImage(program, "memh"))}`);
    const { loadable } = await openProgram(system, { name: "a.memh", bytes });
    expect(loadable.origin).toBe(cpu.memory.addressOf(index));
    const { source, origin } = disassembleProgram(system, loadable);
    const again = assembleOrThrow(assembler, source, { origin });
    expect(loaded(cpu, again)).toEqual(loaded(cpu, loadable));
  });

  test("a disassembly keeps an entry in mid-program", () => {
    const entry = cpu.memory.advance(program.origin, 3);
    const { source } = disassembleProgram(system, { ...program, entry });
    expect(assembleOrThrow(assembler, source)).toMatchObject({ entry, words: program.words });
  });

  test(".entry takes a label, once", () => {
    const [use, label] = id === "cr16" ? [".main", ".main\n"] : ["main", "main: "];
    const body = `.word 7\n${label}.word 8\n`;
    const { entry } = assembleOrThrow(assembler, `.entry ${use}\n${body}`);
    expect(entry).toBe(cpu.memory.advance(cpu.memory.origin, 1));
    for (const wrong of [".entry nowhere", ".entry -2", `.entry ${use}\n.entry ${use}`]) {
      expect(assembler.assemble(`${wrong}\n${body}`).program, wrong).toBeUndefined();
    }
  });

  test("source and disassembly are recognised without an extension", async () => {
    for (const text of [...sources, disassembleProgram(system, program).source]) {
      const { kind } = await openProgram(system, { name: "<stdin>", bytes: encode(text) });
      expect(kind).toBe("assembly");
    }
  });

  test("an image with a signature is no source, though a word spells a mnemonic", async () => {
    const bytes = writeImage({ words: [0xadd, 1] }, "logisim");
    expect((await openProgram(system, { name: "a.txt", bytes })).loadable.words).toEqual([
      0xadd, 1,
    ]);
  });

  test.each(IMAGE_FORMATS)("a long program of any words loads the same from %s", async (format) => {
    const { origin, capacity } = cpu.memory;
    const words = Array.from(
      { length: Math.min(capacity, 5000) },
      (_, index) => (index * 40503 + 0xf00d) & 0xffff,
    );
    const full = assembleOrThrow(assembler, disassembleProgram(system, { origin, words }).source);
    const { bytes } = writeProgram(system, full, format);
    const { loadable } = await openProgram(system, { name: "image", bytes });
    expect(loaded(cpu, loadable)).toEqual(loaded(cpu, full));
  });

  test("a source for another CPU is met with that CPU's id", async () => {
    for (const other of catalogue.filter((each) => each !== system)) {
      const opened = await openProgram(other, { name: "a.asm", bytes: encode(sources[0]) });
      expect(opened.likelyIsas, other.cpu.id).toEqual([id]);
    }
  });

  test.each([".word (1+2", ".word (1 + 2", ".word 1+2)"])("%j names its lone bracket", (source) => {
    expect(assembler.assemble(source).diagnostics).toMatchObject([
      { severity: "error", message: expect.stringMatching(/^this "[()]" has no "[()]"$/) },
    ]);
  });

  test("a mistake in a directive points to no other CPU", async () => {
    const opened = await openProgram(system, { name: "a.asm", bytes: encode(".word (1") });
    expect(opened.likelyIsas ?? []).toEqual([]);
  });

  test.each([".equ N", ".equ N = 5", ".equ N=5", ".equ N 1 2", ".equ N (1+2", "N equ 5", "N = 5"])(
    "the uses of a malformed %j add no errors",
    (line) => {
      const { diagnostics } = assembler.assemble(
        `${line}\n.equ M N+1\n.word 8/N\n.space M\n.word 1/0`,
      );
      expect(diagnostics.map((each) => each.line)).toEqual([1, 5]);
    },
  );

  test("the team's coe keeps the entry, and comes back the same from a disassembly", async () => {
    const entry = cpu.memory.advance(program.origin, 3);
    const { bytes, omissions } = writeProgram(system, { ...program, entry }, "coe");
    expect(omissions.entry).toBeUndefined();
    const { loadable } = await openProgram(system, { name: "a.coe", bytes });
    expect(loadable.entry).toBe(entry);
    const again = assembleOrThrow(assembler, disassembleProgram(system, loadable).source);
    expect(decode(writeProgram(system, again, "coe").bytes)).toBe(decode(bytes));
  });

  test("an image that is empty or larger than memory is refused", async () => {
    const open = (text) => openProgram(system, { name: "a.memh", bytes: encode(text) });
    await expect(open("// nothing\n")).rejects.toThrow("holds no words");
    await expect(open(`@${cpu.memory.words.toString(16)} 1234`)).rejects.toThrow("does not fit");
  });
});
