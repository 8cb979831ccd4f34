# Fibonacci: stores F(0) to F(23) in a table, and leaves F(24) = 46368 in $t0.

        cpy $s0 10000           # where the next number goes: data starts here by convention
        cpy $s1 10024           # the end of the table
        cpy $t0 $z0             # F(i)
        cpy $t1 1               # F(i + 1)
next:   w 0($s0) $t0
        add $s0 1
        cpy $t2 $t1
        add $t1 $t0
        cpy $t0 $t2
        bne $s0 $s1 next        # branches only go forward, so this becomes beq over a jump
        sudo 0                  # halt
