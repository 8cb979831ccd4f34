name: Mole
summary: A stack machine with byte addresses, a second stack for returns, and ports
comment: //
cycles: 2
memory: { words: 2048, addresses: bytes, bigEndian: true, origin: 0x100 }
registers:
  top: { help: The newest item }
  sp: { reset: 0x0e00, help: The item under it }
  rp: { reset: 0x1000, help: The newest return address }

operands:
  i: signed
  n: { type: unsigned, label: depth, labels: false }
  p: { type: unsigned, label: port }
  t: { type: unsigned, label: address, scale: 2, hex: true }
  o: { type: relative, from: next, scale: 2 }
  f: { type: [add, sub, and, xor, less], label: operation }

definitions: |
  def push(x) { sp -= 2; M[sp] = top; top = x }
  def pop() { let x = top; top = M[sp]; sp += 2; return x }

instructions:
  - syntax: push {i}
    pattern: 0001 iiii iiii iiii
    meaning: push(i)
  - syntax: push {i}
    pattern: 0010 ---- ---- ---- iiii iiii iiii iiii
    meaning: push(i)
    cycles: 3
  - syntax: pick {n}
    pattern: 0011 0000 nnnn nnnn
    meaning: "push(n == 0 ? top : M[sp + 2 * n - 2])"
  - syntax: swap
    pattern: 0011 0001 ---- ----
    meaning: let x = M[sp]; M[sp] = top; top = x
  - syntax: drop
    pattern: 0011 0010 ---- ----
    meaning: top = M[sp]; sp += 2
  - syntax: "{f}"
    pattern: 0100 ---- ---- -fff
    meaning: |
      if (f > 4) fault "no-operation"
      let y = pop()
      top = f == 0 ? top + y : f == 1 ? top - y : f == 2 ? top & y : f == 3 ? top ^ y : top < y
  - syntax: load.b
    pattern: 0101 0000 ---- ----
    meaning: top = M.byte[top]
  - syntax: store.b
    pattern: 0101 0001 ---- ----
    meaning: let at = pop(); M.byte[at] = pop()
  - syntax: in ({p})
    pattern: 0110 0000 pppp pppp
    meaning: push(IO[p])
  - syntax: out ({p})
    pattern: 0110 0001 pppp pppp
    meaning: IO[p] = pop()
  - syntax: jz {o}
    pattern: 0111 o[9] o[3:0] -- o[8:4]
    meaning: if (pop() == 0) pc = next + 2 * o
  - syntax: jump {t}
    pattern: 1000 -ttt tttt tttt
    meaning: pc = 2 * t
  - syntax: call {t}
    pattern: 1001 -ttt tttt tttt
    meaning: rp -= 2; M[rp] = next; pc = 2 * t
  - syntax: stop
    pattern: 1010 1111 1111 1111
    priority: true
    meaning: halt
  - syntax: return
    pattern: 1010 ---- ---- ----
    meaning: pc = M[rp]; rp += 2

pseudos:
  - { syntax: dup, expansion: pick 0 }
  - { syntax: over, expansion: pick 1 }
  - syntax: sub {value}
    expansion: |
      push {value}
      sub

calling: { calls: call *, returns: return }
stack: { pointer: rp }
faults:
  no-operation: The operation must be 0 to 4.
