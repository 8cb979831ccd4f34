// Putting balls in play and out of it. A ball's record is described in memory-map.asm.

// Gives each record its bit of r8. The word after the last record stays 0, and ends a search.
number_balls:
        li BALLS r1
        movi 1 r0
number_next:
        stor r0 r1
        addi BALL_WORDS r1
        addu r0 r0
        bcond ne number_next
        ret

// Sets r4 to a ball that is not in play, or to 0 if all are.
spare_ball:
        li BALLS r4
spare_next:
        load r0 r4
        bcond no_spare r0 0 eq
        and r8 r0
        bcond eq spare_found
        addi BALL_WORDS r4
        br spare_next
no_spare:
        movi 0 r4
spare_found:
        ret

// Sets r5 and r6 to the player and row of ball r4.
read_ball:
        mov r4 r0
        addi BALL_PLAYER r0
        load r5 r0
        addi BALL_ROW-BALL_PLAYER r0
        load r6 r0
        ret

// Takes ball r4 out of play. Its note manager leaves it alone from here on.
remove_ball:
        load r0 r4
        or r0 r8
        xor r0 r8
        ret

// Player r5 is to serve. Sets r4 and r6.
give_serve:
        push r12
        call spare_ball
        pop r12
        movi 0 r6
        movi PHASE_SERVE r0
        movi LOOK_SECRET r1
        br rest_ball

// Player r5 holds ball r4 on row r6, to send it on.
hold_ball:
        movi PHASE_SEND r0
        movi LOOK_PLAIN r1
rest_ball:
        li SEND_MS r2
        add r9 r2
        br fill_ball

// Player r5 throws ball r4 along row r6. Sets r5 to the receiver, and r7.
throw_ball:
        xori BOTH r5
        li crossing r7
        load r7 r7
        add r9 r7
// Ball r4 flies along row r6, to reach player r5 at time r7.
launch_ball:
        push r12
        movi SPEED_LOOK r0
        call speed_setting
        pop r12
        mov r0 r1
        movi PHASE_FLIGHT r0
        mov r7 r2

// Puts ball r4 in play for player r5 on row r6, with phase r0 and look r1, due at r2.
fill_ball:
        push r12
        mov r0 r3
        call remove_ball                // so that no manager reads a record that is half written
        mov r4 r0
        addi BALL_PHASE r0
        stor r3 r0
        addi BALL_PLAYER-BALL_PHASE r0
        stor r5 r0
        addi BALL_ROW-BALL_PLAYER r0
        stor r6 r0
        addi BALL_DUE-BALL_ROW r0
        stor r2 r0
        addi BALL_CROSSING-BALL_DUE r0
        li crossing r2
        load r2 r2
        stor r2 r0
        addi BALL_LOOK-BALL_CROSSING r0
        stor r1 r0
        addi BALL_IN_ZONE-BALL_LOOK r0
        stor r15 r0
        addi BALL_REPORT-BALL_IN_ZONE r0
        stor r15 r0
        movi SPEED_MARGIN r0
        call speed_setting
        movi BALL_MARGIN r1
        add r4 r1
        stor r0 r1
        call note_of_row
        movi BALL_NOTE r1
        add r4 r1
        stor r0 r1
        load r0 r4
        or r0 r8
        pop r12
        ret

// Gives in r0 how long a ball that is due at r7 has yet to wait. Changes only r0 and r1.
time_until_launch:
        li crossing r1
        load r1 r1
        mov r7 r0
        sub r1 r0
        sub r9 r0
        ret
