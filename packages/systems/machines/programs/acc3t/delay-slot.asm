# When a jump runs, the word after it is already on its way from memory, so that word runs too.
# Step through this and watch "delay" and "target". Slots are indented by one more space.

# A slot runs before the jump lands: out0 = 1.
        li 0
        j landed
         addi 1
        addi 100                # never runs
landed: sw 0x500

# jnz decides before its slot, and the slot runs either way: out1 = 12.
        li 0
        jnz fallen
         addi 2
        addi 10
fallen: sw 0x501

# A call's slot can set the argument, and a return's can finish the work: out2 = 42.
        sbr -2                  # the frame: the return address and one local word
        jal double
         li 21
        sw 0x502                # jal saved this address, the one after its slot
        sbr 2

# A jump in a slot borrows one instruction from the first destination: out3 = 101.
        li 1
        j borrow
         j finish
borrow: addi 100
        addi 1000               # never runs
finish: sw 0x503
done:   j done

# acc <- 2 * acc
double: sw 1($sp)
        ret
         add 1($sp)
