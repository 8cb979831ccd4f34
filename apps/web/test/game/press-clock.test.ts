import { expect, test } from "vitest";
import { PressClock } from "../../src/game/input/press-clock.ts";

test("presses that waited for a busy page keep their own times", () => {
  const clock = new PressClock();
  clock.timeOf(999, 1000);
  expect([clock.timeOf(1200, 2000), clock.timeOf(1700, 2001)]).toEqual([1200, 1700]);
});

test.each([0, undefined, Number.NaN, 1.8e12, 900])(
  "a stamp that is stuck at %s is not believed",
  (stamp) => {
    const clock = new PressClock();
    clock.timeOf(stamp, 1000);
    expect(clock.timeOf(stamp, 2500)).toBe(2500);
  },
);

test("nor is one from long ago", () => {
  expect(new PressClock().timeOf(100, 60_000)).toBe(60_000);
});
