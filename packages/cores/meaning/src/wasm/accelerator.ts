import type { Allowance, RunState } from "../design.ts";
import type { Program } from "../program.ts";
import type { Stretch } from "./bus-port.ts";
import { canGenerateCode } from "./encoding.ts";
import { compileInterpreter } from "./interpreter.ts";
import { OUTCOME } from "./layout.ts";
import { Translator } from "./translator.ts";
import { Workspace } from "./workspace.ts";

/** A state that has run this long gets a workspace of its own, with a translator. */
const INSTRUCTIONS_BEFORE_TRANSLATOR = 500_000;

/** Browsers allow only so many WebAssembly memories, and a process may have little address space. */
function ifThereIsRoom<Made>(make: () => Made): Made | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A CPU's generated code. All its states share one workspace, until one of them gets hot. */
export class Accelerator {
  private readonly interpreter: WebAssembly.Module;
  private readonly shared: Workspace;
  /** For each state: its translator, or else how much it has run. */
  private readonly progress = new WeakMap<RunState, Translator | number>();

  private constructor(program: Program) {
    this.interpreter = compileInterpreter(program);
    this.shared = new Workspace(program, this.interpreter);
  }

  /** Undefined where code cannot be generated. */
  static create(program: Program): Accelerator | undefined {
    return canGenerateCode() ? ifThereIsRoom(() => new Accelerator(program)) : undefined;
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
    workspace.enter(stretch);
    const declined = isTranslating
      ? progress.run(allowance)
      : workspace.interpret(0) === OUTCOME.declined;
    workspace.leave(stretch);
    if (!isTranslating) this.progress.set(state, progress + state.instructions - start);
    return declined;
  }

  private progressOf(state: RunState, { tuning }: Allowance): Translator | number {
    if (tuning?.tier === "interpreter") return 0;
    const progress = this.progress.get(state) ?? 0;
    const eager = tuning?.eager === true;
    if (typeof progress !== "number" || progress === -Infinity) return progress;
    if (!eager && progress < INSTRUCTIONS_BEFORE_TRANSLATOR) return progress;
    const workspace = ifThereIsRoom(() => new Workspace(this.shared.program, this.interpreter));
    // Without room, the state stays with the interpreter for good.
    const promoted = workspace ? new Translator(workspace, eager) : -Infinity;
    this.progress.set(state, promoted);
    return promoted;
  }
}
