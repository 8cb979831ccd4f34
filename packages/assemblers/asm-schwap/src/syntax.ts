import { COMMON_SYNTAX, numberParser, type Syntax, type Token } from "@scrapyard/asm";
import { schwap } from "@scrapyard/cpu-schwap";

export const SYNTAX: Syntax = {
  ...COMMON_SYNTAX,
  // Commas and parentheses only separate.
  token: /[^\s,():=]+:?|[:=]/g,
  name: /^[\w.-]+$/,
  caseSensitiveLabels: false,
  // Every register starts with a dollar sign, and no name does.
  registersAsLabels: true,
  parseNumber: numberParser({ binary: false, plus: false }),
};

const [REGISTER] = schwap.instructions.registerOperands;

/** The number of a register, from its usual name. */
export function registerNumber(name: string): number {
  return REGISTER.names.indexOf(name);
}

/** Whether a token is meant as a register, rightly spelt or not. */
export function isRegister(token: Token | undefined): boolean {
  return token?.text.startsWith("$") ?? false;
}
