# Leaves 8! = 40320 in r10. CALL, RET, PUSH and POP all move rsp by themselves,
# so recursion takes no bookkeeping. Watch the stack grow down from 0x0FFF.

`define N          8
`define STACK_LOW  0xFF
`define STACK_HIGH 0x0F

        MOVIL rsp STACK_LOW     # rsp resets to 0, where the first push would hit this line
        MOVIU rsp STACK_HIGH
        MOVIL r11 N
        MOVIU r11 0
        CALL  .factorial
.done
        JUC   .done

# r10 <- r11!
.factorial
        CMPI  r11 1
        JHI   .factorial:recurse
        MOVIL r10 1
        MOVIU r10 0
        RET
.factorial:recurse
        PUSH  r11
        SUBI  r11 1
        CALL  .factorial
        POP   r11
        MUL   r10 r11
        RET
