# relPrime: the smallest m >= 2 that shares no factor with n, which must be below 32768.
# n is the input latch, or 5040 while that is 0. The result is left in $r0.

        ri $s0                  # n
        sr $s0
        eq $0
        bez search
        lui $s0, 0x13           # 5040 is 0x13B0
        ori $s0, 0xB0
search: si $s1, 1               # m
        si $t0, 1
next:   addi $s1, 1
        sr $s1
        cr $a0
        sr $s0
        srj gcd
        eq $t0
        bez next
        sr $s1
        cr $r0
done:   j done                  # a jump to itself halts

# acc <- gcd(acc, $a0), by Euclid's subtractions. Destroys $a0 and $t1.
reduce: sub $a0
gcd:    slt $a0                 # cr <- $a0 < acc
        benz reduce
        eq $a0
        benz return
        cr $t1                  # acc is the smaller: $a0 <- $a0 - acc
        sr $a0
        sub $t1
        cr $a0
        sr $t1
        j gcd
return: jr $ra
