# Register groups: $h0 to $h3 are a window, and rsh moves it over 16 groups of four registers.
# One routine serves three counters here, with no pointer and no memory: each has its own group.

        cpy $h1@0 1             # $h1@0 is short for rsh 0, then $h1
        cpy $h1@1 10
        cpy $h1@2 $h2@10        # group 10 holds the constants 1, -1, 42 and 1337
        cpy $t0 3               # rounds to go
round:  rsh 0
        jal count
        rsh 1
        jal count
        rsh 2
        jal count
        sub $t0 1
        bne $t0 $z0 round
        sudo 0                  # h0@0 = 3, h0@1 = 30, h0@2 = 126

# Adds the step $h1 to the counter $h0, in whichever group the caller has chosen.
count:  add $h0 $h1
        jr $ra
