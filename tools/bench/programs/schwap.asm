# Recursive Fibonacci of 20, with its frames on the stack. The result is left in t1.
        cpy $t0 20
        cpy $s0 1
        jal fib
        sudo 0

# t1 <- fib(t0)
fib:    bgt $t0 $s0 recurse
        cpy $t1 $t0
        jr $ra
recurse:
        sub $sp 3
        w 0($sp) $ra
        w 1($sp) $t0
        sub $t0 1
        jal fib
        w 2($sp) $t1
        r $t0 1($sp)
        sub $t0 2
        jal fib
        r $t2 2($sp)
        add $t1 $t2
        r $ra 0($sp)
        add $sp 3
        jr $ra
