# relPrime: the smallest m >= 2 that shares no factor with n, which must be below 32768.
# n is in0, or 5040 while in0 is 0. The result goes to out0, and the LCD shows both.
# The word after a jump is its delay slot, which always runs. Slots are indented by one more space.

        lw 0x500                # in0
        jnz search
         sbr -3                 # gcd's frame: the return address, a and b
        li 2520                 # an immediate has 12 bits, so 5040 takes two
        addi 2520
search: sw n
        li 1
        sw one
next:   addi 1
        sw m
        sw 2($sp)
        lw n
        jal gcd
         sw 1($sp)
        sub one
        jnz next
         lw m
        sw 0x500                # out0
        sbr 3
done:   j done                  # a jump to itself halts, without its slot

# acc <- gcd(a, b), by Euclid's subtractions. On entry a is in acc and 1($sp), and b in 2($sp).
reduce: sub 2($sp)
        sw 1($sp)
gcd:    sgt 2($sp)
        jnz reduce
         lw 1($sp)
        lw 2($sp)
        sub 1($sp)
        sw 2($sp)
        jnz gcd                 # tests b - a now, before the slot changes acc
         lw 1($sp)
        ret
         addi 0                 # the no-op
