// A match from title to win: who plays, the rope, and the streak.

.equ WIN_SCREEN_FRAMES 75       // a key pressed sooner than this after a win waits its turn
.equ DEMO_REST_FRAMES 480       // how long the machine admires its own win

humans:       .word 0           // the set of players that are people
playing:      .word 0
start_wanted: .word 0
rest_frames:  .word 0           // frames until another match may start
own_streak:   .word 0           // the catches in the streak that people made

seat_players:
        li SWITCH_PLAYERS r0
        load r0 r0
        bcond seats_chosen r0 2 lt      // 0 is nobody and 1 is LEFT
        movi BOTH r0
seats_chosen:
        movi MODE_SEATS r1
        add r10 r1
        load r1 r1
        and r1 r0
        li humans r1
        stor r0 r1
        ret

// One frame of the game. Any registers.
run_match:
        li playing r0
        load r0 r0
        bcond between_matches r0 0 eq
        push r12
        movi ON_FRAME r0
        call run_mode
        call settle_reports
        call send_overdue_ball
        call let_machine_play
        pop r12
        ret
between_matches:
        push r12
        movi ON_REST r0
        call run_mode
        pop r12
        li rest_frames r1
        load r0 r1
        bcond wait_for_start r0 0 eq
        subi 1 r0
        stor r0 r1
        ret

// A key asks for a match. Any registers.
ask_for_start:
        movi 1 r0
        li start_wanted r1
        stor r0 r1
// Starts a match if one is wanted; the machine alone always wants one. Any registers.
wait_for_start:
        li rest_frames r0
        load r0 r0
        bcond still_waiting r0 0 ne
        li humans r0
        load r0 r0
        bcond start_match r0 0 eq
        li start_wanted r0
        load r0 r0
        bcond start_match r0 0 ne
still_waiting:
        ret

cleared_at_start:
        .word start_wanted STATUS_ROPE STATUS_WINNER STATUS_STREAK STATUS_LONGEST
        .word own_streak STATUS_OWN_LONGEST 0

// Clears each word in the list of addresses at r1.
clear_words:
        load r0 r1
        bcond cleared r0 0 eq
        stor r15 r0
        addi 1 r1
        br clear_words
cleared:
        ret

// Any registers.
start_match:
        push r12
        liw cleared_at_start r1
        call clear_words
        liw chords_at_start r1
        call clear_words
        movi 1 r0
        li playing r1
        stor r0 r1
        call slow_down
        call pick_off_form_side
        pop r12
        movi ON_START r0
        jmp run_mode

// Player r5 lengthens the streak by one.
count_catch:
        push r12
        li STATUS_STREAK r1
        li STATUS_LONGEST r2
        call lengthen_streak
        pop r12
        li humans r0
        load r0 r0
        and r5 r0
        bcond eq catch_counted
        li own_streak r1
        li STATUS_OWN_LONGEST r2
// Adds one to the word at r1, and keeps its record at r2.
lengthen_streak:
        load r0 r1
        addi 1 r0
        stor r0 r1
        load r1 r2
        bcond catch_counted r0 r1 ls
        stor r0 r2
catch_counted:
        ret

end_streak:
        li STATUS_STREAK r1
        stor r15 r1
        li own_streak r1
        stor r15 r1
        ret

// Player r5 loses a point, which may end the match. Gives r0 = 0 if it does.
lose_point:
        push r12
        call slow_down
        call end_streak
        pop r12
        li STATUS_ROPE r1
        load r2 r1
        bcond right_loses r5 RIGHT eq
        addi 1 r2
        stor r2 r1
        movi RIGHT r0
        bcond win_match r2 WINNING_SCORE ge
        ret
right_loses:
        subi 1 r2
        stor r2 r1
        movi LEFT r0
        bcond win_match r2 -WINNING_SCORE le
        ret

// Player r0 wins. Gives r0 = 0.
win_match:
        push r12
        push r0
        call sound_fanfare
        pop r0
        pop r12
// The same with no fanfare.
end_match:
        li STATUS_WINNER r1
        stor r0 r1
        li playing r1
        stor r15 r1
        movi 0 r8
        li WIN_SCREEN_FRAMES r2
        li humans r0
        load r0 r0
        bcond rest_chosen r0 0 ne
        li DEMO_REST_FRAMES r2
rest_chosen:
        li rest_frames r1
        stor r2 r1
        liw BURSTS+BURST_WORDS r1       // so that no burst lies over the result
        stor r15 r1
        addi BURST_WORDS r1
        stor r15 r1
        movi 0 r0
        ret
