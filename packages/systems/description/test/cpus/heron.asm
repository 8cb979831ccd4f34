; Recursive Fibonacci of 20. The result is left in leds.
        @9 = #20
        call fib
        show @9
done:   jmp done

; @1 <- fib(@1)
fib:    @2 = #2
        cmp @1, @2
        jlt return
        @9 = @1 + #-1
        call fib
        @2 = @9 + #0
        @9 = @1 + #-2
        call fib
        @1 = @2 + @9
return: ret
