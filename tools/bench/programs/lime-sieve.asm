// Sieve of Eratosthenes, 50 times over. The count of primes below 100 is left in a0.
// ra stays 0, and t2 takes the links that nobody wants.
        lui %hi(50)
        addi s0, ra, %lo(50)    // rounds
        lui %hi(0x464)
        addi a1, ra, %lo(0x464) // the end of the table, which is at 0x400
round:  lui %hi(0x400)
        addi sp, ra, %lo(0x400)
        lui 0
clear:  sw ra, 0(sp)
        inc sp, 1
        beq sp, a1, sift
        jal t2, clear

sift:   addi a0, ra, 0
        addi t0, ra, 2          // the candidate
test:   lui %hi(0x400)
        addi sp, t0, %lo(0x400)
        lui %rel(sifted)
        beq sp, a1, sifted
        lui 0
        lw t1, 0(sp)
        blt ra, t1, next
        inc a0, 1               // a prime: cross out its multiples
step:   add sp, sp, t0
        blt sp, a1, cross
next:   inc t0, 1
        jal t2, test
cross:  sw t0, 0(sp)
        jal t2, step
sifted: lui 0
        dec s0, 1
        beq s0, ra, end
        jal t2, round
end:    jal t2, end
