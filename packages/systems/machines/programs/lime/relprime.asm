// relPrime: the smallest m >= 2 that shares no factor with n.
// n is a0, or 5040 while a0 is 0. The result is left in a0.
// Branches reach only 7 words forward, so loops go back by jal, which must link somewhere: t2.

        set t0, 0               // there is no zero register
        bne a0, t0, search
        lui %hi(5040)
        addi a0, t0, %lo(5040)
        lui 0                   // or it would widen every later immediate too
search: addi s0, a0, 0          // n
        set a0, 2               // m
try:    addi t1, s0, 0
        addi a1, a0, 0
        jal ra, gcd
        dec t1, 1
        beq t1, t0, done
        inc a0, 1
        jal t2, try
done:   jal t2, done            // a jump to itself halts

// t1 <- gcd(t1, a1), by Euclid's subtractions. Neither may be 0, and t0 must be. Destroys a1.
gcd:    bge t1, t0, loop        // comparisons are signed, so first bring t1 below 32768
        sub t1, t1, a1
        jal t2, gcd
loop:   bge a1, t1, lower
        sub t1, t1, a1
        jal t2, loop
lower:  beq a1, t1, finish
        sub a1, a1, t1
        jal t2, loop
finish: jalr t2, 0(ra)
