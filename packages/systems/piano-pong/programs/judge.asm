// What a key does to the balls, and what happens when no key comes.

// Player r5 plays note r4, on row r6, at time r7. Any registers.
judge_key:
        li humans r0
        load r0 r0
        and r5 r0
        jcond ne judge_chord_key
        push r12                        // the machine plays no chords
        li is_matched r0
        call find_ball
        pop r12
        bcond judge_stray_key r4 0 eq

// Player r5 catches ball r4 on row r6 at time r7. Any registers.
catch_ball:
        push r12
        call timing_error
        call praise_catch
        pop r12
        movi ON_CATCH r0
        jmp run_mode

// Starts a burst on row r6 of player r5, for a catch that was r0 off the beat.
praise_catch:
        mov r0 r1
        liw perfect_message r0
        bcond praise_chosen r1 PERFECT_MS ls
        liw good_message r0
praise_chosen:
        movi 0 r1
        jmp start_burst

// Player r5's row r6 at time r7 catches nothing: a send, a miss, or only a sound. Any registers.
judge_stray_key:
        push r12
        li is_waiting r0
        call find_ball
        bcond key_sends r4 0 ne
        li is_in_window r0
        call find_ball
        pop r12
        liw wrong_key_message r0
        bcond miss_ball r4 0 ne
        ret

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
        call settle_old_chords
next_report:
        movi BOTH r5
        li is_reported r0
        call find_ball
        bcond reports_settled r4 0 eq
        movi BALL_REPORT r5
        add r4 r5
        load r5 r5
        call find_chord                 // a chord that was meant for this ball must not serve
        stor r15 r3
        liw too_late_message r0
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

.include "chords.asm"
