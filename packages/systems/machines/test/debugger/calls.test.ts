import { complete, Runner, stackIndex } from "@scrapyard/debugger";
import { describe, expect, test } from "vitest";
import { CALLS_KEPT } from "../../../debugger/src/call-stack.ts";
import { loadCatalogue, loadSystem } from "../../src/index.ts";
import { RECURSIONS } from "./recursions.ts";
import { debug, flatOut, seen } from "./sessions.ts";

const [scrap, schwap, hopper, cr16] = await Promise.all(
  ["scrap", "schwap", "hopper", "cr16"].map((id) => loadSystem(id)),
);

describe.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "%s",
  (id, system) => {
    const { source, result, bug } = RECURSIONS[id];

    test("the call stack grows with recursion, and Step out unwinds it a call at a time", () => {
      const { session, breakAt, callers, lineOf, line } = debug(system, source);
      const [outer, inner] = [lineOf("OUTER"), lineOf("INNER")];
      breakAt("ENTRY");
      const stacks = [1, 2, 3, 4].map(() => flatOut(session) && callers());
      expect(stacks).toEqual([0, 1, 2, 3].map((n) => [...Array(n).fill(inner), outer]));

      const { memory, registers, calls } = session.view();
      const wordAt = (depth) => {
        const { stack } = system.conventions;
        const index = stackIndex(system.cpu.memory, stack, registers[stack.pointer], depth);
        return memory[index];
      };
      const saved = system.conventions.calling.link
        ? [1, calls[1].returnTo]
        : [calls[0].returnTo, 1];
      if (id !== "acc3t") expect([wordAt(0), wordAt(1)]).toEqual(saved);
      else expect(wordAt(0)).toBe(saved[0]);

      const steps = [1, 2, 3, 4].map(() => [
        complete(session.stepOut()).reason,
        line(),
        session.view().registers[result],
      ]);
      const first = lineOf("FIRST");
      expect(steps).toEqual([
        ["arrived", first, 0],
        ["arrived", first, 1],
        ["arrived", first, 3],
        ["arrived", lineOf("AFTER"), 6],
      ]);
      expect(session.view()).toMatchObject({ depth: 0, strays: 0 });
    });

    test("Step over a recursive call comes back to the same depth, unless a breakpoint is inside", () => {
      const { session, map, breakAt, lineOf, line } = debug(system, source);
      breakAt("INNER");
      flatOut(session);
      const { position } = session;
      expect(complete(session.stepOver(map)).reason).toBe("breakpoint");
      expect(session.view().depth).toBe(2);
      breakAt();
      session.seek(position);
      complete(session.stepOver(map));
      expect([line(), session.view().depth]).toEqual([lineOf("FIRST"), 1]);
      expect(session.view().registers[result]).toBe(3);
    });

    test("Step line takes a whole pseudo-instruction, and Back line retraces it", () => {
      const { session, map, line, lineOf } = debug(system, source);
      const visits = [];
      while (!session.obstacle) {
        visits.push([line(), seen(session)]);
        complete(session.stepLine(map));
      }
      const lines = visits.map(([each]) => each);
      const slot = id === "acc3t" ? 1 : 0;
      expect(lines[lines.indexOf(lineOf("OUTER")) + 1 + slot]).toBe(lineOf("ENTRY"));
      expect(lines.filter((each) => each === lineOf("INNER"))).toHaveLength(3);
      for (const [, state] of visits.reverse()) {
        complete(session.backLine(map));
        expect(seen(session)).toBe(state);
      }
    });

    test("Run back stops where Run did, at breakpoints and watchpoints, and then at the start", () => {
      const { session, breakAt } = debug(system, source);
      breakAt("ENTRY");
      session.watchpoints = [{ location: { space: "register", name: result } }];
      const stops = [[{ reason: "arrived" }, 0]];
      while (!session.obstacle) stops.push([flatOut(session), session.position]);
      expect(stops.length).toBeGreaterThan(7);
      for (const stop of stops.slice(0, -1).reverse()) {
        expect([complete(session.runBack()), session.position]).toEqual(stop);
      }
    });

    test("a return that goes astray ends a step, and is traced to the line at fault", () => {
      const { session, map, lineOf, breakAt } = debug(system, source.replace(...bug));
      breakAt("OUTER");
      flatOut(session);
      breakAt();
      const { reason } = complete(session.stepOver(map));
      expect(reason).toBe(session.hasLeft ? "left-program" : "stray-return");
      const before = seen(session);
      const { site, expected, target } = session.view().firstStray;
      const { strayCause, trail } = session.report();
      expect([site, expected, strayCause.writer.address].map((at) => map.lineAt(at))).toEqual(
        ["RETURN", "FIRST", "BLAME"].map(lineOf),
      );
      expect(strayCause.value >> 1).toBe(target >> 1);
      expect(trail.slice(-2).map(({ address }) => address)).toContain(site);
      expect(seen(session)).toBe(before);
    });

    test("every example returns from all that it calls", () => {
      for (const { file, source, needsKernel, board } of system.examples) {
        if (board) continue;
        const { session } = debug(system, source, { name: file, kernel: needsKernel });
        expect([file, flatOut(session).reason]).toEqual([file, "halt"]);
        expect(session.view(), file).toMatchObject({ depth: 0, strays: 0 });
      }
    });

    test("a breakpoint on the first instruction stops a run once", () => {
      const { session } = debug(system, source);
      const runner = new Runner(session, () => 0);
      session.breakpoints = new Set([session.view().pc]);
      const stops = [1, 2].map(() => {
        runner.start();
        runner.turn();
        return [runner.stop.reason, session.position > 0];
      });
      expect(stops).toEqual([
        ["breakpoint", false],
        ["halt", true],
      ]);
    });
  },
);

test("a kernel call is a call, and a step by line runs through it and through the boot", () => {
  const text = "cpy $h0@12 6\nsudo 13 # CALL\nsudo 0 # END";
  const { session, map, line, callers } = debug(schwap, text, { kernel: true });
  const lines = [1, 2, 3].map(() => complete(session.stepLine(map)) && line());
  expect(lines).toEqual([1, 2, 3]);
  session.backInstruction();
  expect(callers()).toEqual([2]);
  complete(session.stepOut());
  expect([line(), session.view().strays]).toEqual([3, 0]);
});

test.each([
  ["a far jal", schwap, `jal f\nsudo 0\n${"nop\n".repeat(200)}f: jr $ra # IN`],
  ["a link set by hand", schwap, "cpy $ra back\ncpy $pc f\nback: sudo 0\nf: cpy $pc $ra # IN"],
  ["a call through a register", scrap, "li f r1\ncall r1\nhalt\nf: ret // IN"],
  ["a link set by hand", scrap, "li back r12\ncmp r1 r1\njmp f\nback: halt\nf: ret // IN"],
  ["a return by POP and a jump", cr16, "MOVIL rsp 99\nCALL .f\nBUC -1\n.f\nPOP r1 # IN\nJUC r1"],
])("%s is followed", (_, system, text) => {
  const { session, breakAt, callers } = debug(system, text);
  breakAt("IN");
  flatOut(session);
  expect(callers()).toHaveLength(1);
  expect(flatOut(session).reason).toBe("halt");
  expect(session.view()).toMatchObject({ depth: 0, strays: 0 });
});

test("a jump past a recursive call is no return", () => {
  const text = `
        li 0x3000 r11
        movi 2 r1
        call f
        halt
f:      push r12
        subi 1 r1
        li skip r5
        cmpi 0 r1
        jcond eq r5
        call f
skip:   pop r12 // HERE
        ret`;
  const { session, breakAt } = debug(scrap, text);
  breakAt("HERE");
  expect([1, 2, 3].map(() => flatOut(session) && session.view().depth)).toEqual([2, 1, 0]);
});

test("recursion deeper than is remembered still unwinds, with no false alarm", () => {
  const depth = 2 * CALLS_KEPT + 10;
  const { source } = RECURSIONS.schwap;
  const { session, breakAt } = debug(schwap, source.replace("$t0 3", `$t0 ${depth}`));
  breakAt("FIRST");
  flatOut(session);
  expect(session.view().depth).toBe(depth);
  breakAt();
  expect(flatOut(session).reason).toBe("halt");
  expect(session.view()).toMatchObject({ depth: 0, strays: 0 });
});

test("an interrupt that starts the CPU anew ends its calls", () => {
  const { session, breakAt, callers } = debug(hopper, RECURSIONS.hopper.source);
  breakAt("INNER");
  flatOut(session);
  session.act({ control: "execute", value: 1 });
  flatOut(session);
  expect(callers()).toHaveLength(1);
});
