# LINUXS, the Schwap kernel. Assemble it for origin 0.
#
# A call takes its values in group 12, and returns with that group chosen. Beside its result it
# changes only $a0, $a1 and group 13, so it uses neither the stack nor $ra. $h3 of group 13 holds
# the boot mark.

# The vector table: sudo n enters at word n. A reserved call returns at once.
        j boot                  #  0
        scp                     #  1
        scp                     #  2
        scp                     #  3
        scp                     #  4
        scp                     #  5
        scp                     #  6
        scp                     #  7
        scp                     #  8
        scp                     #  9
        j print                 # 10
        j multiply              # 11
        scp                     # 12
        j push                  # 13
        j pop                   # 14
        j destruct              # 15: "self destruct"

# The first entry at word 0 starts the program. A later one is a software exception.
boot:   rsh 13
        cpy $h0 0xb007          # the mark
        beq $h3 $h0 exception
        cpy $h3 $h0
        cpy $sp 0xffff
        rsh 0                   # the program starts in the group that a bare machine would give it
        scp

# Enters the handler whose address is in word 4095, or halts if there is none. The jump to word 0
# came in user mode, and only sudo leads to kernel mode, so the way is through call 15.
exception:
        rsh 12
        cpy $a1 4095
        r $a0 0($a1)
        beq $a0 $z0 halt
        cpy $a1 pending
        w 0($a1) $a0
        sudo 15
halt:   sudo 0                  # a handler's scp comes back here

# Halts, unless an exception is on its way to the handler.
destruct:
        cpy $a1 pending
        r $a0 0($a1)
        bne $a0 $z0 destruct.handle
        sudo 0
destruct.handle:
        w 0($a1) $z0
        jr $a0
pending:
        .word 0                 # the handler's address, from exception to destruct

# Writes the four registers of group 12 to the console.
print:  rsh 11
        cpy $a1 $h0             # device 0's port number, to put back
        cpy $h0 1               # the console's port
        cpy $h1@11 $h0@12
        cpy $h1@11 $h1@12
        cpy $h1@11 $h2@12
        cpy $h1@11 $h3@12
        cpy $h0 $a1
        rsh 12
        scp

# h0@12 <- h0@12 * h1@12, by shifting and adding.
multiply:
        rsh 12
        cpy $a0 $h0             # the multiplicand, doubled each round
        cpy $a1 $h1             # the multiplier, halved each round
        rsh 13
        cpy $h0 $z0             # the product
multiply.round:
        cpy $h1 1
        and $h1 $a1
        beq $h1 $z0 multiply.shift
        add $h0 $a0
multiply.shift:
        add $a0 $a0
        srl $a1 1
        bne $a1 $z0 multiply.round
        cpy $h0@12 $h0@13
        scp

# Pushes the group whose number is in h0@12.
push:   cpy $a1 push.chosen
        j choose
push.chosen:
        psh $h0
        psh $h1
        psh $h2
        psh $h3
        rsh 12
        scp

# Pops the group whose number is in h0@12.
pop:    cpy $a1 pop.chosen
        j choose
pop.chosen:
        pop $h3
        pop $h2
        pop $h1
        pop $h0
        rsh 12
        scp

# Chooses group h0@12 modulo 16, and goes on at $a1. rsh takes only a constant, hence the table.
choose: cpy $a0 $h0@12
        and $a0 15
        add $a0 $a0             # two words an entry
        add $pc $a0
        rsh 0
        jr $a1
        rsh 1
        jr $a1
        rsh 2
        jr $a1
        rsh 3
        jr $a1
        rsh 4
        jr $a1
        rsh 5
        jr $a1
        rsh 6
        jr $a1
        rsh 7
        jr $a1
        rsh 8
        jr $a1
        rsh 9
        jr $a1
        rsh 10
        jr $a1
        rsh 11
        jr $a1
        rsh 12
        jr $a1
        rsh 13
        jr $a1
        rsh 14
        jr $a1
        rsh 15
        jr $a1
