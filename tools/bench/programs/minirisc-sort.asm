# Bubble sort of 100 words, each 37 more than the last, modulo 101. The count of swaps is left in a0.
        addi a1, zero, 6
        add a1, a1, a1
        add a1, a1, a1
        addi a2, a1, 7
        addi a2, 6              # 37
        add a1, a1, a1
        add a1, a1, a1
        addi a1, 5              # 101
        add a3, a1, a1          # the table, at byte 202
        add t0, a3, zero
        addi s0, a1, -1
fill:   add t1, t1, a2
        bgt a1, t1, small
        sub t1, t1, a1
small:  sw t1, 0(t0)
        addi t0, 2
        addi s0, -1
        bgt s0, zero, fill

        addi s1, a1, -2         # passes
pass:   add t0, a3, zero
        addi s0, a1, -2         # pairs
pair:   lw t1, 0(t0)
        lw t2, 2(t0)
        bgt t2, t1, sorted
        sw t2, 0(t0)
        sw t1, 2(t0)
        addi a0, 1
sorted: addi t0, 2
        addi s0, -1
        bgt s0, zero, pair
        addi s1, -1
        beq s1, zero, end
        jal zero, pass
end:    beq zero, zero, 0
