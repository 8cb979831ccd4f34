name: Heron
summary: A memory-to-memory machine, whose operands are the 16 slots of a frame in data memory
comment: ";"
memory: { words: 4096 }
data: { words: 2048, origin: 0x400 }
registers:
  fp: { help: "The address of slot @0, which holds the return address" }
  switches: { role: input, bits: 8 }
  leds: { role: output }
flags: [eq, lt]

operands:
  d: { type: unsigned, label: to, labels: false }
  a: { type: unsigned, label: a, labels: false }
  b: { type: unsigned, label: b, labels: false }
  i: signed
  w: unsigned
  o: { type: relative, from: pc }
  c: { type: { eq: 100, lt: 010, gt: 001, le: 110, ne: 011, ge: 101, mp: 111 }, label: when }

definitions: |
  def slot(n) = M[fp + n]
  def set(x) { M[fp + d] = x }
  def load(at) = at == 0xfffe ? switches : M[at]
  def store(at, x) { if (at == 0xffff) leds = x; else M[at] = x }

instructions:
  - syntax: "@{d} = @{a} + @{b}"
    pattern: 0001 dddd aaaa bbbb
    meaning: set(slot(a) + slot(b))
    cycles: 3
  - syntax: "@{d} = @{a} - @{b}"
    pattern: 0010 dddd aaaa bbbb
    meaning: set(slot(a) - slot(b))
    cycles: 3
  - syntax: "@{d} = @{a} + #{i}"
    pattern: 0011 dddd aaaa iiii
    meaning: set(slot(a) + i)
    cycles: 2
  - syntax: "@{d} = #{w}"
    pattern: 0100 dddd ---- ---- wwww wwww wwww wwww
    meaning: set(w)
    cycles: 2
  - syntax: "@{d} = [@{a}]"
    pattern: 0101 dddd aaaa ----
    meaning: set(load(slot(a)))
    cycles: 3
  - syntax: "[@{a}] = @{b}"
    pattern: 0110 ---- aaaa bbbb
    meaning: store(slot(a), slot(b))
    cycles: 3
  - syntax: cmp @{a}, @{b}
    pattern: 0111 ---- aaaa bbbb
    meaning: let x = slot(a); let y = slot(b); eq = x == y; lt = x < y
    cycles: 2
  - syntax: j{c} {o}
    pattern: 1000 ccc ooooooooo
    meaning: "if (eq ? c[2] : lt ? c[1] : c[0]) { pc += o; cycles += 1 }"
  - syntax: call {w}
    pattern: 1001 wwww wwww wwww
    meaning: fp += 8; M[fp] = next; pc = w
    help: Slots 8 to 15 become the routine's 0 to 7
  - syntax: ret
    pattern: 1010 ---- ---- ----
    meaning: pc = M[fp]; fp -= 8

pseudos:
  - syntax: show @{slot}
    help: Puts a slot on the LEDs, by way of slot 15
    expansion: |
      @15 = #0xffff
      [@15] = @{slot}

halt: "done: jmp done"
calling: { calls: call *, returns: ret }
stack: { pointer: fp, growsUp: true }
