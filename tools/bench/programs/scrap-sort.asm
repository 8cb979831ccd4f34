// Bubble sort of 100 words, each 37 more than the last, modulo 101. The count of swaps is left in r2.
.equ TABLE 0x1000
        li TABLE r1
        movi 100 r5
fill:   addi 37 r3
        bcond small r3 101 lt
        subi 101 r3
small:  stor r3 r1
        addi 1 r1
        subi 1 r5
        bcond fill r5 0 ne

        movi 99 r6              // passes
pass:   li TABLE r1
        movi 99 r5              // pairs
pair:   mov r1 r7
        addi 1 r1
        load r3 r7
        load r4 r1
        bcond sorted r3 r4 lt
        stor r4 r7
        stor r3 r1
        addi 1 r2
sorted: subi 1 r5
        bcond pair r5 0 ne
        subi 1 r6
        bcond pass r6 0 ne
        halt
