// Fibonacci: stores F(0) to F(23) in a table, and leaves F(24) = 46368 in a0.

        set t0, 0               // i
        set a0, 0               // F(i)
        set a1, 1               // F(i + 1)
        set s0, 24              // how many
next:   lui %hi(table)
        sw a0, %lo(table)(t0)
        add a1, a1, a0
        sub a0, a1, a0
        inc t0, 1               // inc has 6 bits of its own, and ignores ui
        lui %rel(next)
        bne t0, s0, next
        lui 0
done:   jal t2, done

table:
