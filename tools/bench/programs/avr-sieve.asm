; Sieve of Eratosthenes, 50 times over. The count of primes below 100 is left in r25:r24.
        LDI r25, 0
        LDI r29, 2              ; Y points into the table, at 0x200
        LDI r20, 1              ; the mark
        LDI r19, 50             ; rounds
round:  LDI r28, 0
clear:  ST Y+, r25
        CPI r28, 100
        BRLO clear

        LDI r24, 0
        LDI r16, 2              ; the candidate
test:   MOV r28, r16
        LD r17, Y
        CPI r17, 0
        BRNE next
        INC r24                 ; a prime: cross out its multiples
        RJMP step
cross:  ST Y, r20
step:   ADD r28, r16
        CPI r28, 100
        BRLO cross
next:   INC r16
        CPI r16, 100
        BRLO test
        DEC r19
        BRNE round
end:    NOP
