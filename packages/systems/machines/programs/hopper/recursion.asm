# Leaves 1 + 2 + ... + n in $v0. n is $t0, or 100 while $t0 is 0.
# Only push and pop can reach the stack: no instruction names sp, and an address above it faults.
# From n = 256 on the sum overflows, which is a fault too. Execute starts the CPU anew even then.

        cpi $t1, 100
        cmpi $t0, 0
        cp $t0, $t1, 010        # only if equal
        jal sum
done:   jl done

# $v0 <- 1 + 2 + ... + $t0
sum:    clear $v0
        cmp $t0, $v0
        jr $ra, 110             # a conditional return: if less or equal
        push $ra
        push $t0
        addi $t0, -1
        jal sum
        pop $t0
        pop $ra
        add $v0, $t0
        jr $ra
