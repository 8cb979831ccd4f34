# Recursive Fibonacci of 20, with its frames on the stack. The result is left in v0.
        cpi $t0, 20
        cpi $s0, 2
        jal fib
end:    jl end

# v0 <- fib(t0)
fib:    cp $v0, $t0
        cmp $t0, $s0
        jr $ra, 100             # if less
        push $ra
        push $t0
        addi $t0, -1
        jal fib
        pop $t0
        push $v0
        addi $t0, -2
        jal fib
        pop $t1
        add $v0, $t1
        pop $ra
        jr $ra
