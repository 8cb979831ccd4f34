; Bubble sort of 100 bytes, each 37 more than the last, modulo 101. The count of swaps is left in r25:r24.
        LDI r24, 0
        LDI r25, 0
        LDI r16, 0
        LDI r28, 0
        LDI r29, 2
        LDI r18, 100
fill:   SUBI r16, 219
        CPI r16, 101
        BRLO small
        SUBI r16, 101
small:  ST Y+, r16
        DEC r18
        BRNE fill

        LDI r19, 99
pass:   LDI r28, 0
        LDI r18, 99
pair:   LD r16, Y
        LDD r17, Y+1
        CP r16, r17
        BRLO sorted
        ST Y, r17
        STD Y+1, r16
        ADIW r24, 1
sorted: INC r28
        DEC r18
        BRNE pair
        DEC r19
        BRNE pass
end:    NOP
