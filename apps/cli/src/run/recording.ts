import type { Machine } from "@scrapyard/cpu";
import { formatTraceRecord, Tracer, WaveformRecorder } from "@scrapyard/machines";
import { print } from "../io/output.ts";
import { openOutput } from "../io/output-file.ts";
import type { RunFlags } from "./flags.ts";

/** Writes as the machine runs. */
export interface Recording {
  /** Runs and records one instruction. */
  step(): void;
  finish(): void;
}

/** Obeys `--trace` and `--vcd`, alone or together. */
export function record(machine: Machine, { trace, vcd, json }: RunFlags): Recording {
  const file = vcd === undefined ? undefined : openOutput(vcd);
  const waveform = file && new WaveformRecorder(machine, (text) => file.write(text));
  const runInstruction = (): unknown => (waveform ?? machine).stepInstruction();
  const tracer = new Tracer(machine, runInstruction);
  const traceInstruction = (): void => {
    const step = tracer.step();
    if (step) print(json ? JSON.stringify(step) : formatTraceRecord(step));
  };
  return {
    step: trace ? traceInstruction : runInstruction,
    finish() {
      waveform?.end();
      file?.commit();
    },
  };
}
