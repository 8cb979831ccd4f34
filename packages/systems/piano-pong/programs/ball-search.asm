// Finding a ball. A test is a routine that gives r0 = 0 if ball r4 fails it, and changes only
// r0 and r1.

// Sets r4 to the ball due first that belongs to a player in r5 and passes test r0, or to 0.
find_ball:
        push r12
        mov r0 r2
        movi 0 r3                       // the best so far
        li BALLS-BALL_WORDS r4
find_next:
        addi BALL_WORDS r4
        load r0 r4
        bcond find_done r0 0 eq
        and r8 r0
        bcond eq find_next
        movi BALL_PLAYER r0
        add r4 r0
        load r0 r0
        and r5 r0
        bcond eq find_next
        call r2
        bcond find_next r0 0 eq
        bcond find_better r3 0 eq
        movi BALL_DUE r0
        add r4 r0
        load r0 r0
        movi BALL_DUE r1
        add r3 r1
        load r1 r1
        sub r1 r0
        bcond find_next r0 0 ge
find_better:
        mov r4 r3
        br find_next
find_done:
        mov r3 r4
        pop r12
        ret

// Gives in r0 how far time r7 is from when ball r4 is due. Changes only r0 and r1.
timing_error:
        movi BALL_DUE r1
        add r4 r1
        load r1 r1
        mov r7 r0
        sub r1 r0
        jmp magnitude

// It waits to be served or sent.
is_waiting:
        movi BALL_PHASE r0
        add r4 r0
        load r0 r0
        subi PHASE_FLIGHT r0
        ret

// Its note manager has reported it.
is_reported:
        movi BALL_REPORT r0
        add r4 r0
        load r0 r0
        ret

// It has waited its whole time to be sent.
is_overdue:
        movi BALL_DUE r1
        add r4 r1
        load r1 r1
        sub r9 r1
        bcond test_fails r1 0 gt
        movi PHASE_SEND r1
        br has_phase

// It flies, and its window has not closed.
is_coming:
        movi BALL_DUE r0
        add r4 r0
        load r0 r0
        mov r9 r1
        sub r0 r1
        movi BALL_MARGIN r0
        add r4 r0
        load r0 r0
        bcond test_fails r1 r0 gt
        br is_flying

// Row r6 at time r7 catches it.
is_matched:
        movi BALL_ROW r0
        add r4 r0
        load r0 r0
        bcond test_fails r0 r6 ne
// It flies, and its window holds time r7.
is_in_window:
        push r12
        call timing_error
        pop r12
        movi BALL_MARGIN r1
        add r4 r1
        load r1 r1
        bcond test_fails r0 r1 hi
is_flying:
        movi PHASE_FLIGHT r1
has_phase:
        movi BALL_PHASE r0
        add r4 r0
        load r0 r0
        bcond test_fails r0 r1 ne
        ret                             // with its phase, which is never 0
test_fails:
        movi 0 r0
        ret
