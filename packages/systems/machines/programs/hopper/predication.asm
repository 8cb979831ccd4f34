# An instruction without an immediate can end in a condition code: a bit each for less, equal and
# greater. It is skipped, in two clocks, unless the last cmp set one of those bits.
# This leaves a table's greatest number in $v0 and its least in $v1. Only the loop itself jumps.

        cpi $t0, table
        cpi $t1, end
        cp $v0, ($t0)           # brackets read memory, in any such instruction
        cp $v1, $v0
next:   cmp $v0, ($t0)
        cp $v0, ($t0), 100      # if the greatest so far is less
        cmp $v1, ($t0)
        cp $v1, ($t0), 001      # if the least so far is greater
        addi $t0, 1
        bne $t0, $t1, next
done:   jl done

table:  .word 31, 41, 59, 26, 53, 58, 97, 93, 3, 84
end:
