# Kernel calls: prints n and its square, cube and fourth power on the console, for n = 1 to 5.
# It needs the kernel, LINUXS. Calls take their values in group 12, and return with that group chosen.

        cpy $s0 1               # n
        cpy $s1 6
row:    cpy $t0 $s0
        jal times_n
        cpy $h2@0 $t0           # kernel calls keep group 0
        jal times_n
        cpy $h2@12 $t0
        jal times_n
        cpy $h3@12 $t0
        cpy $h1@12 $h2@0
        cpy $h0@12 $s0
        sudo 10                 # print group 12
        add $s0 1
        bne $s0 $s1 row
        sudo 0

# $t0 <- $t0 * n
times_n:
        cpy $h0@12 $t0
        cpy $h1 $s0
        sudo 11                 # multiply
        cpy $t0 $h0@12
        jr $ra
