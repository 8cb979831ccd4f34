import type { Allowance, RunState } from "../design.ts";
import type { Program } from "../program.ts";
import type { Stretch } from "./bus-port.ts";
import { canGenerateCode } from "./encoding.ts";
import { Interpreter } from "./interpreter.ts";
import { Translator } from "./translator.ts";
import { Workspace } from "./workspace.ts";

/**
 * A state that has run this long gets a workspace of its own, with a translator. Setting that up
 * takes about as long as interpreting so many instructions.
 */
const INSTRUCTIONS_BEFORE_TRANSLATOR = 2_000_000;

/** Browsers allow only so many WebAssembly memories, and a process may have little address space. */
function ifThereIsRoom<Made>(make: () => Made): Made | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function interpretAll(workspace: Workspace): boolean {
  do if (workspace.interpret()) return true;
  while (workspace.mayGoOn);
  return false;
}

/** A CPU's generated code. All its states share one workspace, until one of them gets hot. */
export class Accelerator {
  private interpreter: Interpreter;
  private readonly shared: Workspace;
  /** For each state: its translator, or else how much it has run. */
  private readonly progress = new WeakMap<RunState, Translator | number>();

  private constructor(program: Program, rows: readonly number[]) {
    this.interpreter = new Interpreter(program, rows);
    this.shared = new Workspace(program, this.interpreter, "plain");
  }

  /** Undefined where code cannot be generated. */
  static create(program: Program, rows: readonly number[]): Accelerator | undefined {
    return canGenerateCode() ? ifThereIsRoom(() => new Accelerator(program, rows)) : undefined;
  }

  /** Generates the interpreter anew if it lacks any of these rows. Returns whether it did. */
  learn(rows: readonly number[]): boolean {
    const all = [...new Set([...this.interpreter.rows, ...rows])];
    if (all.length === this.interpreter.rows.length) return false;
    this.interpreter = new Interpreter(this.shared.program, all);
    return true;
  }

  /** Runs until a count or a breakpoint. Returns true if it has instead declined an instruction. */
  run(stretch: Stretch): boolean {
    const { state, allowance } = stretch;
    const progress = this.progressOf(state, allowance);
    const isTranslating = typeof progress !== "number";
    const workspace = isTranslating ? progress.workspace : this.shared;
    const start = state.instructions;
    // A device of one machine is running another.
    if (workspace.isInUse) return true;
    workspace.use(this.interpreter);
    workspace.enter(stretch);
    const declined = isTranslating ? progress.run() : interpretAll(workspace);
    workspace.leave(stretch);
    if (!isTranslating) this.progress.set(state, progress + state.instructions - start);
    return declined;
  }

  /** The same for a stretch too short to pay for copying memory. It declines any use of the bus. */
  runInPlace(stretch: Stretch): boolean {
    const { shared } = this;
    if (shared.isInUse) return true;
    shared.use(this.interpreter);
    return shared.runInPlace(stretch);
  }

  private progressOf(state: RunState, { tuning }: Allowance): Translator | number {
    if (tuning?.tier === "interpreter") return 0;
    const progress = this.progress.get(state) ?? 0;
    const eager = tuning?.eager === true;
    if (typeof progress !== "number" || progress === -Infinity) return progress;
    if (!eager && progress < INSTRUCTIONS_BEFORE_TRANSLATOR) return progress;
    const workspace = ifThereIsRoom(
      () => new Workspace(this.shared.program, this.interpreter, "counting"),
    );
    // Without room, the state stays with the interpreter for good.
    const promoted = workspace ? new Translator(workspace, eager) : -Infinity;
    this.progress.set(state, promoted);
    return promoted;
  }
}
