import { assembleOrThrow } from "@scrapyard/asm";
import { Runner } from "@scrapyard/debugger";
import { expect, test } from "vitest";
import {
  CLOCKS_BETWEEN_CHECKPOINTS,
  History,
  MOST_ACTIONS,
  MOST_CHECKPOINTS,
} from "../../../debugger/src/history.ts";
import { loadCatalogue, loadSystem } from "../../src/index.ts";
import { relPrimeProgram, relPrimeSession, seen, sessionOf } from "./sessions.ts";

const scrap = await loadSystem("scrap");
const STORES_FOR_EVER = `
        li 0x100 r2
loop:   addi 1 r1
        stor r1 r2
        br loop`;
const endlessSession = () => sessionOf(scrap, assembleOrThrow(scrap.assembler, STORES_FOR_EVER));

/** Works every control but the switches, and sends relPrime back to its start on a hard case. */
function startAgain(session, system) {
  const register = (name, value) => session.act({ location: { space: "register", name }, value });
  for (const { id, kind } of session.board.controls()) {
    if (kind !== "switch") session.act({ control: id, value: 1 });
  }
  // The first ends the instruction under way, and the second takes any interrupt.
  session.stepInstruction();
  session.stepInstruction();
  register(system.relPrime.input, 30_030);
  register("pc", relPrimeProgram(system).entry);
}

test.each((await loadCatalogue()).map((system) => [system.cpu.id, system]))(
  "%s reaches any cycle among millions again exactly, inputs and edits included",
  (_, system) => {
    const session = relPrimeSession(system);
    const states = [];
    for (let round = 0; round < 21; round++) {
      startAgain(session, system);
      expect(session.run(100_003).reason).toBe("limit");
      states.push([session.view().cycles, seen(session)]);
      session.stepClock();
    }
    for (const [cycle, state] of [19, 0, 20, 7].map((round) => states[round])) {
      while (!session.approachCycle(cycle, 100_000));
      expect(seen(session)).toBe(state);
    }
  },
);

test("a watchpoint on an address sees a store", () => {
  const session = endlessSession();
  const location = { space: "memory", address: 0x100 };
  session.watchpoints = [{ location }];
  session.run(1000);
  expect(session.run(1000)).toEqual({ reason: "watchpoint", location, from: 1, to: 2 });
});

test("checkpoints stay few, and close together near the present", () => {
  const history = new History(() => undefined);
  const end = 100_000 * CLOCKS_BETWEEN_CHECKPOINTS;
  for (let at = 0; at <= end; at += CLOCKS_BETWEEN_CHECKPOINTS) history.checkpoint(at);
  const kept = [end];
  while (kept[0] > 0) kept.unshift(history.rewind(({ position }) => position < kept[0]).position);
  expect(kept).toHaveLength(MOST_CHECKPOINTS);
  expect(end - kept.at(-2)).toBe(CLOCKS_BETWEEN_CHECKPOINTS);
});

test("history starts over rather than record actions without end", () => {
  const history = new History(() => undefined);
  for (let position = 0; position <= MOST_ACTIONS; position++) history.record(position, "press");
  history.rewind(() => false);
  expect([history.start, history.actionsAhead]).toEqual([MOST_ACTIONS, 1]);
});

test("a runner keeps to its speed, and does not make up for a long sleep", () => {
  let now = 0;
  const runner = new Runner(endlessSession(), () => now);
  runner.speed = 4;
  runner.start();
  while (now < 2000) now += runner.turn();
  expect(runner.session.position).toBe(8);
  now += 60_000;
  runner.turn();
  expect(runner.session.position).toBe(9);
});

test("a runner that goes flat out still gives the thread back", () => {
  let now = 0;
  const runner = new Runner(endlessSession(), () => now++);
  runner.start();
  expect([runner.turn(), runner.running]).toEqual([0, true]);
  const { position } = runner.session;
  runner.pause();
  runner.turn();
  expect(runner.session.position).toBe(position);
  expect(position).toBeGreaterThan(0);
});
