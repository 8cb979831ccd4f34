# Bubble sort of 100 words, each 37 more than the last, modulo 101. The count of swaps is left in r10.
        MOVIU r8 0x08           # the table
        MOV r1 r8
        MOVIL r5 100
.fill
        ADDI r3 37
        CMPI r3 101
        JLT .small
        SUBI r3 101
.small
        STORE r1 r3
        ADDI r1 1
        SUBI r5 1
        JNE .fill

        MOVIL r6 99             # passes
.pass
        MOV r1 r8
        MOVIL r5 99             # pairs
.pair
        MOV r7 r1
        ADDI r1 1
        LOAD r3 r7
        LOAD r4 r1
        CMP r3 r4
        JLT .sorted
        STORE r7 r4
        STORE r1 r3
        ADDI r10 1
.sorted
        SUBI r5 1
        JNE .pair
        SUBI r6 1
        JNE .pass
        BUC -1
