// Sums up the balls as one phase, one turn and one note, and points out the keys to press.

// Any registers.
publish_status:
        push r12
        movi LEFT r5
        call publish_target
        movi RIGHT r5
        call publish_target
        call work_out_phase
        bcond turn_known r4 0 eq
        movi BALL_PLAYER r5
        add r4 r5
        load r5 r5
turn_known:
        li STATUS_TURN r1
        stor r5 r1
        li STATUS_PHASE r1
        stor r0 r1
        pop r12
        ret

// Gives the phase in r0. Sets r4 to the ball that it is about or, with r4 = 0, r5 to whose turn
// it is. A ball in the zone comes first, then one that waits, then one that flies.
work_out_phase:
        li playing r0
        load r0 r0
        bcond phase_outside_match r0 0 eq
        push r12
        movi BOTH r5
        li is_waiting r0
        call find_ball
        mov r4 r6
        li is_coming r0
        call find_ball
        bcond something_flies r4 0 ne
        li is_flying r0                 // a key for it may still be on its way
        call find_ball
        bcond nothing_flies r4 0 eq
something_flies:
        call publish_note
        pop r12
        movi BALL_IN_ZONE r1
        add r4 r1
        load r1 r1
        movi PHASE_CATCH r0
        bcond phase_known r1 0 ne
        bcond phase_of_ball r6 0 eq
        br waiting_ball_counts
nothing_flies:
        pop r12
        bcond phase_of_empty_court r6 0 eq
        push r12
        mov r6 r4
        call publish_note               // so that it is one of this player's notes
        pop r12
waiting_ball_counts:
        mov r6 r4
phase_of_ball:
        movi BALL_PHASE r0
        add r4 r0
        load r0 r0
phase_known:
        ret
phase_of_empty_court:
        movi MODE_EMPTY_PHASE r0
        add r10 r0
        load r0 r0
        br lefts_turn
phase_outside_match:
        li STATUS_WINNER r1
        load r1 r1
        movi PHASE_TITLE r0
        bcond lefts_turn r1 0 eq
        movi PHASE_OVER r0
lefts_turn:
        movi 0 r4
        movi LEFT r5
        ret

// Names the note of ball r4.
publish_note:
        mov r4 r2
        addi BALL_NOTE r2
        load r0 r2
        li STATUS_NOTE r1
        stor r0 r1
        addi BALL_LOOK-BALL_NOTE r2
        load r0 r2
        andi LOOK_SECRET r0
        li STATUS_SECRET r1
        stor r0 r1
        ret

// Points out the key of player r5's next ball, if that is a person who gets cues. Sets r4, r6.
publish_target:
        push r12
        movi 0 r6
        li humans r0
        load r0 r0
        and r5 r0
        bcond eq target_known
        li is_coming r0
        call find_ball
        bcond target_known r4 0 eq
        movi BALL_LOOK r0
        add r4 r0
        load r0 r0
        bcond target_known r0 LOOK_CUED ne
        call read_ball
        addi 1 r6
        addi BALL_NOTE r4
        load r0 r4
        li VIDEO_TARGET_NOTE r1
        stor r0 r1
target_known:
        li VIDEO_TARGETS r1
        add r5 r1
        stor r6 r1
        pop r12
        ret
