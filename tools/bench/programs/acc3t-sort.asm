# Bubble sort of 100 words, each 37 more than the last, modulo 101. The count of swaps is left in acc.
# Only sp can point, so the table lies on the stack.
        li 1
        sw one
        li 101
        sw modulus
        li 0
        sw value
        sw swaps
        li 100
        sw left
        sbr -100
fill:   lw value
        addi 37
        sw value
        slt modulus
        jnz small
        lw value
        sub modulus
        sw value
small:  sw 0($sp)
        lw left
        sub one
        sw left
        jnz fill
        sbr 1

        sbr -100
        li 99
        sw passes
pass:   li 99
        sw left
pair:   lw 0($sp)
        slt 1($sp)
        jnz sorted
        lw 0($sp)
        sw value
        lw 1($sp)
        sw 0($sp)
        lw value
        sw 1($sp)
        lw swaps
        addi 1
        sw swaps
sorted: lw left
        sub one
        sw left
        jnz pair
        sbr 1
        lw passes
        sub one
        sw passes
        jnz pass
        sbr -99
        lw swaps
end:    j end
        addi 0
