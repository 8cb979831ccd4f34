// Bubble sort of 100 words, each 37 more than the last, modulo 101. The count of swaps is left in a0.
// ra stays 0, and t2 takes the links that nobody wants.
        lui %hi(101)
        addi a1, ra, %lo(101)
        lui %hi(0x400)
        addi sp, ra, %lo(0x400) // the table
        lui 0
        subi s0, a1, 1
fill:   inc t0, 31
        inc t0, 6
        blt t0, a1, small
        sub t0, t0, a1
small:  sw t0, 0(sp)
        inc sp, 1
        dec s0, 1
        beq s0, ra, sort
        jal t2, fill

sort:   subi a1, a1, 2          // passes
pass:   lui %hi(0x400)
        addi sp, ra, %lo(0x400)
        lui %hi(99)
        addi s0, ra, %lo(99)    // pairs
        lui 0
pair:   lw t0, 0(sp)
        lw t1, 1(sp)
        blt t0, t1, sorted
        sw t1, 0(sp)
        sw t0, 1(sp)
        inc a0, 1
sorted: inc sp, 1
        dec s0, 1
        beq s0, ra, passed
        jal t2, pair
passed: dec a1, 1
        beq a1, ra, end
        jal t2, pass
end:    jal t2, end
