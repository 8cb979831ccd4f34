# Recursive Fibonacci of 20, with its frames on the stack. The result is left in r10.
        MOVIU rsp 0x0F
        MOVIL r11 20
        CALL .fib
        BUC -1

# r10 <- fib(r11)
.fib
        MOV r10 r11
        CMPI r11 2
        JLT .done
        PUSH r11
        SUBI r11 1
        CALL .fib
        POP r11
        PUSH r10
        SUBI r11 2
        CALL .fib
        POP r1
        ADD r10 r1
.done
        RET
