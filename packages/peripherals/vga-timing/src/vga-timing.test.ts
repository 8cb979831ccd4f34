import { expect, test } from "vitest";
import { toRgba, VGA_MODES, VgaTiming } from "./index.ts";

const range = (length) => Array.from({ length }, (_, index) => index);
const ends = (values) => [values[0], values.at(-1)];

test.each([
  ["640x480", 59.94, 0, [656, 751], [490, 491]],
  ["800x600", 60.317, 1, [840, 967], [601, 604]],
  ["1024x768", 60.004, 0, [1048, 1183], [771, 776]],
])("%s has its refresh rate, syncs and blanking", (name, hertz, level, hsync, vsync) => {
  const timing = new VgaTiming(VGA_MODES[name]);
  const line = range(timing.linePixels).map((x) => timing.beamAt(x));
  const column = range(timing.frameLines).map((y) => timing.beamAt(timing.lineStart(1, y)));
  const visible = (beams) => beams.filter((beam) => beam.visible).length;
  expect(timing.refreshHertz).toBeCloseTo(hertz, 3);
  expect(ends(line.filter((beam) => beam.hsync === level).map(({ x }) => x))).toEqual(hsync);
  expect(ends(column.filter((beam) => beam.vsync === level).map(({ y }) => y))).toEqual(vsync);
  expect(`${visible(line)}x${visible(column)}`).toBe(name);
});

test("a board clock of four times the pixel clock", () => {
  const timing = new VgaTiming({ ...VGA_MODES["640x480"], pixelHertz: 25e6 }, 100e6);
  expect(timing.frameCycles).toBe(1_680_000);
  expect(timing.beamAt(1_679_999)).toMatchObject({ frame: 0, x: 799, y: 524 });
  expect(timing.beamAt(1_680_007)).toMatchObject({ frame: 1, x: 1, y: 0 });
});

test("3-3-2 colour expands in equal steps", () => {
  expect([...toRgba(Uint8Array.of(0xff, 0b001_010_01))]).toEqual([
    255, 255, 255, 255, 36, 73, 85, 255,
  ]);
});

test.each([0, 1, 4])("runs and patterns expand like single pixels, from byte %i on", (offset) => {
  const bytes = [...Array(70).fill(0xe0), ...range(70).map((n) => n % 2), ...Array(41).fill(3)];
  const pixels = Uint8Array.from(bytes).subarray(offset);
  const rgba = { 0: [0, 0, 0], 1: [0, 0, 85], 3: [0, 0, 255], 224: [255, 0, 0] };
  expect([...toRgba(pixels)]).toEqual([...pixels].flatMap((pixel) => [...rgba[pixel], 255]));
});
