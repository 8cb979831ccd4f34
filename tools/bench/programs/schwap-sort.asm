# Bubble sort of 100 words, each 37 more than the last, modulo 101. The count of swaps is left in t1.
        cpy $t0 0x2000          # the table
        cpy $s0 100
        cpy $t3 101
fill:   add $t2 37
        blt $t2 $t3 small
        sub $t2 $t3
small:  w 0($t0) $t2
        add $t0 1
        sub $s0 1
        bne $s0 $z0 fill

        cpy $s1 99              # passes
pass:   cpy $t0 0x2000
        cpy $s0 99              # pairs
pair:   r $h0 0($t0)
        r $h1 1($t0)
        blt $h0 $h1 sorted
        w 0($t0) $h1
        w 1($t0) $h0
        add $t1 1
sorted: add $t0 1
        sub $s0 1
        bne $s0 $z0 pair
        sub $s1 1
        bne $s1 $z0 pass
        sudo 0
