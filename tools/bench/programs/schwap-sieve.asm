# Sieve of Eratosthenes, 50 times over. The count of primes below 100 is left in t1.
        cpy $t3 0x2064          # the end of the table, which is at 0x2000
        cpy $s0 100             # the limit
        cpy $s1 50              # rounds
round:  cpy $t0 0x2000
clear:  w 0($t0) $z0
        add $t0 1
        bne $t0 $t3 clear

        cpy $t1 0
        cpy $t2 2               # the candidate
test:   cpy $t0 0x2000
        add $t0 $t2
        r $h0 0($t0)
        bne $h0 $z0 next
        add $t1 1               # a prime: cross out its multiples
        beq $z0 $z0 step
cross:  w 0($t0) $t2
step:   add $t0 $t2
        blt $t0 $t3 cross
next:   add $t2 1
        bne $t2 $s0 test
        sub $s1 1
        bne $s1 $z0 round
        sudo 0
