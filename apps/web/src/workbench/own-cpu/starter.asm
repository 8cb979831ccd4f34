# Adds n + (n - 1) + ... + 1, and shows it.
        lw r1, [r0 + n]
        li r2, 0
loop:   add r2, r2, r1
        addi r1, r1, -1
        bne r1, r0, loop
        sw r2, [r0 + sum]
        show r2
        halt

n:      .word 10
sum:    .word 0
