// What a key does to the balls, and what happens when no key comes.

.equ PERFECT_MS 70              // a catch this near to the beat earns a better word

// Player r5 plays row r6 at time r7: a catch, a send, a miss, or only a sound. Any registers.
judge_key:
        push r12
        li is_matched r0
        call find_ball
        bcond key_catches r4 0 ne
        li is_waiting r0
        call find_ball
        bcond key_sends r4 0 ne
        li is_in_window r0
        call find_ball
        pop r12
        li wrong_key_message r0
        bcond miss_ball r4 0 ne
        ret

key_catches:
        call timing_error
        cmpi PERFECT_MS r0
        li perfect_message r0
        bcond le praise_chosen
        li good_message r0
praise_chosen:
        movi 0 r1
        call start_burst
        pop r12
        movi ON_CATCH r0
        jmp run_mode

key_sends:
        mov r6 r0
        call nearest_playable
        pop r12
        bcond send_ball r0 r6 eq
        ret

// Player r5 sends waiting ball r4 along row r6. Any registers.
send_ball:
        movi ON_SEND r0
        jmp run_mode

// Player r5 misses ball r4, for the reason that message r0 gives. Any registers.
miss_ball:
        push r12
        movi BALL_ROW r6
        add r4 r6
        load r6 r6
        movi 1 r1
        call start_burst
        call sound_miss
        pop r12
        movi ON_MISS r0
        jmp run_mode

// Every ball whose window has closed unanswered is a miss. Any registers.
settle_reports:
        push r12
next_report:
        movi BOTH r5
        li is_reported r0
        call find_ball
        bcond reports_settled r4 0 eq
        movi BALL_REPORT r5
        add r4 r5
        load r5 r5
        li too_late_message r0
        call miss_ball
        br next_report
reports_settled:
        pop r12
        ret

// A caught ball that has waited too long for its next note goes back as it came. Any registers.
send_overdue_ball:
        push r12
        movi BOTH r5
        li is_overdue r0
        call find_ball
        bcond none_overdue r4 0 eq
        call read_ball
        call send_ball
none_overdue:
        pop r12
        ret
