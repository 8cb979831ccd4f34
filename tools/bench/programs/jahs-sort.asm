# Bubble sort of 100 words, each 37 more than the last, modulo 101. The count of swaps is left in r0.
        lui $t0, 2              # the table
        si $s0, 100
fill:   addi $t1, 37
        si $acc, 101
        slt $t1
        benz small
        addi $t1, -101
small:  sr $t1
        sm $t0, 0
        addi $t0, 1
        addi $s0, -1
        sr $0
        eq $s0
        bez fill

        si $s1, 99              # passes
pass:   lui $t0, 2
        si $s0, 99              # pairs
pair:   lm $t0, 0
        cr $t1
        lm $t0, 1
        slt $t1
        benz sorted
        sm $t0, 0
        sr $t1
        sm $t0, 1
        addi $r0, 1
sorted: addi $t0, 1
        addi $s0, -1
        sr $0
        eq $s0
        bez pair
        addi $s1, -1
        eq $s1
        bez pass
end:    j end
