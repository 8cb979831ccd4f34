// Song: the left player catches a melody that comes from the board's song port. The rope shows
// how it is going, and the accuracy at the end decides.

.equ PASS_PER_CENT 70
.equ SONG_SLACK WINNING_SCORE-1 // how far the rope goes before the end

song_last_due: .word 0
song_caught:   .word 0
song_judged:   .word 0

song_start:
        li song_caught r1
        stor r15 r1
        li song_judged r1
        stor r15 r1
        li STATUS_ACCURACY r1
        stor r15 r1
        li crossing r0
        load r0 r0
        add r9 r0
        li song_last_due r1
        stor r0 r1

// Launches the next note when its time has come, and ends the match after the last.
song_frame:
        li SONG_WANTED r3
        load r2 r3
        li SONG_LENGTH r0
        load r0 r0
        bcond all_launched r2 r0 hs
        li SONG_SERVED r0
        load r0 r0
        bcond song_waits r0 r2 ne
        li song_last_due r7
        load r7 r7
        li SONG_GAP r0
        load r0 r0
        add r0 r7
        push r12
        call spare_ball
        call time_until_launch
        pop r12
        bcond song_waits r4 0 eq
        bcond launch_song_ball r0 0 le
song_waits:
        ret
all_launched:
        bcond song_waits r8 0 ne
        stor r15 r3                     // the port has the first note ready for the next match
        li STATUS_ACCURACY r1
        load r1 r1
        movi LEFT r0
        li -WINNING_SCORE r2
        bcond song_decided r1 PASS_PER_CENT ge
        movi RIGHT r0
        li WINNING_SCORE r2
song_decided:
        li STATUS_ROPE r1
        stor r2 r1
        jmp win_match

// Launches ball r4 with the port's note, to be due at r7. r3 points to SONG_WANTED.
launch_song_ball:
        push r12
        li SONG_NOTE r0
        load r0 r0
        addi 1 r2
        stor r2 r3
        li song_last_due r1
        stor r7 r1
        call nearest_playable
        push r0
        movi LEFT r5
        call row_of_note
        call launch_ball
        pop r0
        movi BALL_NOTE r1               // the melody's own octave sounds best
        add r4 r1
        stor r0 r1
        pop r12
        ret

song_catch:
        push r12
        call count_catch
        pop r12
        li song_caught r1
        load r0 r1
        addi 1 r0
        stor r0 r1
        li -1 r2
        br song_ball_judged

song_miss:
        li STATUS_STREAK r1
        stor r15 r1
        movi 1 r2

// Ball r4 is done with, and pulls the rope by r2.
song_ball_judged:
        push r12
        li STATUS_ROPE r1
        load r0 r1
        add r2 r0
        bcond rope_at_limit r0 SONG_SLACK gt
        bcond rope_at_limit r0 -SONG_SLACK lt
        stor r0 r1
rope_at_limit:
        call remove_ball
        li song_judged r2
        load r1 r2
        addi 1 r1
        stor r1 r2
        li song_caught r0
        load r0 r0
        call percentage
        li STATUS_ACCURACY r1
        stor r0 r1
        pop r12
        ret
