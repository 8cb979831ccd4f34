# Sieve of Eratosthenes, 50 times over. The count of primes below 100 is left in r10.
        MOVIU r8 0x08           # the table; r2 stays 0
        MOV r9 r8
        ADDI r9 100             # its end
        MOVIL r6 50             # rounds
.round
        MOV r1 r8
.clear
        STORE r1 r2
        ADDI r1 1
        CMP r1 r9
        JLT .clear

        MOV r10 r2
        MOV r3 r2
        ADDI r3 2               # the candidate
.test
        MOV r1 r8
        ADD r1 r3
        LOAD r4 r1
        CMPI r4 0
        JNE .next
        ADDI r10 1              # a prime: cross out its multiples
        JUC .step
.cross
        STORE r1 r3
.step
        ADD r1 r3
        CMP r1 r9
        JLT .cross
.next
        ADDI r3 1
        CMPI r3 100
        JLT .test
        SUBI r6 1
        JNE .round
        BUC -1
