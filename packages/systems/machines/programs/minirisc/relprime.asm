# relPrime: the smallest m >= 2 that shares no factor with n.
# n is IN, or 5040 while IN is 0. The result is left in OUT.

        jal zero, start
        .word 5040              # at address 2: lw reaches only 7 bytes from zero

start:  lw s0, 2(zero)          # n
        beq in, zero, search
        add s0, in, zero
search: addi s1, zero, 2        # m
        addi t0, zero, 1
try:    add a0, s0, zero
        add a1, s1, zero
        jal ra, gcd
        beq a0, t0, found
        addi s1, 1
        jal zero, try
found:  add out, s1, zero
        beq zero, zero, 0       # a branch to itself halts

# a0 <- gcd(a0, a1), by Euclid's subtractions. Neither may be 0. Destroys a1.
reduce: sub a0, a0, a1
gcd:    bgt zero, a0, reduce    # bgt is signed, and takes 32768 and up for negative
        bgt a0, a1, reduce
        sub a1, a1, a0
        bgt a1, zero, gcd
        jal zero, 0(ra)
