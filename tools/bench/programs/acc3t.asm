# Recursive Fibonacci of 20, with its frames on the stack. The result is left in acc.
        li 1
        sw one
        li 2
        sw two
        sbr -3
        li 20
        jal fib
        sw 1($sp)               # each call's delay slot passes the argument
end:    j end
        addi 0

# acc <- fib(1($sp)). 2($sp) is the routine's own.
fib:    lw 1($sp)
        slt two
        jnz done
        lw 1($sp)
        sub one
        sbr -3
        jal fib
        sw 1($sp)
        sw 5($sp)
        lw 4($sp)
        sub two
        jal fib
        sw 1($sp)
        add 5($sp)
        sbr 3
done:   ret
        addi 0
