import { assembleOrThrow } from "@scrapyard/asm";
import { expect, test } from "vitest";
import { seededRandom } from "../../../../tools/build/seeded-random.ts";
import { schwapAssembler } from "./index.ts";

const wordsOf = (source) => assembleOrThrow(schwapAssembler, source).words;
const nops = (count) => "nop\n".repeat(count);

const SIZES = { nop: [1], j: [1, 3], jal: [4, 6], beq: [1, 2, 4], blt: [1, 3, 5] };

/** The rule as it is defined: lay all out, grow whatever does not fit by one step, and repeat. */
function addressesByRounds(lines) {
  const steps = lines.map(() => 0);
  for (;;) {
    const addresses = [4096];
    for (const [n, { name }] of lines.entries())
      addresses.push(addresses[n] + SIZES[name][steps[n]]);
    const unfit = [...lines.keys()].filter((n) => {
      const { name, target } = lines[n];
      const [min, max] = SIZES[name].length === 3 && steps[n] === 0 ? [0, 15] : [-128, 127];
      const distance = addresses[target] - addresses[n + 1];
      return steps[n] < SIZES[name].length - 1 && (distance < min || distance > max);
    });
    if (unfit.length === 0) return addresses;
    for (const n of unfit) steps[n]++;
  }
}

test("random jumps near their limits end up as laying out round by round gives", () => {
  for (let seed = 0; seed < 150; seed++) {
    const random = seededRandom(seed);
    const length = 300;
    const calm = random(40);
    const lines = Array.from({ length }, (_, n) => {
      const name = Object.keys(SIZES)[random(5 + calm)] ?? "nop";
      const reach = [random(18), 40 + random(90), -40 - random(90), -random(3)][random(4)];
      return { name, target: Math.max(0, Math.min(length, n + reach)) };
    });
    const operands = (name, target) =>
      name === "nop" ? "" : `${name[0] === "b" ? "$t0 $t1" : ""} L${target}`;
    const source = lines.map(({ name, target }, n) => `L${n}: ${name} ${operands(name, target)}\n`);
    const { symbols } = assembleOrThrow(schwapAssembler, `${source.join("")}L${length}:`);
    expect([...symbols.values()], `seed ${seed}`).toEqual(addressesByRounds(lines));
  }
});

test.each([
  ["beq $t0 $t1", 15, [0x289f]],
  ["beq $t0 $t1", 16, [0x3891, 0x6310]],
  ["bne $t0 $t1", 127, [0x2891, 0x637f]],
  ["bne $t0 $t1", 128, [0x2893, 0x120f, 4228, 0x6200]],
  ["bgt $t0 $t1", 127, [0x4891, 0x6301, 0x637f]],
  ["blt $t0 $t1", 128, [0x5891, 0x6303, 0x120f, 4229, 0x6200]],
  ["jal", 127, [0x150f, 1, 0x053a, 0x637f]],
  ["jal", 128, [0x150f, 3, 0x053a, 0x120f, 4230, 0x6200]],
])("%s over %i words", (jump, gap, words) => {
  expect(wordsOf(`${jump} end\n${nops(gap)}end:`).slice(0, -gap)).toEqual(words);
});

test.each(["j", "jal", "beq $0 $0", "blt $0 $0"])(
  "%s goes far when the last word that it spans grows",
  (jump) => {
    const source = `${jump} end\n${nops(126)}back: beq $0 $0 back\nend:`;
    const lines = [{ name: jump.split(" ")[0], target: 128 }];
    lines.push(...new Array(126).fill({ name: "nop" }), { name: "beq", target: 127 });
    expect(4096 + wordsOf(source).length).toBe(addressesByRounds(lines).at(-1));
  },
);

test("a jump reaches 128 words back, itself included", () => {
  expect(wordsOf(`top: ${nops(127)}j top`).slice(127)).toEqual([0x6380]);
  expect(wordsOf(`top: ${nops(128)}j top`).slice(128)).toEqual([0x120f, 4096, 0x6200]);
});

test("in a chain of 5,000 branches, each pushes the one before it out of reach", () => {
  const count = 5000;
  // Each branch reaches just 15 words, over the next one.
  const link = (_, n) => `beq $0 $0 L${n + 1}\n${nops(6)}L${n}: ${nops(2)}`;
  const chain = (last) => `${Array.from({ length: count }, link).join("")}${nops(last)}L${count}:`;
  expect(wordsOf(chain(7))).toHaveLength(9 * count + 7);
  expect(wordsOf(chain(8))).toHaveLength(10 * count + 8);
});
