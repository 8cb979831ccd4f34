import { expectOperands, type Pseudo, type Statement } from "@scrapyard/asm";
import { isRegister, jumpAlways, loadTarget } from "./jumps.ts";
import { fixedWords, type Translation } from "./translation.ts";
import { NE, word } from "./words.ts";

const LINK_REGISTER = 12;
/** The words of a call after those that load its target. */
const CALL_TAIL_WORDS = 4;

function assembleCall(translation: Translation, statement: Statement): void {
  const { assembly, pageZero, ry } = translation;
  const [target] = statement.operands;
  const words = isRegister(translation, target)
    ? [word("mov", { s: assembly.register(target), d: ry })]
    : loadTarget(translation, target);
  const size = words.length + CALL_TAIL_WORDS;
  const call = assembly.emit(statement.mnemonic, size, () => words);
  const { slot, displacement } = pageZero.returnAddress(
    target,
    translation.countWords(),
    () => call.address + size,
  );
  // The sum is never 0, so `ne` always holds after it.
  words.push(
    ...translation.loadSlot(slot, LINK_REGISTER),
    word("addui", { i: displacement, d: LINK_REGISTER }),
    word("jcond", { k: NE, a: ry }),
  );
}

export const CALLS: readonly Pseudo<Translation>[] = [
  {
    name: "call",
    usage: "call label | call raddr",
    help: "Puts the return address in r12 and jumps; changes the flags",
    assemble(translation, statement) {
      expectOperands(statement, 1, this.usage);
      assembleCall(translation, statement);
    },
  },
  fixedWords("ret", "Jumps to the address in r12", () => jumpAlways(LINK_REGISTER)),
];
