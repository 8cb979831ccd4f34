# Fibonacci: pushes F(0) to F(23) on the stack, and leaves F(24) = 46368 in out0.
# A name that is no label is a global variable, which starts as 0.

        li 1
        sw one
        sw following            # F(i + 1); current is F(i)
        li 24
next:   sw remaining
        lw current
        sw 0($sp)
        add following
        sw following
        sub current             # which gives the old F(i + 1) again
        sw current
        lw remaining
        sub one
        jnz next
         sbr -1                 # the delay slot runs whether the jump is taken or not
        lw current
        sw 0x500                # out0
done:   j done                  # a jump to itself halts
