# Fibonacci: pushes F(0) to F(23) on the stack, and leaves F(24) = 46368 in $v0.
# A signed overflow is a fault here, and F(24) is above 32767. So F(i + 1) is kept less 32768,
# which flips its top bit and keeps every sum in range.

        lui $s0, 0x80           # the top bit
        clear $t0               # F(i)
        cpi $t1, 0x8001         # F(i + 1) - 32768
        cpi $t2, 23             # sums to go
        clear $t3
next:   push $t0
        cp $t4, $t1
        add $t1, $t0
        cp $t0, $t4
        xor $t0, $s0
        addi $t2, -1
        bne $t2, $t3, next
        push $t0
        cp $v0, $t1
        xor $v0, $s0
done:   jl done                 # a jump to itself halts
