import type { Routine, Step, Sum, Test } from "../lowering/steps.ts";
import type { Comparison } from "../syntax/tree.ts";
import type { RoutineLines } from "./debug-info.ts";
import { Emitter } from "./emitter.ts";
import type { Frame } from "./frame.ts";
import type { Listing } from "./listing.ts";
import {
  ACCUMULATOR,
  ARGUMENTS,
  OPERAND,
  RESULTS,
  RETURN_ADDRESS,
  type Register,
  STACK_POINTER,
} from "./registers.ts";
import { SumWriter } from "./sums.ts";

/** The branch for each comparison, and its label. Schwap has none for "not less" or "not greater". */
const BRANCHES: Readonly<Record<Comparison, { mnemonic: string; to: "holds" | "fails" }>> = {
  "==": { mnemonic: "bne", to: "fails" },
  "!=": { mnemonic: "beq", to: "fails" },
  "<=": { mnemonic: "bgt", to: "fails" },
  ">=": { mnemonic: "blt", to: "fails" },
  "<": { mnemonic: "blt", to: "holds" },
  ">": { mnemonic: "bgt", to: "holds" },
};

/** What the routines of one program share. */
export interface Output {
  readonly listing: Listing;
  labelOf(method: string): string;
}

/** Writes the assembly of one method. */
export class RoutineWriter {
  private readonly routine: Routine;
  private readonly frame: Frame;
  private readonly output: Output;
  private readonly emitter: Emitter;
  private readonly sums: SumWriter;
  private readonly epilogue: string;

  constructor(routine: Routine, frame: Frame, output: Output) {
    this.routine = routine;
    this.frame = frame;
    this.output = output;
    this.epilogue = `${output.labelOf(routine.name)}.return`;
    this.emitter = new Emitter(output.listing);
    this.sums = new SumWriter(this.emitter, frame);
  }

  write(): RoutineLines {
    const { routine, output } = this;
    const { listing } = output;
    listing.heading("");
    listing.place = routine.place;
    listing.quoteSource();
    listing.label(output.labelOf(routine.name));
    const prologue = listing.nextLine;
    const steps: number[] = [];
    this.writePrologue();
    for (const step of routine.steps) {
      steps.push(listing.nextLine);
      listing.place = step.place;
      this.writeStep(step);
    }
    steps.push(listing.nextLine);
    this.writeEpilogue();
    return { prologue, steps, end: listing.nextLine };
  }

  private writePrologue(): void {
    const { emitter, frame } = this;
    if (frame.size > 0) emitter.emit("sub", STACK_POINTER, frame.size);
    for (const { register, slot } of frame.saves) emitter.move(slot, register);
    this.routine.parameters.forEach((parameter, index) => {
      this.output.listing.noted(parameter.name, () =>
        emitter.move(frame.locationOf(parameter), ARGUMENTS[index]),
      );
    });
  }

  private writeEpilogue(): void {
    const { emitter, frame } = this;
    emitter.label(this.epilogue);
    for (const { register, slot } of frame.saves) emitter.move(register, slot);
    if (frame.size > 0) emitter.emit("add", STACK_POINTER, frame.size);
    emitter.leave("jr", RETURN_ADDRESS);
  }

  private writeStep(step: Step): void {
    const { emitter, frame, output } = this;
    switch (step.kind) {
      case "assign":
        output.listing.noted(step.target.name, () =>
          this.sums.assign(frame.locationOf(step.target), step.value),
        );
        break;
      case "call":
        this.fill(ARGUMENTS, step.args);
        emitter.call(output.labelOf(step.method));
        break;
      case "return":
        this.fill(RESULTS, step.values);
        if (frame.size > 0) emitter.jump(this.epilogue);
        else emitter.leave("jr", RETURN_ADDRESS);
        break;
      case "test":
        this.writeTest(step);
        break;
      default:
        emitter[step.kind](step.label);
    }
  }

  /** Goes from last to first, as any value may need the call result that the first overwrites. */
  private fill(registers: readonly Register[], values: readonly Sum[]): void {
    for (let index = values.length - 1; index >= 0; index--) {
      this.sums.assign(registers[index], values[index]);
    }
  }

  private writeTest(test: Test): void {
    const { emitter, sums } = this;
    const left = sums.evaluate(test.left, ACCUMULATOR);
    const right = emitter.beside(left, sums.evaluate(test.right, OPERAND));
    const { mnemonic, to } = BRANCHES[test.comparison];
    emitter.branch(mnemonic, left, right, test[to]);
    if (to === "holds") emitter.jump(test.fails);
  }
}
