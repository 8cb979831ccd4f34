# Sieve of Eratosthenes, 50 times over. The count of primes below 100 is left in r0.
        si $s1, 50              # rounds
round:  lui $t0, 2              # the table
        si $s0, 100
clear:  sr $0
        sm $t0, 0
        addi $t0, 1
        addi $s0, -1
        eq $s0
        bez clear

        sr $t0
        cr $s0                  # the table's end
        si $r0, 0
        si $t1, 2               # the candidate
test:   lui $acc, 2
        add $t1
        cr $t0
        lm $t0, 0
        eq $0
        bez next
        addi $r0, 1             # a prime: cross out its multiples
        j step
cross:  sm $t0, 0               # acc is not 0 here
step:   sr $t0
        add $t1
        cr $t0
        sr $s0
        slt $t0
        benz cross
next:   addi $t1, 1
        si $acc, 100
        slt $t1
        benz test
        addi $s1, -1
        sr $0
        eq $s1
        bez round
end:    j end
