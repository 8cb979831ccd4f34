import { SourceMap } from "@scrapyard/debugger";
import { describe, expect, test } from "vitest";
import { loadCatalogue } from "../../src/index.ts";
import { seededRandom } from "../random-machines.ts";
import {
  randomAction,
  randomSession,
  relPrimeProgram,
  relPrimeSession,
  seen,
  sessionOf,
} from "./sessions.ts";

const FOR_EVER = Number.POSITIVE_INFINITY;

describe.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "%s",
  (_, system) => {
    const { cpu } = system;
    const output = { space: "register", name: system.relPrime.output };

    test("clocks, instructions and a run all end as the fast engine does", () => {
      const [byClock, byInstruction, byRun, fast] = [1, 2, 3, 4].map(() =>
        relPrimeSession(system, 30),
      );
      while (!byClock.obstacle) byClock.stepClock();
      while (!byInstruction.obstacle) byInstruction.stepInstruction();
      expect(byRun.run(FOR_EVER)).toEqual({ reason: "halt" });
      expect([seen(byClock), seen(byInstruction)]).toEqual([seen(byRun), seen(byRun)]);

      const { machine } = fast.board;
      machine.run();
      const { cycles, instructions } = machine.state;
      expect(byRun.view()).toMatchObject({ cycles, instructions, registers: machine.registers() });
      expect(byRun.view().registers[output.name]).toBe(7);
    });

    test("each state going back, and forward again, is the one first seen", () => {
      for (let seed = 0; seed < 12; seed++) {
        const random = seededRandom(seed);
        const session = seed % 3 ? randomSession(system, random) : relPrimeSession(system);
        const states = [];
        for (let turn = 0; turn < 60; turn++) {
          if (random(4) === 0 || session.obstacle) session.act(randomAction(session, random));
          states[session.position] = seen(session);
          session.stepClock();
        }
        states[session.position] = seen(session);
        for (const position of [...states.keys()].reverse().slice(1)) {
          session.backClock();
          expect(seen(session)).toBe(states[position]);
        }
        for (const state of states.slice(1)) {
          session.stepClock();
          expect(seen(session)).toBe(state);
        }
      }
    });

    test("going back by instruction retraces going forward by instruction", () => {
      const session = relPrimeSession(system);
      const states = Array.from({ length: 30 }, () => {
        const state = seen(session);
        session.stepInstruction();
        return state;
      });
      for (const state of states.reverse()) {
        session.backInstruction();
        expect(seen(session)).toBe(state);
      }
      expect(session.view().canGoBack).toBe(false);
    });

    test("a fault takes back its cycles, and going back brings the CPU to life again", () => {
      const illegal = Array.from({ length: 0x10000 }, (_, word) => word).find(
        (word) => !cpu.instructions.decode(word),
      );
      const { origin } = cpu.memory;
      const session = sessionOf(system, { origin, entry: origin, words: [illegal ?? 0] });
      const before = seen(session);
      session.stepInstruction();
      expect(session.view().stopped === "fault" && session.view().cycles === 0).toBe(
        illegal !== undefined,
      );
      session.backInstruction();
      expect(seen(session)).toBe(before);
    });

    test("an edit after going back replaces what was recorded further on", () => {
      const session = relPrimeSession(system);
      const location = { space: "memory", address: cpu.memory.advance(cpu.memory.origin, 300) };
      const word = () => session.board.machine.readMemory(location.address);
      session.run(40_000);
      session.act({ location, value: 1 });
      session.seek(10);
      expect([word(), session.actionsAhead]).toEqual([0, 1]);
      session.act({ location, value: 2 });
      session.run(50_000);
      session.backClock();
      expect([word(), session.actionsAhead]).toEqual([2, 0]);
    });

    test("a run stops before a breakpoint's line, and leaves it when run again", () => {
      const session = relPrimeSession(system);
      const map = SourceMap.ofAssembly(cpu.memory, relPrimeProgram(system), undefined);
      session.run(500);
      session.stepInstruction();
      const { pc } = session.view();
      const line = map.lineAt(pc);
      session.breakpoints = new Set(map.breakpointsFor(line));
      const positions = [1, 2].map(() => {
        expect(session.run(FOR_EVER)).toEqual({ reason: "breakpoint" });
        expect(session.view().pc).toBe(map.wordsOf(line).address);
        return session.position;
      });
      expect(positions[1]).toBeGreaterThan(positions[0]);
    });

    test("a watchpoint stops at the very clock that writes the value", () => {
      const session = relPrimeSession(system, 30);
      session.watchpoints = [{ location: output, value: 7 }];
      const stop = session.run(FOR_EVER);
      expect(stop).toMatchObject({ reason: "watchpoint", location: output, to: 7 });
      session.backClock();
      expect(session.view().registers[output.name]).toBe(stop.from);
      expect(stop.from).not.toBe(7);
    });

    test("the instruction mix adds up to the counts", () => {
      const session = relPrimeSession(system, 30);
      session.run(FOR_EVER);
      const { mix, instructions, cycles } = session.view();
      const total = (key) => mix.reduce((sum, entry) => sum + entry[key], 0);
      expect([total("count"), total("cycles")]).toEqual([instructions, cycles]);
      for (const { mnemonic, count, cycles } of mix) {
        const declared = cpu.instructions.forms(mnemonic).map((row) => row.cycles);
        if (declared.length === 1 && typeof declared[0] === "number") {
          expect([mnemonic, cycles]).toEqual([mnemonic, count * declared[0]]);
        }
      }
    });

    test("recent clocks are those that were stepped through", () => {
      const session = relPrimeSession(system);
      const clocks = Array.from({ length: 12 }, (_, index) => {
        const { pc } = session.view();
        session.stepClock();
        return { ...session.view().clock, cycle: index + 1, pc };
      });
      const before = seen(session);
      expect(session.recentClocks(5)).toEqual(clocks.slice(-5));
      expect(session.recentClocks(99)).toEqual(clocks);
      expect(seen(session)).toBe(before);
    });
  },
);
