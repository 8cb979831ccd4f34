import { createHash } from "node:crypto";
import { assembleOrThrow } from "@scrapyard/asm";
import { buildSource, DebugSession } from "@scrapyard/debugger";
import { ProgramGuard } from "../../src/index.ts";
import { randomCode } from "../random-machines.ts";

export function sessionOf(system, program, registers = {}) {
  const board = system.createBoard();
  board.machine.load(program);
  for (const [name, value] of Object.entries(registers)) board.machine.setRegister(name, value);
  return new DebugSession(board);
}

/** A source under a session that has all that the workbench gives one. */
export function debug(system, text, { name = "test.asm", kernel = false, fast = true } = {}) {
  const { program, map, compiled, diagnostics } = buildSource(system, { name, text });
  if (!program) throw new Error(JSON.stringify(diagnostics));
  const board = system.createBoard();
  board.machine.load(program);
  if (kernel) system.kernel.boot(board.machine, program);
  const guard = new ProgramGuard(system, board.machine, [
    kernel ? system.kernel.addTo(program) : program,
  ]);
  const session = new DebugSession(board, { conventions: system.conventions, guard, fast });
  const lineOf = (mark) => text.split("\n").findIndex((line) => line.includes(mark)) + 1;
  return {
    session,
    map,
    debugInfo: compiled?.debugInfo,
    lineOf,
    line: () => map.lineAt(board.machine.pc),
    /** The lines that have called, innermost first. */
    callers: () => session.view().calls.map(({ site }) => map.lineAt(site)),
    breakAt(...marks) {
      session.breakpoints = new Set(marks.flatMap((mark) => map.breakpointsFor(lineOf(mark))));
    },
  };
}

/** Runs flat out until something stops it, or else past a position. */
export function flatOut(session, position = 20_000_000) {
  for (;;) {
    const stop = session.sprint();
    if (stop.reason !== "limit" || session.position >= position) return stop;
  }
}

export function relPrimeProgram(system) {
  const { source } = system.examples.find(({ file }) => file === "relprime.asm");
  return assembleOrThrow(system.assembler, source);
}

/** relPrime(n), with any switch that holds the clock turned on. */
export function relPrimeSession(system, n = 0) {
  const session = sessionOf(system, relPrimeProgram(system), { [system.relPrime.input]: n });
  for (const { id, kind } of session.view().controls) {
    if (kind === "switch" && session.obstacle === "held") session.act({ control: id, value: 1 });
  }
  return session;
}

export function randomSession(system, random) {
  const { origin } = system.cpu.memory;
  return sessionOf(system, { origin, entry: origin, words: randomCode(system.cpu, random, 200) });
}

/** An input, a register edit or a memory edit. */
export function randomAction(session, random) {
  const { cpu, pc } = session.board.machine;
  const controls = session.board.controls();
  const kind = random(4);
  if (kind > 1 && controls.length > 0) {
    const { id, max, kind } = controls[random(controls.length)];
    return { control: id, value: kind === "button" ? 1 : random(max + 1) };
  }
  const location = kind
    ? { space: "register", name: cpu.registers[random(cpu.registers.length)].name }
    : { space: "memory", address: cpu.memory.advance(pc, random(8)) };
  return { location, value: random(0x10000) };
}

/** All that a session shows, in a form that is quick to compare. */
export function seen(session) {
  const { memory, external, ...view } = session.view();
  const digest = createHash("md5").update(memory).update(external).digest("hex");
  return JSON.stringify({ ...view, digest });
}
