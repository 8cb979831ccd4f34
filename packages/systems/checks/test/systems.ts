import { readDescription } from "@scrapyard/description";
import { openProgram } from "@scrapyard/system";

const SPLIT = `
name: Split
memory: { words: 2048, addresses: bytes }
data: { words: 128, addresses: bytes }
registers:
  R: { names: [zero, a, b, c], aliases: [x0..x3] }
  zero: { constant: 0 }
  t: { bits: 8 }
  leds: { role: output }
operands: { d: R, s: R, i: signed, w: either, o: { type: relative, from: next, scale: 2 } }
instructions:
  - { syntax: "li {d}, {w}", pattern: 0001 dd-- -------- wwwwwwwwwwwwwwww, meaning: "R[d] = w" }
  - { syntax: "add {d}, {s}", pattern: 0010 ddss --------, meaning: "R[d] += R[s]" }
  - { syntax: "lw {d}, [{s} + {i}]", pattern: 0011 ddss iiiiiiii, meaning: "R[d] = M[R[s] + i]" }
  - syntax: sw {d}, [{s} + {i}]
    pattern: 0100 ddss iiiiiiii
    meaning: if (unsigned(R[s] + i) == 0xffff) leds = R[d]; else M[R[s] + i] = R[d]
  - { syntax: "bne {d}, {s}, {o}", pattern: 0101 ddss oooooooo, meaning: "if (R[d] != R[s]) pc = next + 2 * o" }
  - { syntax: "out {d}, {i}", pattern: 0110 dd-- iiiiiiii, meaning: "IO[i] = R[d]" }
  - { syntax: halt, pattern: 1111 ------------, meaning: halt }
`;

/** Separate memories, byte addresses, a two-word instruction, a zero register and a mapped port. */
export const split = readDescription(SPLIT).system;

export async function submission(system, name, source) {
  return { name, opened: await openProgram(system, { name, bytes: Buffer.from(source) }) };
}
