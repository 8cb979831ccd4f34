import { buildSource, recordVcd } from "@scrapyard/debugger";
import { expect, test } from "vitest";
import { loadSystem, WaveformRecorder } from "../../src/index.ts";
import { relPrimeSession, seen } from "./sessions.ts";

const schwap = await loadSystem("schwap");

test("a compiled source's lines lead to their words, and back", () => {
  const text = "int main() {\n  int a = 1234;\n\n  return a;\n}\n";
  const { program, map, compiled } = buildSource(schwap, { name: "A.CB", text });
  const address = program.origin + program.words.indexOf(1234);
  expect(map.lineAt(address)).toBe(2);
  expect(compiled.assembly.split("\n")[compiled.map.lineAt(address) - 1]).toContain("1234");
  expect(map.breakpointsFor(3)).toEqual([map.wordsOf(4).address]);
  expect(map.breakpointsFor(99)).toEqual([]);
});

test("a source with errors has no program and no map", () => {
  const build = buildSource(schwap, { name: "a.asm", text: "\nnonsense" });
  expect(build).toMatchObject({ program: undefined, map: undefined, diagnostics: [{ line: 2 }] });
});

test("a session's waveform is that of a plain run, and recording it changes nothing", () => {
  let expected = "";
  const recorder = new WaveformRecorder(relPrimeSession(schwap).board.machine, (text) => {
    expected += text;
  });
  for (let clock = 0; clock < 50; clock++) recorder.stepClock();
  recorder.end();

  const session = relPrimeSession(schwap);
  for (const most of [50, 1000]) {
    const before = seen(session);
    expect(recordVcd(session, most)).toEqual({ text: expected, clocks: 50 });
    expect(seen(session)).toBe(before);
    session.run(50);
  }
  expect(recordVcd(session, 30).clocks).toBe(30);
});
