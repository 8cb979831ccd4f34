// Sieve of Eratosthenes, 50 times over. The count of primes below 100 is left in r2.
        .equ TABLE 0x1000
        li TABLE r8
        mov r8 r9
        addi 100 r9             // the table's end
        movi 0 r7
        movi 50 r6              // rounds
round:  mov r8 r1
clear:  stor r7 r1
        addi 1 r1
        bcond clear r1 r9 lt

        movi 0 r2
        movi 2 r3               // the candidate
test:   mov r8 r1
        add r3 r1
        load r4 r1
        bcond next r4 0 ne
        addi 1 r2               // a prime: cross out its multiples
step:   add r3 r1
        bcond next r1 r9 ge
        stor r3 r1
        bcond step r7 0 eq      // always
next:   addi 1 r3
        bcond test r3 100 lt
        subi 1 r6
        bcond round r6 0 ne
        halt
