# Fibonacci: stores F(0) to F(23) in a table, and leaves F(24) = 46368 in r10.

`define COUNT 24

        MOV   r1 .table         # where the next number goes
        XOR   r10 r10           # F(i)
        MOV   r2 r10
        ADDI  r2 1              # F(i + 1)
        MOV   r3 r10
        ADDI  r3 COUNT
.next
        STORE r1 r10            # the address comes first
        ADDI  r1 1
        MOV   r4 r2
        ADD   r2 r10
        MOV   r10 r4
        SUBI  r3 1
        JNE   .next
.done
        JUC   .done

.table
