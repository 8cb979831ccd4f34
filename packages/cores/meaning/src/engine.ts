import type { Allowance, Bus, RunState } from "./design.ts";
import { Evaluator, mayGoOn } from "./evaluator/evaluator.ts";
import { Frame } from "./evaluator/frame.ts";
import type { Program } from "./program.ts";
import { Accelerator } from "./wasm/accelerator.ts";

/**
 * How many instructions the evaluator runs before an interpreter is generated for the rows that it
 * has met. Each further one, with more rows, takes longer to make and so is waited for longer.
 */
const WAIT = { first: 1000, growth: 4, longest: 250_000 };
/** The evaluator runs about one instruction in the time it takes to copy this many words. */
const WORDS_PER_INSTRUCTION = 512;
/** The most instructions that it runs before generated code is considered again. */
const LONGEST_TURN = 4096;
/** Keeps the counts of generated code within 32 bits. */
const LONGEST_RUN = 1 << 24;

/** What an engine remembers of one state. */
interface Session {
  readonly frame: Frame;
  /** Instructions that are due to the evaluator before generated code gets another chance. */
  owed: number;
  /** What `owed` was last set to. It doubles while generated code keeps stopping at once. */
  turn: number;
}

/** Runs a CPU's states, each stretch on the layer that is the quickest for it. */
export class Engine {
  private readonly program: Program;
  private readonly evaluator: Evaluator;
  private readonly sessions = new WeakMap<RunState, Session>();
  /** A run of fewer instructions does not pay for copying the state. */
  private readonly shortestRun: number;
  private readonly fewestCycles: number;
  private evaluated = 0;
  private wait = WAIT.first;
  private accelerator: Accelerator | undefined = undefined;

  constructor(program: Program) {
    const { storage, design } = program;
    const words = storage.words + (design.data?.words ?? 0);
    this.program = program;
    this.evaluator = new Evaluator(program);
    this.shortestRun = 8 + Math.ceil(words / WORDS_PER_INSTRUCTION);
    this.fewestCycles = Math.min(...design.rows.map(({ cycles }) => cycles));
  }

  run(state: RunState, allowance: Allowance, bus: Bus): void {
    const { pcSlot } = this.program.design;
    const session = this.sessionOf(state, bus);
    const { frame } = session;
    const lastInstruction = state.instructions + allowance.instructions;
    const lastCycle = state.cycles + allowance.cycles;
    const shortest = allowance.tuning?.eager ? 1 : this.shortestRun;
    frame.bus = bus;
    do {
      const start = state.instructions;
      const instructions = Math.ceil(Math.min(lastInstruction - start, LONGEST_RUN));
      const cycles = Math.ceil(Math.min(lastCycle - state.cycles, LONGEST_RUN));
      const isLong = Math.min(instructions, cycles / this.fewestCycles) >= shortest;
      const mayAccelerate = isLong && session.owed <= 0;
      const accelerator = mayAccelerate ? this.acceleratorFor(allowance) : undefined;
      if (accelerator) {
        const declined = accelerator.run({
          state,
          allowance,
          bus,
          lastInstruction: start + instructions,
          lastCycle: state.cycles + cycles,
        });
        const wasShort = state.instructions - start < shortest && !allowance.tuning?.eager;
        session.turn = wasShort ? Math.min(2 * session.turn, LONGEST_TURN) : 1;
        session.owed = declined || wasShort ? session.turn : 0;
        if (declined) this.evaluated += this.shortestRun;
        if (state.instructions > start) continue;
      }
      const turn = session.owed > 0 ? session.owed : WAIT.first;
      this.evaluator.run(frame, allowance, Math.min(lastInstruction, start + turn), lastCycle);
      session.owed = Math.max(0, session.owed - (state.instructions - start));
      if (isLong) this.evaluated += state.instructions - start;
    } while (
      state.instructions < lastInstruction &&
      state.cycles < lastCycle &&
      mayGoOn(frame, allowance, pcSlot)
    );
  }

  private sessionOf(state: RunState, bus: Bus): Session {
    let session = this.sessions.get(state);
    if (!session) {
      session = { frame: new Frame(state, bus), owed: 0, turn: 1 };
      this.sessions.set(state, session);
    }
    return session;
  }

  private acceleratorFor({ tuning }: Allowance): Accelerator | undefined {
    if (tuning?.tier === "evaluator") return undefined;
    if (tuning?.eager && this.wait !== Infinity) {
      this.generate([...this.program.design.rows.keys()]);
      this.wait = Infinity;
    } else if (this.evaluated >= this.wait) this.generate(this.evaluator.rowsMet);
    return this.accelerator;
  }

  private generate(rows: readonly number[]): void {
    const hasGrown = this.accelerator?.learn(rows) ?? true;
    this.accelerator ??= Accelerator.create(this.program, rows);
    this.evaluated = 0;
    if (hasGrown) this.wait = Math.min(this.wait * WAIT.growth, WAIT.longest);
    if (this.accelerator) return;
    this.wait = Infinity;
    this.evaluator.isAlone = true;
  }
}
