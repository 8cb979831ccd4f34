# Fibonacci: stores F(0) to F(23) from address 0x40 on, and leaves F(24) = 46368 in $r0.

        si $t0, 0x40            # where the next number goes
        si $t1, 0x58            # the table's end, 24 words on
        si $r0, 0               # F(i)
        si $r1, 1               # F(i + 1)
next:   sr $r0                  # sr copies a register to acc, and cr copies acc back
        sm $t0, 0
        add $r1
        cr $r1
        sub $r0                 # which gives the old F(i + 1) again
        cr $r0
        addi $t0, 1
        sr $t0
        eq $t1
        bez next
done:   j done                  # a jump to itself halts
