import { assembleOrThrow } from "@scrapyard/asm";
import { FSS_FIRMWARE, FSS_SYSTEM, FssBoard } from "@scrapyard/machines/fss";
import { describe, expect, test } from "vitest";
import { CLOCKS_PER_MILLISECOND, Hand } from "../../src/fss/emulator/hand.ts";
import { Sweeps } from "../../src/fss/emulator/sweeps.ts";
import { MidiKnobs } from "../../src/fss/input/midi-knobs.ts";
import { Notes } from "../../src/fss/input/notes.ts";

test("gestures that take no time all reach the firmware, and a spun wheel soon stops", () => {
  const board = new FssBoard();
  board.machine.load(assembleOrThrow(FSS_SYSTEM.assembler, FSS_FIRMWARE.source));
  board.machine.run({ cycles: 2800 * CLOCKS_PER_MILLISECOND });
  const hand = new Hand(board);
  const click = (id) => [1, 0].map((level) => hand.add(id, level));
  click("program2");
  for (let notch = 0; notch < 500; notch++) hand.add("knob1", 1);
  hand.add("knob1", -3);
  for (const id of ["save", "program3", "program2"]) click(id);
  hand.add("knob3", 1);
  for (let ms = 0; ms < 1400; ms += 2) {
    hand.work();
    board.machine.run({ cycles: 2 * CLOCKS_PER_MILLISECOND });
  }
  const [first, second, third, indicators] = board.views().map(({ lit }) => lit);
  expect([first, second, third].map((lit) => lit.indexOf(0))).toEqual([16, 17, 9]);
  expect(indicators).toEqual([1, 0, 1, 0, 0]);
});

describe("steps that come faster than the board takes them", () => {
  function stepsOf(turns) {
    const sweeps = new Sweeps();
    for (const steps of turns) sweeps.add(steps);
    const made = [];
    for (let step = sweeps.takeStep(); step !== 0; step = sweeps.takeStep()) made.push(step);
    return made;
  }

  test("leave the ring where all of them would, from any value", () => {
    const ring = (value, steps) => Math.max(0, Math.min(19, value + steps));
    const sizes = [-30, -12, -5, -1, 1, 5, 12, 30];
    const longer = (lists) => lists.flatMap((list) => sizes.map((size) => [...list, size]));
    const wrong = longer(longer(longer(longer([[]])))).filter((turns) =>
      [0, 3, 9, 19].some((from) => stepsOf(turns).reduce(ring, from) !== turns.reduce(ring, from)),
    );
    expect(wrong).toEqual([]);
  });

  test("do not pile up while a knob is rocked to and fro", () => {
    expect(stepsOf(Array(50).fill([10, -10]).flat())).toHaveLength(20);
  });
});

describe("a MIDI controller's knobs", () => {
  function controller() {
    const values = [9, 9, 9];
    const knobs = new MidiKnobs({
      shownBy: (knob) => values[knob],
      turn(knob, steps) {
        values[knob] = Math.max(0, Math.min(19, values[knob] + steps));
      },
    });
    let milliseconds = 0;
    const send = (controller, sent, gap = 10) => {
      for (const value of sent) {
        milliseconds += gap;
        knobs.take({ source: "a", controller, value, milliseconds });
      }
    };
    const assigned = () => knobs.assigned.value.map((each) => each.controller);
    return { values, knobs, send, assigned };
  }

  test("the first three that are turned are taken; pedals, settings and fine halves are not", () => {
    const { send, assigned } = controller();
    send(64, [127, 0, 127]);
    send(7, [100, 90], 5000);
    send(91, [40, 40]);
    for (const fine of [0, 60, 120]) {
      send(16, [5]);
      send(48, [fine]);
    }
    for (const knob of [16, 74, 71, 72]) send(knob, [10, 11]);
    expect(assigned()).toEqual([16, 74, 71]);
  });

  test("one with end stops never makes a ring jump, and still reaches both its ends", () => {
    const { values, send } = controller();
    send(74, [100, 101]);
    expect(values[0]).toBe(9);
    send(74, [127]);
    expect(values[0]).toBe(19);
    values[0] = 2;
    send(74, [126], 2000);
    expect(values[0]).toBe(2);
    send(74, [127]);
    expect(values[0]).toBe(2);
    send(74, [0]);
    expect(values[0]).toBe(0);
    send(74, [127]);
    expect(values[0]).toBe(19);
  });

  test.each([
    ["twosComplement", [1, 1, 1, 3, 127]],
    ["offset", [65, 65, 65, 67, 63]],
    ["signBit", [1, 1, 1, 3, 65]],
  ])("an endless one gives its steps, as %s", (coding, sent) => {
    const { values, knobs, send } = controller();
    knobs.coding.value = coding;
    send(20, sent);
    expect(values).toEqual([13, 9, 9]);
  });
});

test("the latest key sounds, then the one before it, and the pedal holds the last", () => {
  const notes = new Notes();
  const heard = [
    () => notes.press("a", 60, 1),
    () => notes.press("a", 64, 1),
    () => notes.setPedal("a", true),
    () => notes.release("a", 64),
    () => notes.release("a", 60),
    () => notes.press("b", 67, 1),
    () => notes.release("b", 67),
    () => [notes.press("a", 62, 1), notes.release("a", 62)],
    () => notes.setPedal("a", false),
  ].map((action) => {
    action();
    return notes.sounding.value?.note;
  });
  expect(heard).toEqual([60, 64, 64, 60, 60, 67, undefined, 62, undefined]);
});
