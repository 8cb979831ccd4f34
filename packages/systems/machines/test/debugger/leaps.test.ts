import { activeWires } from "@scrapyard/cpu";
import { complete, Runner } from "@scrapyard/debugger";
import { describe, expect, test } from "vitest";
import { defineSystem, loadCatalogue, loadSystem } from "../../src/index.ts";
import { debug, flatOut, seen } from "./sessions.ts";

const scrap = await loadSystem("scrap");
/** Leaps from the start, so that the runs can be short. */
const EARLY = { afterClocks: 0 };
const FAR = 150_000;

/** All but what a fast run leaves to the replay, of which it must show nothing wrong. */
function expectAlike(fast, slow, { cpu } = scrap) {
  const { doubtfulLatches: doubted } = fast;
  const used = [...activeWires(cpu.hardware.diagram, slow.clock)].map(({ net }) => net);
  const only = (values, isKnown) => Object.entries(values).filter(([name]) => isKnown(name));
  const [quick, exact] = [fast, slow].map((view) => {
    const { mix, hasEveryClock, doubtfulLatches, ...rest } = view;
    const latches = only(view.clock.latches, (name) => !doubted.includes(name));
    const nets = only(view.clock.nets, (name) => doubted.length === 0 || used.includes(name));
    return { ...rest, clock: { ...view.clock, latches, nets } };
  });
  const isPartial = quick.depth === undefined;
  const known = isPartial && { depth: undefined, calls: exact.calls.slice(0, quick.calls.length) };
  expect(quick).toEqual({ ...exact, ...known });
}

function shown(session) {
  return JSON.parse(seen(session));
}

describe.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "%s",
  (_, system) => {
    test("a run on the fast engine shows what the cycle engine would, there, back and after a replay", () => {
      const { source } = system.examples.find(({ file }) => file === "relprime.asm");
      const [fast, slow] = [true, false].map((isFast) => {
        const { session } = debug(system, source, { fast: isFast && EARLY });
        const location = { space: "register", name: system.relPrime.input };
        session.act({ location, value: system.cpu.id === "acc3t" ? 30_030 : 5040 });
        return session;
      });
      const stop = flatOut(fast);
      expect(flatOut(slow)).toEqual(stop);
      const { position } = slow;
      expect([fast.position, fast.view().hasEveryClock]).toEqual([position, false]);
      for (const at of [position, position - 1, position - 50_001, position - 2]) {
        for (const session of [fast, slow]) session.seek(at);
        expectAlike(shown(fast), shown(slow), system);
      }
      while (!fast.replayEveryClock(100_000));
      for (const session of [fast, slow]) session.backInstruction();
      expect(seen(fast)).toBe(seen(slow));
    });
  },
);

const COUNTING = `
        li 0x3000 r11
        li 8000 r2
        call work       // OUTER
        nop             // AFTER
        .word 0x0040
work:   push r12
loop:   call bump
        bcond skip r1 100 ne
        nop             // RARE
skip:   bcond loop r1 r2 ne
        pop r12
        ret
bump:   addi 1 r1
        ret`;

test("Step over, Run back and a fault are met at the same clock by both engines", () => {
  const stops = [true, false].map((fast) => {
    const { session, map, breakAt, lineOf, line } = debug(scrap, COUNTING, { fast: fast && EARLY });
    const met = [];
    const meet = (stop, reason) => {
      expect(stop.reason).toBe(reason);
      met.push(shown(session));
    };
    complete(session.stepLine(map));
    complete(session.stepLine(map));
    meet(complete(session.stepOver(map)), "arrived");
    expect([line(), session.view().hasEveryClock]).toEqual([lineOf("AFTER"), !fast]);
    breakAt("RARE");
    meet(complete(session.runBack()), "breakpoint");
    meet(flatOut(session), "fault");
    return met;
  });
  for (const [index, stop] of stops[0].entries()) expectAlike(stop, stops[1][index]);
});

test("an edit in mid-instruction is replayed at its clock, between two leaps", () => {
  const states = [true, false].map((fast) => {
    const { session } = debug(scrap, "loop: addi 1 r1\nadd r1 r2\nbr loop", {
      fast: fast && EARLY,
    });
    const goTo = (cycle) => {
      while (!session.approachCycle(cycle, 4096));
    };
    goTo(FAR + 1);
    session.act({ location: { space: "register", name: "r1" }, value: 77 });
    goTo(10);
    goTo(2 * FAR);
    return shown(session);
  });
  expectAlike(states[0], states[1]);
});

const ENDLESS = `
        li 0x3000 r11
        call work       // OUTER
        halt
work:   call bump       // INNER
skip:   br work
bump:   addi 1 r1
        ret`;

test("a run passes over a thicket of calls, steps by those it then sees, and has them all after a replay", () => {
  const { session, map, breakAt, callers, line, lineOf } = debug(scrap, ENDLESS, { fast: EARLY });
  flatOut(session, 1);
  const { position } = session;
  // No call cuts this leap short.
  session.sprint();
  expect(session.position - position).toBeGreaterThanOrEqual(1 << 20);
  breakAt("bump:");
  expect(flatOut(session).reason).toBe("breakpoint");
  expect([callers(), session.view().depth]).toEqual([[lineOf("INNER")], undefined]);
  breakAt();
  for (const [step, mark] of [
    ["stepOut", "skip:"],
    ["stepOver", "INNER"],
    ["stepOver", "skip:"],
  ]) {
    session.recentClocks(64);
    expect([complete(session[step](map)).reason, line()]).toEqual(["arrived", lineOf(mark)]);
  }
  while (!session.replayEveryClock(100_000));
  expect([callers(), session.view().depth]).toEqual([[lineOf("OUTER")], 1]);
});

test("Cb's variables are those of the right call, where the run has passed over calls", async () => {
  const source = `int main() { return fib(20); }
    int fib(int n) {
      if (n < 2) { return n; }
      int a = fib(n - 1);
      int b = fib(n - 2);
      return a + b; // SUM
    }`;
  const options = { name: "fib.cb", fast: EARLY };
  const { session, debugInfo, breakAt } = debug(await loadSystem("schwap"), source, options);
  flatOut(session, 1);
  breakAt("SUM");
  const fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2));
  for (let stops = 0; stops < 6; stops++) {
    flatOut(session);
    expect(session.view().depth).toBeUndefined();
    const [n, a, b] = session.variables(debugInfo, 8192).map(({ value }) => value);
    expect([a, b]).toEqual([fib(n - 1), fib(n - 2)]);
  }
});

test("a latch whose last load was leapt is in doubt until the replay", async () => {
  const source = `
        addi t1, zero, 1
first:  addi t0, t0, 1
        bgt t0, zero, first
        lw t2, 0(zero)
spin:   add a0, a0, t1
        beq zero, zero, spin`;
  const { session } = debug(await loadSystem("minirisc"), source, { fast: EARLY });
  flatOut(session, 1);
  const { doubtfulLatches, clock, memory } = session.view();
  expect(clock.latches.MDR).not.toBe(memory[0]);
  expect(doubtfulLatches).toContain("MDR");
  expect(doubtfulLatches).not.toContain("IR");
  while (!session.replayEveryClock(100_000));
  expect(session.view().doubtfulLatches).toEqual([]);
  expect(session.view().clock.latches.MDR).toBe(memory[0]);
});

test("a runner that slows down to be looked at still stops at each breakpoint", () => {
  const { session, breakAt } = debug(scrap, ENDLESS, { fast: EARLY });
  const runner = new Runner(session);
  flatOut(session, FAR);
  runner.start();
  expect(session.view().hasEveryClock).toBe(false);
  const { r1 } = session.view().registers;
  breakAt("skip:");
  session.sprint();
  runner.slowDown();
  expect(runner.stop).toEqual({ reason: "breakpoint" });
  expect(session.view().registers.r1 - r1).toBeLessThanOrEqual(2);
});

test("a CPU with no control unit steps, calls, watches and goes back by instructions", () => {
  const { hardware, ...cpu } = scrap.cpu;
  const system = defineSystem({ cpu, assembler: scrap.assembler, conventions: scrap.conventions });
  const { session, map, line, lineOf, callers } = debug(system, COUNTING, { fast: EARLY });
  session.watchpoints = [{ location: { space: "register", name: "r1" }, value: 2 }];
  expect(flatOut(session).reason).toBe("watchpoint");
  expect(callers()).toEqual([lineOf("loop:"), lineOf("OUTER")]);
  session.backInstruction();
  expect([line(), session.view().registers.r1]).toEqual([lineOf("bump:"), 1]);
  session.watchpoints = [];
  expect(flatOut(session).reason).toBe("fault");
  while (!session.replayEveryClock(100_000));
  expect(session.view()).toMatchObject({ position: session.view().instructions + 1, depth: 0 });
  expect(map.lineAt(session.report().trail.at(-1).address)).toBe(lineOf("AFTER"));
  expect(session.recentClocks(5)).toEqual([]);
});
