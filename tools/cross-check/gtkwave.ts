import { deepEqual, equal } from "node:assert/strict";
import { Machine } from "@scrapyard/cpu";
import { WaveformRecorder } from "@scrapyard/machines";
import { type Check, EXAMPLES } from "./check.ts";

const CLOCKS = 2000;

/** Each variable's full name, with its changes as `[time, value]`. */
function changesOf(vcd: string): Map<string, [number, number][]> {
  const [header, body] = vcd.split("$enddefinitions");
  const byName = new Map<string, [number, number][]>();
  const byIdentifier = new Map<string, [number, number][]>();
  const scope: string[] = [];
  for (const line of header.split("\n")) {
    const [keyword, , moduleOrWidth, identifier, name] = line.split(" ");
    if (keyword === "$scope") scope.push(moduleOrWidth);
    if (keyword === "$upscope") scope.pop();
    if (keyword !== "$var") continue;
    const changes: [number, number][] = [];
    byName.set([...scope, name].join("."), changes);
    byIdentifier.set(identifier, changes);
  }
  let now = 0;
  for (const [, time, bit, bits, identifier] of body.matchAll(
    /^#(\d+)$|^(?:([01x])|b(\w+) )(\S+)$/gm,
  )) {
    if (time) now = Number(time);
    else byIdentifier.get(identifier)?.push([now, Number.parseInt(bit ?? bits, 2)]);
  }
  return byName;
}

export const GTKWAVE_CHECKS: Check[] = EXAMPLES.map(({ system: { cpu }, program }) => ({
  name: `GTKWave's converters keep every value of ${cpu.name}'s waveform`,
  run(folder) {
    const machine = new Machine(cpu);
    machine.load(program);
    const chunks: string[] = [];
    const recorder = new WaveformRecorder(machine, (chunk) => chunks.push(chunk));
    for (let clock = 0; clock < CLOCKS; clock++) recorder.stepClock();
    recorder.end();
    const ours = chunks.join("");
    folder.write("ours.vcd", ours);
    folder.run("vcd2fst ours.vcd ours.fst");
    const theirs = changesOf(folder.run("fst2vcd ours.fst"));

    deepEqual(theirs, changesOf(ours));
    // vcd2fst takes garbage without complaint, so also hold its result against the machine.
    equal(theirs.get(`${cpu.id}.clk`)?.filter(([, level]) => level === 1).length, CLOCKS);
    for (const [name, value] of Object.entries(machine.registers())) {
      equal(
        theirs.get(`${cpu.id}.registers.${name.replace(/\W/g, "_")}`)?.at(-1)?.[1],
        value,
        name,
      );
    }
  },
}));
