; relPrime(5040), by Euclid's subtractions on 16-bit pairs. The result is left in r25:r24.
        LDI r24, 2
        LDI r25, 0
try:    LDI r16, 0xb0
        LDI r17, 0x13
        MOVW r18, r24
        RCALL gcd
        CPI r16, 1
        CPC r17, r1
        BREQ end
        ADIW r24, 1
        RJMP try

; r17:r16 <- gcd(r17:r16, r19:r18). r1 is 0.
gcd:    CP r18, r1
        CPC r19, r1
        BREQ finish
        CP r18, r16
        CPC r19, r17
        BRLO reduce
        SUB r18, r16
        SBC r19, r17
        RJMP gcd
reduce: SUB r16, r18
        SBC r17, r19
        RJMP gcd
finish: RET
end:    NOP
