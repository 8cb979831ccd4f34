# Your CPU. Change anything: the assembler, the emulator and the
# Reference tab follow as you type. docs/cpu-files.md lists every key.
name: Starter
summary: Eight registers, of which r0 is always 0
memory: { words: 1024 }
registers:
  R: [r0..r7]
  r0: { constant: 0 }
  leds: { role: output }

# What each letter of the patterns stands for
operands:
  d: R
  s: R
  t: R
  i: signed
  o: { type: relative, from: next }

instructions:
  - syntax: add {d}, {s}, {t}
    pattern: 0001 ddd sss ttt ---
    meaning: R[d] = R[s] + R[t]
  - syntax: addi {d}, {s}, {i}
    pattern: 0010 ddd sss iiiiii
    meaning: R[d] = R[s] + i
  - syntax: lw {d}, [{s} + {i}]
    pattern: 0011 ddd sss iiiiii
    meaning: R[d] = M[R[s] + i]
    help: Loads a word
    cycles: 2
  - syntax: sw {d}, [{s} + {i}]
    pattern: 0100 ddd sss iiiiii
    meaning: M[R[s] + i] = R[d]
    help: Stores a word
  - syntax: bne {d}, {s}, {o}
    pattern: 0101 ddd sss oooooo
    meaning: if (R[d] != R[s]) pc = next + o
  - syntax: show {s}
    pattern: 0110 --- sss ------
    meaning: leds = R[s]
  - syntax: halt
    pattern: 1111 ---- ---- ----
    meaning: halt

pseudos:
  - syntax: li {rd}, {value}
    expansion: addi {rd}, r0, {value}
