import { assembleOrThrow } from "@scrapyard/asm";
import { expect, test } from "vitest";
import {
  CLOCKS_BETWEEN_CHECKPOINTS,
  History,
  MOST_ACTIONS,
  MOST_CHECKPOINTS,
} from "../../src/debugger/history.ts";
import { Runner } from "../../src/debugger/index.ts";
import { loadSystem } from "../../src/index.ts";
import { seen, sessionOf } from "./sessions.ts";

const scrap = await loadSystem("scrap");
const STORES_FOR_EVER = `
        li 0x100 r2
loop:   addi 1 r1
        stor r1 r2
        br loop`;
const endlessSession = () => sessionOf(scrap, assembleOrThrow(scrap.assembler, STORES_FOR_EVER));

test("any cycle among millions is reached again exactly, inputs included", () => {
  const session = endlessSession();
  const states = new Map();
  for (let round = 1; round <= 10; round++) {
    session.run(300_007);
    session.act({ control: "note", value: round });
    session.act({ control: "noteready", value: 1 });
    states.set(session.view().cycles, seen(session));
  }
  const cycles = [...states.keys()];
  for (const cycle of [cycles[8], cycles[0], cycles[9], cycles[4]]) {
    while (!session.approachCycle(cycle, 100_000));
    expect(seen(session)).toBe(states.get(cycle));
  }
});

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
