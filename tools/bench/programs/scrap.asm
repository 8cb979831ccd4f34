// Recursive Fibonacci of 20, with its frames on the stack. The result is left in r2.
        li 0x3000 r11
        movi 20 r1
        call fib
        halt

// r2 <- fib(r1)
fib:    mov r1 r2
        bcond done r1 2 lt
        push r12
        push r1
        subi 1 r1
        call fib
        pop r1
        push r2
        subi 2 r1
        call fib
        pop r3
        add r3 r2
        pop r12
done:   ret
