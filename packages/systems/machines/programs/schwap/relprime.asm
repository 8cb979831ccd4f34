# relPrime: the smallest m >= 2 that shares no factor with n.
# n is the input in0, or 5040 while that is 0. The result is written to out0.

        cpy $s0 $h1@11          # n: $h1 of group 11 is device 0
        bne $s0 $z0 search
        cpy $s0 5040
search: cpy $s1 1               # m
        rsh 8                   # the group for arguments
try:    add $s1 1
        cpy $h0 $s0
        cpy $h1 $s1
        jal gcd
        cpy $t0 1
        bne $h0 $t0 try
        cpy $h1@11 $s1
        sudo 0                  # halt

# $h0 <- gcd($h0, $h1), by Euclid's subtractions, in the caller's group. Destroys $h1.
gcd:    beq $h1 $z0 found
        bgt $h0 $h1 reduce
        sub $h1 $h0
        j gcd
reduce: sub $h0 $h1
        j gcd
found:  jr $ra
