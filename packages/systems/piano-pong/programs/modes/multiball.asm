// Multiball: a rally that another ball joins every few seconds. Each missed ball costs a point.

.equ MOST_BALLS 4
.equ JOIN_FRAMES 205            // one and a half turns at speed 3, which spreads the balls out

until_join: .word 0             // in frames; 0 stops the count until a serve
join_side:  .word LEFT

multiball_start:
        liw until_join r1
        stor r15 r1
        jmp rally_start

multiball_miss:
        load r0 r4
        jcond rally_miss r0 r8 ne
        liw until_join r1              // that was the last ball
        stor r15 r1
        jmp rally_miss

multiball_send:
        liw until_join r1
        load r0 r1
        jcond throw_ball r0 0 ne
        movi JOIN_FRAMES r0
        stor r0 r1
        jmp throw_ball

multiball_frame:
        liw until_join r1
        load r0 r1
        bcond none_joins r0 0 eq
        subi 1 r0
        stor r0 r1
        bcond ne none_joins
        movi JOIN_FRAMES r0
        stor r0 r1
        push r12
        mov r8 r0
        call count_bits
        pop r12
        bcond join_ball r0 MOST_BALLS lt
none_joins:
        ret

// Throws a ball in from each side in turn, on any row.
join_ball:
        push r12
        call spare_ball
        call pick_row
        liw join_side r1
        load r5 r1
        xori BOTH r5
        stor r5 r1
        call note_of_row
        call sound_note
        pop r12
        jmp throw_ball
