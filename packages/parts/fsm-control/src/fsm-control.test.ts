import { expect, test } from "vitest";
import { DONE, defineControlUnit, IDLE, listTransitions, RESTART } from "./index.ts";

const declaration = {
  signals: { read: { help: "" }, amount: { help: "", bits: 2, idle: 3 } },
  inputBits: 3,
  decode: (wires) => ({ count: wires & 3, reset: wires >= 4 }),
  start: "FETCH",
  preempt: [{ when: { reset: true }, start: "RESET" }],
  states: {
    FETCH: {
      help: "",
      raise: { read: 1 },
      rules: [
        { when: { count: 0 }, trap: "empty" },
        { when: { count: [0, 1] }, next: DONE },
      ],
      next: "RUN",
    },
    RUN: {
      help: "",
      rules: [{ when: { count: 2 }, raise: { amount: { input: "count" } } }],
      next: DONE,
    },
    RESET: { help: "", next: RESTART },
  },
};
const unit = defineControlUnit(declaration);

test("Moore outputs, idle values and Mealy outputs", () => {
  const fetch = unit.step(IDLE, 2);
  expect(fetch).toMatchObject({ state: "FETCH", signals: { read: 1, amount: 3 }, done: false });
  expect(unit.step(fetch.next, 2)).toMatchObject({
    signals: { read: 0, amount: 2 },
    next: IDLE,
    done: true,
  });
  expect(unit.step(fetch.next, 3).signals.amount).toBe(3);
});

test("the first rule that holds decides", () => {
  expect(unit.step(IDLE, 0)).toMatchObject({ trap: "empty", next: IDLE, done: false });
  expect(unit.step(IDLE, 1)).toMatchObject({ trap: undefined, next: IDLE, done: true });
});

test("a preempting state replaces the start, and RESTART finishes no job", () => {
  expect(unit.step(IDLE, 6)).toMatchObject({ state: "RESET", next: IDLE, done: false });
});

test("forcing a signal leaves the original alone", () => {
  expect(unit.force({ read: 0 }).step(IDLE, 2).signals.read).toBe(0);
  expect(unit.step(IDLE, 2).signals.read).toBe(1);
  expect(() => unit.force({ write: 1 })).toThrow('no signal "write"');
});

test("transitions are listed with their conditions", () => {
  expect(listTransitions(declaration).filter(({ from }) => from === "FETCH")).toEqual([
    { from: "FETCH", to: "FETCH", label: "count = 0, 1" },
    { from: "FETCH", to: "RESET", label: "count = 0, 1; reset" },
    { from: "FETCH", to: "RUN", label: "" },
  ]);
});

test.each([
  [{ help: "", next: "NOWHERE" }, 'state RUN leads to "NOWHERE"'],
  [{ help: "", raise: { write: 1 }, next: DONE }, 'state RUN raises "write"'],
])("an undeclared name is refused", (RUN, message) => {
  const states = { ...declaration.states, RUN };
  expect(() => defineControlUnit({ ...declaration, states })).toThrow(message);
});
