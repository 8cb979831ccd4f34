// The sums that SCRAP has no instruction for.

.equ SEED_MIX 0xACE1
.equ WARM_UP_ROUNDS 8           // so that neighbouring seeds soon differ

random_state: .word 0

seed_random:
        push r12
        li SWITCH_SEED r0
        load r0 r0
        li SEED_MIX r1
        xor r1 r0
        bcond ne seed_usable
        mov r1 r0                       // the generator would never leave 0
seed_usable:
        li random_state r1
        stor r0 r1
        movi WARM_UP_ROUNDS r3
warm_up:
        call random
        subi 1 r3
        bcond ne warm_up
        pop r12
        ret

// Gives the next word of a 16-bit xorshift generator in r0. Keeps r3.
random: li random_state r2
        load r0 r2
        mov r0 r1
        shl 7 r1
        xor r1 r0
        mov r0 r1
        shr 9 r1
        xor r1 r0
        mov r0 r1
        shl 8 r1
        xor r1 r0
        stor r0 r2
        ret

// Gives r0 modulo r1 in r0, for a small r0. Changes nothing else.
remainder:
        sub r1 r0
        bcond cc remainder
        add r1 r0
        ret

// Gives in r0 how many bits of r0 are set.
count_bits:
        mov r0 r1
        movi 0 r0
count_next_bit:
        addu r1 r1
        bcond cc bit_counted
        addi 1 r0
bit_counted:
        bcond count_next_bit r1 0 ne
        ret

// Gives 100 * r0 / r1 in r0, rounded down, for r0 <= r1 <= 32,768. Sets r6.
percentage:
        mov r0 r2
        movi 0 r0
        movi 0 r3                       // what is left over so far
        movi 100 r6
add_hundredth:
        addu r2 r3
        bcond hundredth_added r3 r1 lo
        sub r1 r3
        addi 1 r0
hundredth_added:
        subi 1 r6
        bcond ne add_hundredth
        ret

// Gives (r0 * r1 + r3) / r2 in r0, and what is left over in r3.
scale:  push r6
        mov r0 r6
        movi 0 r0
scale_whole:
        bcond scale_rest r6 r2 lo
        sub r2 r6
        add r1 r0
        br scale_whole
scale_carry:
        sub r2 r3
        addi 1 r0
scale_rest:
        bcond scale_carry r3 r2 hs
        bcond scaled r6 0 eq
        subi 1 r6
        add r1 r3
        br scale_rest
scaled: pop r6
        ret

// Gives r0 without its sign. Changes only r0 and r1.
magnitude:
        mov r0 r1
        bcond is_positive r0 0 ge
        movi 0 r0
        sub r1 r0
is_positive:
        ret

powers_of_ten: .word 10000 1000 100 10 1 0

// Spells r0 in decimal from address r1 on, and leaves r1 after the last digit. Sets r6.
write_number:
        li powers_of_ten-1 r2
skip_leading_zero:
        addi 1 r2
        load r3 r2
        bcond next_digit r3 1 eq
        bcond skip_leading_zero r0 r3 lo
next_digit:
        movi DIGIT_0-1 r6
count_digit:
        addi 1 r6
        sub r3 r0
        bcond cc count_digit
        add r3 r0
        stor r6 r1
        addi 1 r1
        addi 1 r2
        load r3 r2
        bcond next_digit r3 0 ne
        ret
