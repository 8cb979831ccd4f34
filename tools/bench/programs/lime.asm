// Recursive Fibonacci of 20, with its frames on the stack. The result is left in a0.
        set a0, 20
        set s0, 2
        jal ra, fib
end:    jal t2, end

// a0 <- fib(a0)
fib:    bge a0, s0, recurse
        jalr t2, 0(ra)
recurse:
        dec sp, 3
        sw ra, 0(sp)
        sw a0, 1(sp)
        dec a0, 1
        jal ra, fib
        sw a0, 2(sp)
        lw a0, 1(sp)
        dec a0, 2
        jal ra, fib
        lw t0, 2(sp)
        add a0, a0, t0
        lw ra, 0(sp)
        inc sp, 3
        jalr t2, 0(ra)
