// relPrime: the smallest m >= 2 that shares no factor with n.
// n is r1, or 5040 while r1 is 0. The result is left in r2.

.equ DEFAULT_N 5040
.equ FIRST_CANDIDATE 2

        bcond search r1 0 ne
        li DEFAULT_N r1
search: movi FIRST_CANDIDATE r2
try:    mov r1 r3
        mov r2 r4
        call gcd
        bcond done r3 1 eq
        addi 1 r2
        br try
done:   halt

// r3 <- gcd(r3, r4), by Euclid's subtractions. Destroys r4.
gcd:    bcond finish r4 0 eq
        bcond reduce r3 r4 hi
        sub r3 r4               // the destination comes last: r4 <- r4 - r3
        br gcd
reduce: sub r4 r3
        br gcd
finish: ret
