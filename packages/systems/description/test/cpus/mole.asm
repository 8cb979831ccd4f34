// Recursive Fibonacci of 20. The result is left in top.
        push 20
        call fib
        stop

// n -> fib(n)
fib:    dup
        push 2
        less
        jz recurse
        return
recurse:
        dup
        sub 1
        call fib
        swap
        sub 2
        call fib
        add
        return
