# Sieve of Eratosthenes, 50 times over. The count of primes below 100 is left in v0.
        cpi $s0, 100            # the limit; $s1 stays 0
        lui $t7, 2              # the table
        cp $t5, $t7
        add $t5, $s0            # its end
        cpi $t6, 50             # rounds
round:  cp $t1, $t7
clear:  sto $s1, $t1
        addi $t1, 1
        cmp $t1, $t5
        jl clear, 100           # if less

        cpi $v0, 0
        cpi $t3, 2              # the candidate
test:   cp $t1, $t7
        add $t1, $t3
        cp $t4, ($t1)
        cmp $t4, $s1
        jl next, 001            # if greater
        addi $v0, 1             # a prime: cross out its multiples
        jl step
cross:  sto $t3, $t1
step:   add $t1, $t3
        cmp $t1, $t5
        jl cross, 100
next:   addi $t3, 1
        cmp $t3, $s0
        jl test, 100
        addi $t6, -1
        cmp $t6, $s1
        jl round, 001
end:    jl end
