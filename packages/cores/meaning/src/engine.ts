import type { Allowance, Bus, RunState } from "./design.ts";
import { Evaluator } from "./evaluator/evaluator.ts";
import { Frame } from "./evaluator/frame.ts";
import type { Program } from "./program.ts";
import { Accelerator } from "./wasm/accelerator.ts";
import type { Stretch } from "./wasm/bus-port.ts";

/**
 * How many instructions the evaluator runs before an interpreter is generated for its busy rows.
 * Each further one, with more rows, takes longer to make and so is waited for longer.
 */
const WAIT = { first: 2000, growth: 4, longest: 250_000 };
/** Running in place gains little over the evaluator, so its code is slow to pay for itself. */
const INSTRUCTIONS_BEFORE_IN_PLACE = 50_000;
/** How many it runs before generated code is considered again. */
const EVALUATOR_TURN = 1000;
/** About one instruction runs in place in the time it takes to copy this many words. */
const WORDS_PER_INSTRUCTION = 128;
/** The evaluator runs about one instruction in the time it takes to copy this many registers in and out. */
const REGISTERS_PER_INSTRUCTION = 12;
/** The most instructions that run in place before copying is considered again. */
const LONGEST_TURN = 4096;
/** Keeps the counts of generated code within 32 bits. */
const LONGEST_RUN = 1 << 24;

/** What an engine remembers of one state. A reference to the state would make it slow to collect. */
interface Session {
  /** Instructions that are to run in place before copying gets another chance. */
  owed: number;
  /** What `owed` was last set to. It doubles while runs on a copy keep stopping at once. */
  turn: number;
}

/** Runs a CPU's states, each stretch on the layer that is the quickest for it. */
export class Engine {
  private readonly program: Program;
  private readonly evaluator: Evaluator;
  private readonly sessions = new WeakMap<RunState, Session>();
  /** A run of fewer instructions does not pay for copying the state. */
  private readonly shortestRun: number;
  /** A run of fewer does not even pay for copying the registers. */
  private readonly shortestInPlace: number;
  private readonly fewestCycles: number;
  /** That of the state which ran last. */
  private frame: Frame | undefined = undefined;
  private evaluated = 0;
  /** How many instructions it has evaluated that could have been interpreted in place. */
  private missedInPlace = 0;
  private wait = WAIT.first;
  private accelerator: Accelerator | undefined = undefined;

  constructor(program: Program) {
    const { storage, design } = program;
    const words = storage.words + (design.data?.words ?? 0);
    this.program = program;
    this.evaluator = new Evaluator(program);
    this.shortestRun = 8 + Math.ceil(words / WORDS_PER_INSTRUCTION);
    this.shortestInPlace = Math.floor(storage.cells.length / REGISTERS_PER_INSTRUCTION) || 1;
    this.fewestCycles = Math.min(...design.rows.map(({ cycles }) => cycles));
  }

  run(state: RunState, allowance: Allowance, bus: Bus): void {
    const session = this.sessionOf(state);
    if (this.frame?.state !== state) this.frame = new Frame(state, bus);
    const { frame } = this;
    const { tuning } = allowance;
    const lastInstruction = state.instructions + allowance.instructions;
    const lastCycle = state.cycles + allowance.cycles;
    const shortest = tuning?.eager && tuning.tier !== "interpreter" ? 0 : this.shortestRun;
    frame.bus = bus;
    do {
      const start = state.instructions;
      const most = session.owed > 0 ? session.owed : LONGEST_RUN;
      const instructions = Math.ceil(Math.min(lastInstruction - start, most));
      const cycles = Math.ceil(Math.min(lastCycle - state.cycles, LONGEST_RUN));
      const stretch = {
        state,
        allowance,
        bus,
        // A first instruction always runs.
        lastInstruction: start + Math.max(instructions, 1),
        lastCycle: state.cycles + cycles,
      };
      const isLong = Math.min(instructions, cycles / this.fewestCycles) >= shortest;
      if (isLong && session.owed === 0) this.runOnCopy(frame, session, stretch, shortest);
      else {
        this.runInPlace(frame, stretch);
        session.owed = Math.max(0, session.owed - (state.instructions - start));
      }
    } while (
      state.instructions < lastInstruction &&
      state.cycles < lastCycle &&
      this.evaluator.mayGoOn(frame, allowance)
    );
  }

  private runOnCopy(frame: Frame, session: Session, stretch: Stretch, shortest: number): void {
    const { state, allowance } = stretch;
    const start = state.instructions;
    const accelerator = this.acceleratorFor(allowance);
    if (!accelerator) {
      this.evaluate(frame, stretch, EVALUATOR_TURN);
      return;
    }
    const declined = accelerator.run(stretch);
    const wasShort = state.instructions - start < shortest;
    session.turn = wasShort ? Math.min(2 * session.turn, LONGEST_TURN) : 1;
    session.owed = wasShort ? session.turn : 0;
    if (!declined && state.instructions > start) return;
    // What is declined for want of its row costs a whole copy, so a new interpreter is due sooner.
    this.evaluated += this.shortestRun;
    this.evaluate(frame, stretch, 1);
  }

  private runInPlace(frame: Frame, stretch: Stretch): void {
    const { state, allowance, lastInstruction } = stretch;
    const shortest = allowance.tuning?.eager ? 1 : this.shortestInPlace;
    // Breakpoints that may have changed would all have to be compared.
    const areKnown = allowance.unguarded || allowance.frozen;
    const pays = areKnown && lastInstruction - state.instructions >= shortest;
    const isDue = allowance.tuning?.eager || this.missedInPlace >= INSTRUCTIONS_BEFORE_IN_PLACE;
    const accelerator = pays && isDue ? this.acceleratorFor(allowance) : undefined;
    if (!accelerator) {
      const count = this.evaluate(frame, stretch, EVALUATOR_TURN);
      if (pays && !isDue) this.missedInPlace += count;
    } else if (accelerator.runInPlace(stretch)) this.evaluate(frame, stretch, shortest);
  }

  private evaluate(frame: Frame, stretch: Stretch, most: number): number {
    const { state, allowance, lastInstruction, lastCycle } = stretch;
    const start = state.instructions;
    this.evaluator.run(frame, allowance, Math.min(lastInstruction, start + most), lastCycle);
    this.evaluated += state.instructions - start;
    return state.instructions - start;
  }

  private sessionOf(state: RunState): Session {
    let session = this.sessions.get(state);
    if (!session) {
      session = { owed: 0, turn: 1 };
      this.sessions.set(state, session);
    }
    return session;
  }

  private acceleratorFor({ tuning }: Allowance): Accelerator | undefined {
    if (tuning?.tier === "evaluator") return undefined;
    if (tuning?.eager && this.wait !== Infinity) {
      this.generate([...this.program.design.rows.keys()]);
      this.wait = Infinity;
    } else if (this.evaluated >= this.wait) this.generate(this.evaluator.routines.busyRows);
    return this.accelerator;
  }

  private generate(rows: readonly number[]): void {
    const hasGrown = this.accelerator?.learn(rows) ?? true;
    this.accelerator ??= Accelerator.create(this.program, rows);
    this.evaluated = 0;
    if (hasGrown) this.wait = Math.min(this.wait * WAIT.growth, WAIT.longest);
    if (!this.accelerator) this.wait = Infinity;
  }
}
