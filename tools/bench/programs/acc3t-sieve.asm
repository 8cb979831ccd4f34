# Sieve of Eratosthenes, 50 times over. The count of primes below 100 is left in acc.
# Only sp can point, and it moves by constants. So the table lies on the stack, and sp walks
# to the multiples. It does so only for primes below 10: the others have none left to cross out.
        li 1
        sw one
        li 10
        sw root
        li 100
        sw limit
        li 50
        sw rounds
round:  sbr -100
        li 100
        sw left
clear:  li 0
        sw 0($sp)
        lw left
        sub one
        sw left
        jnz clear
        sbr 1

        sw count                # acc is 0 here
        li 2
        sw candidate
        sbr -98                 # sp points at the candidate's entry
test:   lw 0($sp)
        jnz next
        lw count
        addi 1                  # a prime
        sw count
        lw candidate
        sw at
        slt root
        jnz stride
        addi 0
next:   lw candidate
        addi 1
        sw candidate
        slt limit
        jnz test
        sbr 1
        lw rounds
        sub one
        sw rounds
        jnz round
        lw count
end:    j end
        addi 0

# Walks to the table's end, crossing out the multiples on the way.
stride: lw candidate
        sw left
walk:   lw at
        addi 1
        sw at
        seq limit
        jnz back
        sbr 1
        lw left
        sub one
        jnz walk
        sw left
        li 1
        j stride
        sw 0($sp)

# Walks back to the candidate.
back:   lw at
        sub one
        sw at
        sne candidate
        jnz back
        sbr -1
        j next
        addi 0
