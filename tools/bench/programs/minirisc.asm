# Recursive Fibonacci of 20, with its frames on the stack. The result is left in a0.
        addi a0, zero, 5
        add a0, a0, a0
        add a0, a0, a0
        addi s0, zero, 1
        jal ra, fib
        beq zero, zero, 0

# a0 <- fib(a0)
fib:    bgt a0, s0, recurse
        jal zero, 0(ra)
recurse:
        addi sp, -6
        sw ra, 0(sp)
        sw a0, 2(sp)
        addi a0, -1
        jal ra, fib
        sw a0, 4(sp)
        lw a0, 2(sp)
        addi a0, -2
        jal ra, fib
        lw t0, 4(sp)
        add a0, a0, t0
        lw ra, 0(sp)
        addi sp, 6
        jal zero, 0(ra)
