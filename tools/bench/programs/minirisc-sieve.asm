# Sieve of Eratosthenes, 50 times over. The count of primes below 100 is left in a0.
        addi s1, zero, 6
        add s1, s1, s1
        add s1, s1, s1
        addi s1, 1
        add s1, s1, s1          # 50 rounds
        add a3, s1, s1
        add a3, a3, a3          # the table, at byte 200
        add a2, a3, a3          # its end
round:  add t0, a3, zero
clear:  sw zero, 0(t0)
        addi t0, 2
        bgt a2, t0, clear

        add a0, zero, zero
        addi t1, zero, 4        # twice the candidate, as a word is two bytes
test:   add t0, a3, t1
        lw t2, 0(t0)
        bgt t2, zero, next
        addi a0, 1              # a prime: cross out its multiples
        jal zero, step
cross:  sw t1, 0(t0)
step:   add t0, t0, t1
        bgt a2, t0, cross
next:   addi t1, 2
        beq t1, a3, sifted      # the table's size is also 200
        jal zero, test
sifted: addi s1, -1
        beq s1, zero, end
        jal zero, round
end:    beq zero, zero, 0
