/** A piece of assembly to repeat until memory is full. `@` stands for the count of repeats so far. */
export interface Filler {
  readonly isa: string;
  readonly kind: "mixed" | "all branches" | "macros";
  /** How many words one repeat takes. */
  readonly words: number;
  /** Its lines, parted by `|`. */
  readonly lines: string;
  /** Lines that come once, at the top. */
  readonly head?: string;
}

export const FILLERS: readonly Filler[] = [
  {
    isa: "scrap",
    kind: "mixed",
    words: 5,
    lines: "l@: movi 7 r1 // step @|add r1 r2|load r3 r2|bcond l@ r1 2 lt",
  },
  {
    isa: "cr16",
    kind: "mixed",
    words: 4,
    lines: ".l@|ADDI r1 7 # step @|CMP r1 r2|LOAD r3 r1|JLT .l@$r4",
  },
  { isa: "cr16", kind: "all branches", words: 1, lines: ".l@|JLT .l@$r4" },
  {
    isa: "hopper",
    kind: "mixed",
    words: 6,
    lines: "l@: addi $t0, 7 # step @|add $t1, $t0|push $t1|blt $t0, $t1, l@",
  },
  {
    isa: "schwap",
    kind: "mixed",
    words: 7,
    lines: "l@: add $t0 7 # step @|sub $t1 $t0|r $t2 1($sp)|blt $t0 $t1 l@",
  },
  { isa: "schwap", kind: "all branches", words: 2, lines: "l@: beq $t0 $t1 l@" },
  {
    isa: "jahs",
    kind: "mixed",
    words: 4,
    lines: "l@: addi $a0, 7 # step @|slt $a0|lm $sp, 1|benz l@",
  },
  {
    isa: "acc3t",
    kind: "mixed",
    words: 4,
    lines: "l@: addi 7 # step @|slt 1($sp)|jnz l@|lw 2($sp)",
  },
  {
    isa: "lime",
    kind: "mixed",
    words: 4,
    lines: "bge a0, s0, l@ // step @|inc a0, 7|lw t0, 2(sp)|l@: add a0, a0, t0",
  },
  {
    isa: "minirisc",
    kind: "mixed",
    words: 4,
    lines: "l@: addi a0, a0, 7 # step @|add t1, t1, a0|lw t0, 4(sp)|bgt a0, t0, l@",
  },
  {
    isa: "minirisc",
    kind: "macros",
    words: 8,
    head: ".equ N 3|.macro step r, n|l: addi r, r, (n + 1) * 2|lw t0, n(sp)|bgt r, t0, l|.endm",
    lines: `d@: step a0, N - 1|.word d@ + 2, 'a' << 1|.ascii "a#b"`,
  },
];

/** A source of at most this many words. */
export function fill({ words, lines, head }: Filler, capacity: number): string {
  const asText = (parted: string): string => `${parted.replaceAll("|", "\n")}\n`;
  const text = asText(lines);
  const repeats = Math.floor(capacity / words);
  const body = Array.from({ length: repeats }, (_, count) => text.replaceAll("@", `${count}`));
  return (head ? asText(head) : "") + body.join("");
}
