# relPrime: the smallest m >= 2 that shares no factor with n, which must be below 32768.
# n is $t0, or 5040 while $t0 is 0. The result is left in $v0.
# On the board, dial in n and press Execute: the LCD then shows the result.

        cp $s0, $t0             # n
        cpi $t1, 5040
        cmpi $s0, 0
        cp $s0, $t1, 010        # only if equal
        cpi $s1, 1              # m
next:   addi $s1, 1
        cp $t0, $s0
        cp $t1, $s1
        jal gcd
        cmpi $t0, 1
        jl next, 101            # only if not equal
        cp $v0, $s1
done:   jl done                 # a jump to itself halts

# $t0 <- gcd($t0, $t1), by Euclid's subtractions. One cmp steers all the rest. Destroys $t1.
gcd:    cmp $t0, $t1
        sub $t0, $t1, 001       # only if greater
        sub $t1, $t0, 100       # only if less
        jl gcd, 101
        jr $ra
