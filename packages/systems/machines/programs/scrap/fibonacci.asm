// Fibonacci: stores F(0) to F(23) in a table, and leaves F(24) = 46368 in r2.

.equ COUNT 24

        li table r1             // where the next number goes
        movi 0 r2               // F(i)
        movi 1 r3               // F(i + 1)
        movi COUNT r4
next:   stor r2 r1
        addi 1 r1
        mov r3 r5
        addu r2 r3
        mov r5 r2
        subi 1 r4
        bcond ne next
        halt

table:  .space COUNT
