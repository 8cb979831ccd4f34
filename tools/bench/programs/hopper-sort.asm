# Bubble sort of 100 words, each 37 more than the last, modulo 101. The count of swaps is left in v0.
        cpi $s0, 101            # $s1 stays 0
        lui $t1, 2              # the table
        cpi $t5, 100
fill:   addi $t3, 37
        cmp $t3, $s0
        sub $t3, $s0, 011       # unless less
        sto $t3, $t1
        addi $t1, 1
        addi $t5, -1
        cmp $t5, $s1
        jl fill, 001

        cpi $t6, 99             # passes
pass:   lui $t1, 2
        cpi $t5, 99             # pairs
pair:   cp $t7, $t1
        addi $t1, 1
        cp $t3, ($t7)
        cp $t4, ($t1)
        cmp $t3, $t4
        jl sorted, 100
        sto $t4, $t7
        sto $t3, $t1
        addi $v0, 1
sorted: addi $t5, -1
        cmp $t5, $s1
        jl pair, 001
        addi $t6, -1
        cmp $t6, $s1
        jl pass, 001
end:    jl end
