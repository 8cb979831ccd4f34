// Chooses the words on screen. The list in VIDEO_TEXTS is written afresh each time, with r7 at
// its end.

.equ COACHED_CATCHES 4          // advice stops once a streak in the match has been this long
.equ HIGH_ADVICE 62             // places on screen
.equ LOW_ADVICE 348
.equ ADVICE_LINE 22
.equ BLINK_MASK 0x30            // of FRAME_COUNT: dark for a quarter of the time

// By the set of people: nobody, left, (right alone cannot be), both.
name_lists:    .word demo_names solo_names 0 duel_names
// By who won.
duel_verdicts: .word 0 left_wins_message right_wins_message
solo_verdicts: .word 0 you_win_message cpu_wins_message
// By the phase. The title and the result have screens of their own.
advice_lists:  .word 0 serve_advice flight_advice catch_advice send_advice

// Any registers.
show_screen:
        push r12
        liw scores r4
        call write_scores
        liw VIDEO_TEXTS r7
        li humans r5
        load r5 r5
        liw name_lists r0
        add r5 r0
        call show_list_at
        li STATUS_PHASE r6
        load r6 r6
        bcond show_title r6 PHASE_TITLE eq
        bcond show_result r6 PHASE_OVER eq
        movi MODE_SCORES r0
        call show_mode_list
        movi ON_SHOW r0
        call run_mode
        bcond screen_shown r0 0 eq
        call show_advice
        br screen_shown

show_title:
        movi MODE_TITLE r0
        call show_mode_list
        br show_invitation

show_result:
        liw solo_verdicts r0
        bcond verdicts_chosen r5 LEFT eq
        liw duel_verdicts r0
verdicts_chosen:
        li STATUS_WINNER r1
        load r1 r1
        add r1 r0
        load r0 r0
        call show_message
        movi MODE_RESULT r0
        call show_mode_list

show_invitation:
        movi ON_SHOW r0
        call run_mode
        bcond screen_shown r0 0 eq
        bcond screen_shown r5 0 eq
        call motion_clock
        andi BLINK_MASK r0
        bcond screen_shown r0 BLINK_MASK eq
        liw any_key_message r0
        call show_message
screen_shown:
        stor r15 r7
        pop r12
        ret

// Tells the people in r5 what phase r6 asks of them, if it is their turn.
show_advice:
        li STATUS_TURN r0
        load r0 r0
        mov r0 r1
        and r5 r1
        bcond eq no_advice
        bcond give_advice r6 PHASE_SERVE eq
        li STATUS_LONGEST r1
        load r1 r1
        bcond no_advice r1 COACHED_CATCHES ge
        bcond give_advice r6 PHASE_SEND eq
        li VIDEO_TARGETS r1             // the advice on catching speaks of the lit key
        add r0 r1
        load r1 r1
        bcond no_advice r1 0 eq
        push r12
        mov r1 r0
        call place_advice
        pop r12
give_advice:
        liw advice_lists r0
        add r6 r0
        bcond show_list_at r8 0 ne      // with no ball there is nothing to serve
no_advice:
        ret

// Moves the advice on catching to the half of the court that target r0 is not in.
place_advice:
        push r12
        call row_count
        pop r12
        li VIDEO_HIGHEST r2
        load r2 r2
        bcond court_measured r2 0 eq
        liw VIDEO_LOWEST r1             // a fitted court goes by notes
        load r1 r1
        add r2 r1
        li VIDEO_TARGET_NOTE r0
        load r0 r0
court_measured:
        add r0 r0
        li HIGH_ADVICE r2
        bcond advice_placed r0 r1 le
        liw LOW_ADVICE r2
advice_placed:
        liw lit_key_message+MESSAGE_Y r1
        stor r2 r1
        addi ADVICE_LINE r2
        liw lit_key_when_message+MESSAGE_Y r1
        stor r2 r1
        ret

// Shows the list in the mode's field r0.
show_mode_list:
        add r10 r0
// Shows the list whose address is at r0.
show_list_at:
        load r1 r0
list_next:
        load r0 r1
        bcond list_shown r0 0 eq
        stor r0 r7
        addi 1 r7
        addi 1 r1
        br list_next
list_shown:
        ret

// Shows message r0.
show_message:
        stor r0 r7
        addi 1 r7
        ret

// For each score on screen: the number, where its digits go, and a character to follow them.
scores: .word STATUS_STREAK rally_digits 0
        .word STATUS_STREAK tune_digits 0
        .word STATUS_STREAK streak_digits 0
        .word STATUS_LONGEST longest_digits 0
        .word STATUS_ACCURACY accuracy_digits PER_CENT
        .word 0

// Spells the scores of table r4 into their messages. Sets r4 and r6.
write_scores:
        push r12
next_score:
        load r0 r4
        bcond scores_written r0 0 eq
        load r0 r0
        addi 1 r4
        load r1 r4
        call write_number
        addi 1 r4
        load r0 r4
        stor r0 r1
        addi 1 r1
        stor r15 r1
        addi 1 r4
        br next_score
scores_written:
        pop r12
        ret
