; Recursive Fibonacci of 20, with its frames on the stack. The result is left in r25:r24.
        LDI r24, 20
        RCALL fib
        RJMP end

; r25:r24 <- fib(r24)
fib:    LDI r25, 0
        CPI r24, 2
        BRLO done
        PUSH r24
        SUBI r24, 1
        RCALL fib
        POP r16
        PUSH r24
        PUSH r25
        MOV r24, r16
        SUBI r24, 2
        RCALL fib
        POP r17
        POP r16
        ADD r24, r16
        ADC r25, r17
done:   RET
end:    NOP
