// Keeps a song's counts, its rope and progress bar, and the place of the passage just missed.

.equ SONG_SLACK WINNING_SCORE-1 // how far the rope goes before the end
.equ NOTES_BEFORE_MISS 3        // a passage leads up to its misses, and on from them
.equ NOTES_AFTER_MISS 4
.equ LONGEST_PASSAGE 16

passage_first: .word 0

// Ball r4 gets grade r7. Any registers.
grade_ball:
        push r12
        call read_ball
        bcond ball_is_caught r7 MISSED ne
        pop r12
        liw too_many_keys_message r0
        jmp miss_ball
ball_is_caught:
        call count_catch
        movi 0 r0
        bcond error_chosen r7 PERFECT eq
        movi PERFECT_MS+1 r0
error_chosen:
        call praise_catch
        pop r12
        br ball_is_graded

song_miss:
        movi MISSED r7
ball_is_graded:
        push r12
        call remove_ball
        pop r12
        li STATUS_WAITED r1
        stor r15 r1
        addi BALL_NOTE r4
        load r2 r4
        addi BALL_SONG_INDEX-BALL_NOTE r4
        load r4 r4

// Counts grade r7 for note r2, which has index r4 in the song. Sets r6.
count_grade:
        push r12
        li VIDEO_BURST_NOTE r1
        stor r2 r1
        li STATUS_MISSED r1
        add r7 r1
        load r0 r1
        addi 1 r0
        stor r0 r1
        movi 1 r2
        bcond note_is_missed r7 MISSED eq
        subi 2 r2
        br pull_rope
note_is_missed:
        call end_streak
        call mark_passage
pull_rope:
        li STATUS_ROPE r1
        load r0 r1
        add r2 r0
        bcond rope_at_limit r0 SONG_SLACK gt
        bcond rope_at_limit r0 -SONG_SLACK lt
        stor r0 r1
rope_at_limit:
        call count_judged
        call percentage
        li STATUS_ACCURACY r1
        stor r0 r1
        pop r12

// Sets r6.
show_progress:
        push r12
        call count_judged
        liw song_first r0
        load r0 r0
        add r1 r0
        li SONG_LENGTH r1
        load r1 r1
        call percentage
        addi 1 r0
        liw VIDEO_PROGRESS r1
        stor r0 r1
        pop r12
        ret

// Gives in r0 how many notes were caught, in r1 how many were judged, and in r2 the perfect ones.
count_judged:
        li STATUS_MISSED r3
        load r1 r3
        addi GOOD r3
        load r0 r3
        addi PERFECT-GOOD r3
        load r2 r3
        add r2 r0
        add r0 r1
        ret

// Turns the catch of logged key r5 into a miss. Sets r4, r6 and r7.
take_catch_back:
        movi LOG_GRADE r4
        add r5 r4
        load r0 r4
        bcond catch_taken_back r0 MISSED eq
        push r12
        push r5
        movi MISSED r7
        stor r7 r4
        li STATUS_MISSED r1
        add r0 r1
        load r0 r1
        subi 1 r0
        stor r0 r1
        li STATUS_ROPE r1               // the catch's own pull
        load r0 r1
        bcond pull_undone r0 SONG_SLACK ge
        addi 1 r0
        stor r0 r1
pull_undone:
        addi LOG_ROW r5
        load r6 r5
        movi LEFT r5
        liw too_many_keys_message r0
        movi 1 r1
        call start_burst
        addi LOG_WANTED-LOG_GRADE r4
        load r2 r4
        addi LOG_INDEX-LOG_WANTED r4
        load r4 r4
        call count_grade
        pop r5
        pop r12
catch_taken_back:
        ret

// The note with index r4 is missed. Misses that follow closely make one passage. Keeps r2.
mark_passage:
        li STATUS_PASSAGE_END r1
        load r0 r1
        li passage_first r3
        load r6 r3
        bcond passage_begins r0 0 eq
        bcond passage_has_begun r4 r0 le
passage_begins:
        mov r4 r6
        subi NOTES_BEFORE_MISS r6
        bcond passage_has_begun r6 0 ge
        movi 0 r6
passage_has_begun:
        movi NOTES_AFTER_MISS+1 r0
        add r4 r0
        stor r0 r1
        subi LONGEST_PASSAGE r0
        bcond passage_marked r6 r0 ge
        mov r0 r6
passage_marked:
        stor r6 r3
        ret
