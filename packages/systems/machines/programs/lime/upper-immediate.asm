// An instruction with two registers has room for only a 3-bit immediate.
// The other 13 bits come from ui, which lui sets and nothing ever clears.

        set t0, 0

// A large constant: a0 <- 1000.
        lui %hi(1000)
        addi a0, t0, %lo(1000)

// The trap: ui is still set, so this "1" is 8 * 100 + 1, and a1 <- 801.
        lui 100
        addi a1, t0, 1

// An address and a backward branch: adds the five numbers to a0, giving 2500.
        set s0, 5
next:   lui %hi(numbers)
        lw t1, %lo(numbers)(t0)
        add a0, a0, t1
        inc t0, 1
        lui %rel(next)
        blt t0, s0, next
        lui 0
done:   jal t2, done

numbers: .word 100, 200, 300, 400, 500
