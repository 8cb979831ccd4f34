# relPrime: the smallest m >= 2 that shares no factor with n.
# n is r11, or 5040 while r11 is 0. The result is left in r10.

`define DEFAULT_N_LOW   0xB0    # 5040 = 0x13B0
`define DEFAULT_N_HIGH  0x13
`define FIRST_CANDIDATE 2
`define STACK_LOW       0xFF    # the top of the board's 4,096 words
`define STACK_HIGH      0x0F

        MOVIL rsp STACK_LOW
        MOVIU rsp STACK_HIGH
        CMPI  r11 0
        JNE   .search
        MOVIL r11 DEFAULT_N_LOW
        MOVIU r11 DEFAULT_N_HIGH
.search
        MOVIL r10 FIRST_CANDIDATE
        MOVIU r10 0
.try
        MOV   r1 r11
        MOV   r2 r10
        CALL  .gcd
        CMPI  r1 1
        JEQ   .done
        ADDI  r10 1
        JUC   .try
.done
        JUC   .done             # a jump to itself halts

# r1 <- gcd(r1, r2), by Euclid's subtractions. Neither may be 0. Destroys r2.
.gcd
        CMP   r1 r2
        JLS   .gcd:not_above
        SUB   r1 r2
        JUC   .gcd
.gcd:not_above
        SUB   r2 r1
        JNE   .gcd
        RET
