// Free: no score. Every key throws a ball, and nobody has to catch it.

.equ BEAT_FRAMES 14             // between the notes of the machine's own playing
.equ SCALE_MASK 7

// Rows of a pentatonic scale, in which any two notes sound well together.
free_scale: .word 0 2 4 7 9 12 14 16
until_beat: .word 0

free_key:
        push r12
        call spare_ball
        bcond have_free_ball r4 0 ne
        push r5
        movi BOTH r5
        li is_flying r0
        call find_ball                  // all are in play, so the oldest starts again
        pop r5
have_free_ball:
        call throw_ball
        movi BALL_MARGIN r1             // no window and no cue: there is nothing to catch
        add r4 r1
        stor r15 r1
        addi BALL_LOOK-BALL_MARGIN r1
        stor r15 r1
        pop r12
        ret

// Balls that have arrived just leave.
free_frame:
        push r12
next_arrival:
        movi BOTH r5
        li is_reported r0
        call find_ball
        bcond arrivals_gone r4 0 eq
        call remove_ball
        br next_arrival
arrivals_gone:
        pop r12
        li humans r0
        load r0 r0
        bcond improvise r0 0 eq
        ret

// On each beat, the machine plays a note of the scale on either side.
improvise:
        liw until_beat r1
        load r0 r1
        subi 1 r0
        stor r0 r1
        bcond on_the_beat r0 0 le
        ret
on_the_beat:
        push r12
        movi BEAT_FRAMES r0
        stor r0 r1
        call random
        mov r0 r5
        shr 3 r5
        andi 1 r5
        addi LEFT r5
        andi SCALE_MASK r0
        liw free_scale r1
        add r0 r1
        load r0 r1
        call row_of_number
        call note_of_row
        pop r12
        jmp press_for_machine
