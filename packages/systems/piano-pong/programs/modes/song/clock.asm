// The song's own clock, which runs at the tempo and stands still while a ball waits. The melody
// and the backing both go by it, so they cannot drift apart.

.equ COUNTED_BEATS 3
.equ QUICKEST_COUNT 400         // a beat outside these limits is counted in twos, or in halves
.equ SLOWEST_COUNT 1200
.equ CLICK 0x6040               // a high C, for the tone voice
.equ CLICK_MS 40
.equ TONE_LEAD_MS 20            // a tone sounds a frame after it is written
.equ LONGEST_WAIT 20000         // where STATUS_WAITED stops counting

song_now:        .word 0        // as SONG_TIME
song_hundredths: .word 0        // of a millisecond more
song_last_frame: .word 0
count_beat:      .word 0
count_due:       .word 0        // when the next beat of the count-in comes

// Gives in r0 how much of the song passes in time r0.
to_song_time:
        movi 0 r3
// The same, with r3 hundredths to begin with, and those left over in r3.
to_song_time_exactly:
        li STATUS_TEMPO r1
        load r1 r1
        movi FULL_TEMPO r2
        jmp scale

// Gives in r0 how long a stretch r0 of the song takes. It may be negative.
to_real_time:
        push r12
        push r0
        call magnitude
        movi FULL_TEMPO r1
        li STATUS_TEMPO r2
        load r2 r2
        movi 0 r3
        call scale
        pop r1
        pop r12
        bcond real_time_known r1 0 ge
        mov r0 r1
        movi 0 r0
        sub r1 r0
real_time_known:
        ret

// Gives in r0 the beat to count in with. With none known, the count fits into a crossing.
choose_beat:
        liw SONG_BEAT r0
        load r0 r0
        push r12
        call to_real_time
        pop r12
        bcond beat_known r0 0 ne
        li crossing r0
        load r0 r0
        shr 2 r0
        ret
beat_known:
        liw QUICKEST_COUNT r1
double_beat:
        bcond beat_is_slow_enough r0 r1 hs
        add r0 r0
        br double_beat
beat_is_slow_enough:
        liw SLOWEST_COUNT r1
halve_beat:
        bcond beat_chosen r0 r1 ls
        shr 1 r0
        br halve_beat
beat_chosen:
        ret

// Sets the clock so that the port's note comes after a crossing and a count-in. Any registers.
cue_song:
        push r12
        call choose_beat
        liw count_beat r1
        stor r0 r1
        mov r0 r4
        add r0 r4
        add r0 r4                       // times COUNTED_BEATS
        li crossing r0
        load r0 r0
        bcond lead_known r0 r4 hs
        mov r4 r0
lead_known:
        mov r9 r7
        add r0 r7
        sub r4 r7
        liw count_due r1
        stor r7 r1
        call to_song_time
        li SONG_TIME r1
        load r2 r1
        sub r0 r2
        addi SONG_BACKING-SONG_TIME r1
        load r0 r1
        li BACKING_WANTED r1
        stor r0 r1
        li song_now r1
        stor r2 r1
        liw song_hundredths r1
        stor r15 r1
        liw song_last_frame r1
        stor r9 r1
        movi COUNTED_BEATS+1 r0
        li STATUS_COUNT_IN r1
        stor r0 r1
        liw is_cued r1
        stor r0 r1
        pop r12
        ret

// Clicks on each beat before the first note.
count_in:
        li STATUS_COUNT_IN r3
        load r2 r3
        bcond no_click r2 0 eq
        liw count_due r1
        load r0 r1
        sub r9 r0
        bcond no_click r0 TONE_LEAD_MS gt
        add r9 r0
        liw count_beat r4
        load r4 r4
        add r4 r0
        stor r0 r1
        subi 1 r2
        stor r2 r3
        bcond eq no_click
        liw CLICK r0
        movi CLICK_MS r2
        jmp hold_tone
no_click:
        ret

// Sets r4 to the ball that the song may wait for, or to 0 if it waits for none. Sets r5.
awaited_ball:
        movi LEFT r5
        liw SWITCH_WAIT r4
        load r4 r4
        li is_flying r0
        jcond find_ball r4 0 ne
        ret

// Moves the clock on to this frame. Any registers.
advance_song_clock:
        push r12
        liw song_last_frame r1
        load r0 r1
        stor r9 r1
        mov r9 r7
        sub r0 r7
        call awaited_ball
        bcond time_passes r4 0 eq
        addi BALL_DUE r4
        load r0 r4
        mov r9 r6
        sub r0 r6                       // how far it has overshot
        bcond time_passes r6 0 le
        call hold_balls_back
        sub r6 r7
        bcond clock_advanced r7 0 le
time_passes:
        mov r7 r0
        liw song_hundredths r4
        load r3 r4
        call to_song_time_exactly
        stor r3 r4
        li song_now r1
        load r2 r1
        add r0 r2
        stor r2 r1
clock_advanced:
        pop r12
        ret

// Makes every ball due r6 later.
hold_balls_back:
        li BALLS r1
hold_next:
        addi BALL_DUE r1
        load r0 r1
        add r6 r0
        stor r0 r1
        addi BALL_WORDS-BALL_DUE r1
        load r0 r1
        bcond hold_next r0 0 ne
        li STATUS_WAITED r1
        load r0 r1
        liw LONGEST_WAIT r2
        bcond balls_held r0 r2 hs
        add r6 r0
        stor r0 r1
balls_held:
        ret
