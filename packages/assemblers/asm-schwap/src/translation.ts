import {
  type Assembly,
  derive,
  emitInstruction,
  expectOperands,
  SourceError,
  type Statement,
  type Token,
} from "@scrapyard/asm";
import { expandGroups } from "./groups.ts";
import { branchForms, CALL_FORMS, JUMP_FORMS } from "./jump-forms.ts";
import { Presets } from "./presets.ts";
import { CALL, expandMacro, JUMP, overwrittenOperand, PSEUDOS, underRealName } from "./pseudos.ts";
import { type Jump, type JumpForm, relax } from "./relax.ts";
import { isRegister, registerNumber } from "./syntax.ts";
import { tokensOf } from "./tokens.ts";

const BRANCHES = new Set(["beq", "bne", "bgt", "blt"]);
const PC = registerNumber("$pc");

/** The early design wrote `r d base f` and `w base s f`. */
function inFinalOrder(name: string, operands: readonly Token[]): readonly Token[] {
  const [first, second, last] = operands;
  if (operands.length !== 3 || !isRegister(second) || isRegister(last)) return operands;
  if (name === "r") return [first, last, second];
  return name === "w" && isRegister(first) ? [last, first, second] : operands;
}

/** Reads one source: expands each statement step by step, down to instructions and jumps. */
export class Translation {
  private readonly assembly: Assembly;
  private readonly presets: Presets;
  private readonly jumps: Jump[] = [];

  constructor(assembly: Assembly) {
    this.assembly = assembly;
    this.presets = new Presets(assembly);
  }

  run(): void {
    const { assembly } = this;
    assembly.forEachStatement(
      (statement) => this.addStatement(statement),
      (line) => tokensOf(assembly, line),
    );
    assembly.layOut();
    relax(
      this.jumps,
      assembly.fragments.flatMap(({ movesTo }) => movesTo ?? []),
    );
    this.presets.checkOutsideCode();
  }

  private addStatement(statement: Statement): void {
    const { assembly } = this;
    if (statement.operands[0]?.text === "=") {
      // Caught here, as even a wrong preset takes no room in the code.
      assembly.diagnostics.attempt(() => this.presets.add(statement));
    } else {
      const lost = overwrittenOperand(assembly, statement);
      if (lost)
        assembly.diagnostics.warn(
          lost,
          `the other operand is copied into ${lost.text} first, which overwrites it`,
        );
      for (const expanded of expandMacro(underRealName(statement))) {
        for (const instruction of expandGroups(expanded)) this.addInstruction(instruction);
      }
    }
  }

  private addInstruction(statement: Statement): void {
    const { assembly } = this;
    const { operands } = statement;
    const name = statement.mnemonic.text.toLowerCase();

    if (name === CALL.name || (name === JUMP.name && !isRegister(operands[0]))) {
      expectOperands(statement, 1, name === CALL.name ? CALL.usage : JUMP.usage);
      this.addJump(operands[0], name === CALL.name ? CALL_FORMS : JUMP_FORMS);
    } else if (name === JUMP.name) {
      this.addInstruction(derive(statement, "jr", ...operands));
    } else if (
      name === "jr" &&
      this.endsInLabel(operands, 2) &&
      assembly.register(operands[0]) === PC
    ) {
      this.addJump(operands[1], JUMP_FORMS);
    } else if (BRANCHES.has(name) && this.endsInLabel(operands, 3)) {
      const [a, b, label] = operands;
      this.addJump(label, branchForms(name, assembly.register(a), assembly.register(b)));
    } else {
      this.addPlain(statement, name);
    }
  }

  private addPlain({ mnemonic, operands }: Statement, name: string): void {
    const { assembly } = this;
    const isKnown = assembly.cpu.instructions.forms(name).length > 0;
    // A misspelt register would otherwise be reported as a wrong immediate.
    if (isKnown)
      for (const operand of operands) if (isRegister(operand)) assembly.register(operand);
    emitInstruction(
      assembly,
      { mnemonic, operands: inFinalOrder(name, operands) },
      { keywords: PSEUDOS },
    );
  }

  private endsInLabel(operands: readonly Token[], count: number): boolean {
    return operands.length === count && this.assembly.isLabel(operands[count - 1]);
  }

  private addJump(label: Token, allForms: readonly JumpForm[]): void {
    const { assembly } = this;
    const { symbols } = assembly;
    if (!assembly.isLabel(label)) {
      throw new SourceError(label, `expected a label, not "${label.text}"`);
    }
    const forms = [...allForms];
    const fragment = assembly.emit(label, forms[0].size, (address) => {
      const target = symbols.addressOf(label);
      return forms[0].encode(target - (address + forms[0].size), target);
    });
    const target = (): number | undefined => {
      const place = symbols.find(label.text);
      return place && "address" in place ? place.address : undefined;
    };
    this.jumps.push({ fragment, forms, target });
  }
}
