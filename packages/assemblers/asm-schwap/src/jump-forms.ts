import type { Fields } from "@scrapyard/cpu";
import { schwap } from "@scrapyard/cpu-schwap";
import type { JumpForm } from "./relax.ts";
import { registerNumber } from "./syntax.ts";

const PC = registerNumber("$pc");
const RA = registerNumber("$ra");
const A1 = registerNumber("$a1");

const OPPOSITES: Readonly<Record<string, string>> = { beq: "bne", bne: "beq" };

const words = (mnemonic: string, fields: Fields): number[] =>
  schwap.instructions.encode(mnemonic, fields);

/** `j label`: near, and far. */
export const JUMP_FORMS: readonly JumpForm[] = [
  { size: 1, reach: { min: -128, max: 127 }, encode: (o) => words("jr", { x: PC, o }) },
  {
    size: 3,
    encode: (_, target) => [...words("cpy", { d: A1, i: target }), ...words("jr", { x: A1 })],
  },
];

/** Each form of `j` behind `size` words, which may depend on the length of the jump. */
function beforeJump(size: number, encode: (jumpSize: number) => number[]): JumpForm[] {
  return JUMP_FORMS.map((jump) => ({
    ...jump,
    size: size + jump.size,
    encode: (distance, target) => [...encode(jump.size), ...jump.encode(distance, target)],
  }));
}

/** `jal label`: the link is the address after the jump. */
export const CALL_FORMS: readonly JumpForm[] = beforeJump(3, (jumpSize) => [
  ...words("cpy", { d: RA, i: jumpSize }),
  ...words("add", { d: RA, s: PC }),
]);

function buildBranchForms(mnemonic: string, a: number, b: number): JumpForm[] {
  const opposite = OPPOSITES[mnemonic];
  // bgt and blt have no opposite, so they branch over a jump that skips the real one.
  const long = opposite
    ? beforeJump(1, (jumpSize) => words(opposite, { a, b, f: jumpSize }))
    : beforeJump(2, (jumpSize) => [
        ...words(mnemonic, { a, b, f: 1 }),
        ...words("jr", { x: PC, o: jumpSize }),
      ]);
  return [
    { size: 1, reach: { min: 0, max: 15 }, encode: (f) => words(mnemonic, { a, b, f }) },
    ...long,
  ];
}

/** There are 1,024 different branches, and a long program has many times as many in all. */
const builtBranchForms = new Map<string, readonly JumpForm[]>();

/** A branch to a label: short, long with a near jump, and long with a far one. */
export function branchForms(mnemonic: string, a: number, b: number): readonly JumpForm[] {
  const key = `${mnemonic} ${a} ${b}`;
  const forms = builtBranchForms.get(key) ?? buildBranchForms(mnemonic, a, b);
  builtBranchForms.set(key, forms);
  return forms;
}
