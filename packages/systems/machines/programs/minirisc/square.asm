# OUT <- IN * IN, or 123 * 123 while IN is 0.
# Eight instructions are enough: adding a register to itself shifts it left,
# and a signed comparison with zero tests its top bit.

        jal zero, start
        .word 123, 16           # at addresses 2 and 4: the default, and the bits in a word

start:  lw a0, 2(zero)
        beq in, zero, square
        add a0, in, zero
square: add a1, a0, zero
        jal ra, multiply
        add out, a2, zero
        beq zero, zero, 0

# a2 <- a0 * a1, from the top bit of a1 down. Destroys a1, t0 and t1.
multiply:
        add a2, zero, zero
        lw t0, 4(zero)
        addi t1, zero, -1
bit:    add a2, a2, a2
        bgt a1, t1, clear       # above -1: the top bit is 0
        add a2, a2, a0
clear:  add a1, a1, a1
        addi t0, -1
        bgt t0, zero, bit
        jal zero, 0(ra)
