# Recursive Fibonacci of 20, with its frames on the stack. The result is left in r0.
        lui $sp, 3
        si $a0, 20
        srj fib
end:    j end

# r0 <- fib(a0)
fib:    sr $a0
        cr $r0
        si $acc, 2
        slt $a0
        benz done
        addi $sp, -3
        sr $ra
        sm $sp, 0
        sr $a0
        sm $sp, 1
        addi $a0, -1
        srj fib
        sr $r0
        sm $sp, 2
        lm $sp, 1
        cr $a0
        addi $a0, -2
        srj fib
        lm $sp, 2
        add $r0
        cr $r0
        lm $sp, 0
        cr $ra
        addi $sp, 3
done:   jr $ra
