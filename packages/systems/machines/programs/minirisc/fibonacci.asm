# Fibonacci: stores F(0) to F(23) in a table, and leaves F(24) = 46368 in OUT.

        jal zero, start
        .word table, 24         # at addresses 2 and 4, within lw's reach

start:  lw t0, 2(zero)          # where the next number goes
        lw t1, 4(zero)          # how many are left
        add out, zero, zero     # F(i)
        addi t2, zero, 1        # F(i + 1)
next:   sw out, 0(t0)
        addi t0, 2
        add t2, t2, out
        sub out, t2, out
        addi t1, -1
        bgt t1, zero, next
        beq zero, zero, 0

table:
