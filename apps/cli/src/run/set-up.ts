import { type Engine, type Loadable, Machine } from "@scrapyard/cpu";
import {
  type Board,
  type BoardOptions,
  findBoard,
  type Loaded,
  type System,
} from "@scrapyard/machines";
import { refusing, UserError } from "../errors.ts";
import { requireHardware, requireKernel } from "../resolve-isa.ts";
import type { RunFlags } from "./flags.ts";
import { setRegisters, workControls } from "./settings.ts";

/** A machine that is ready to run, with its board if it has one. */
export interface Bench {
  readonly system: System;
  readonly machine: Machine;
  readonly board: Board | undefined;
  /** All that was put into its memory. */
  readonly loaded: readonly Loaded[];
}

function chooseEngine({ cpu }: System, { engine = "fast", vcd }: RunFlags): Engine {
  if (vcd === undefined && engine === "fast") return engine;
  requireHardware(cpu, vcd === undefined ? "--engine cycle" : "--vcd");
  return "cycle";
}

/** For a board whose clock is held, when nothing is to come that could let it go. */
export function heldClockError(board: Board): UserError {
  const settings = board
    .controls()
    .filter(({ kind }) => kind === "switch")
    .map(({ id, value }) => `${id}=${value}`);
  return new UserError(
    `A switch holds the board's clock (${settings.join(", ")}); change it with --control`,
  );
}

/** Builds the machine, then loads the program, the kernel, the presets, the registers and the controls. */
export function setUp(
  system: System,
  program: Loadable,
  presets: readonly Loadable[],
  flags: RunFlags,
  onConsole: BoardOptions["onConsole"],
): Bench {
  const options = { engine: chooseEngine(system, flags), onConsole, isolatedConsole: true };
  const needsBoard =
    flags.board || flags.kernel || flags.control || flags.at || flags.on !== undefined;
  const board = needsBoard
    ? refusing("--on", () => findBoard(system, flags.on?.toLowerCase())).create(options)
    : undefined;
  const machine = board?.machine ?? new Machine(system.cpu, options);
  refusing(flags.on ? `--on ${flags.on}` : "--board", () => machine.load(program));
  if (flags.kernel) refusing("--kernel", () => requireKernel(system).boot(machine, program));
  for (const preset of presets) machine.load(preset);
  setRegisters(machine, flags.set ?? []);
  if (board) workControls(system, board, flags.control ?? []);
  if (board?.clockHeld() && !flags.at) throw heldClockError(board);
  const whole = flags.kernel ? requireKernel(system).addTo(program) : program;
  return { system, machine, board, loaded: [whole, ...presets] };
}
