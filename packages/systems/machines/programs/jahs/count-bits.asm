# JAHS has no flags. A comparison leaves 1 or 0 in $cr, which any instruction can name, as it can $acc.
# This counts the 1 bits of a word into $r0 by adding up comparisons, with no branch for each bit.
# The word is the input latch if "ready" is on, and 0xBEEF otherwise.

        lui $t0, 0xBE
        ori $t0, 0xEF
        pr                      # cr <- ready
        bez count
        ri $t0
count:  si $r0, 0
next:   sr $t0
        sgt $0                  # cr <- 0 > acc, which is the top bit
        sli $t0, 1              # a shift reads acc, and writes any register
        sr $r0
        add $cr
        cr $r0
        sr $t0
        cr $cr                  # a branch tests all of cr, so this needs no comparison
        benz next
done:   j done
