import { randomProgram, verifyLog } from "@scrapyard/checks";
import { Machine } from "@scrapyard/cpu";
import { expect, test } from "vitest";
import { loadCatalogue, ProgramGuard } from "../src/index.ts";

const MOST_SEEDS = 12;

/** The cycle engine stands in for a team's Verilog, and prints as a test bench does. */
function runOnHardware(system, program) {
  const machine = new Machine(system.cpu, { engine: "cycle" });
  machine.load(program);
  const guard = new ProgramGuard(system, machine, [program]);
  const [log, rows] = [[], []];
  while (!machine.stopped && !guard.hasLeft && log.length < 1000) {
    const { pc } = machine;
    rows.push(system.cpu.instructions.decode(machine.readMemory(pc)));
    machine.stepInstruction();
    const values = Object.entries({ ...machine.registers(), pc });
    log.push(values.map(([name, value]) => `${name}=${value.toString(16)}`).join(" "));
  }
  expect(machine.stopped).toBe("halt");
  return { log, rows };
}

test.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "random programs for %s halt, pass verify, and between them use every instruction",
  (_, system) => {
    const { cpu, assembler } = system;
    // Another spelling of an instruction has its pattern.
    const unused = new Set(cpu.instructions.rows.map(({ pattern }) => pattern));
    for (let seed = 1; seed <= MOST_SEEDS && unused.size > 0; seed++) {
      const { program, diagnostics } = assembler.assemble(randomProgram(system, { seed }).source);
      expect(diagnostics).toEqual([]);
      const { log, rows } = runOnHardware(system, program);
      expect(log.length).toBeGreaterThan(250);
      for (const { pattern } of rows) unused.delete(pattern);
      const machine = new Machine(cpu);
      machine.load(program);
      expect(verifyLog(system, machine, log)).toMatchObject({ passed: true, unknownNames: [] });
    }
    expect([...unused]).toEqual([]);
  },
);
