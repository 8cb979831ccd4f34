// Song: the left player catches a melody that comes from the board's song port. The rope shows
// how it is going, and the accuracy at the end decides.

.equ FULL_TEMPO 100
.equ SLOWEST_BALLS 50           // per cent: below this tempo, the balls get no slower

song_first:  .word 0            // the index of this run's first note
song_end:    .word 0            // and of the one after its last
repeat_end:  .word 0            // if not 0, the next run is the passage just missed, up to here
is_cued:     .word 0            // whether the song's clock has been set
song_margin: .word 0            // how early or late a catch may be

cleared_for_song:
        .word STATUS_ACCURACY STATUS_MISSED STATUS_GOOD STATUS_PERFECT STATUS_SCORE STATUS_STARS
        .word STATUS_NEW_BEST STATUS_WAITED STATUS_READY STATUS_OFFERS STATUS_WANTS_NEXT VIDEO_STAR
        .word START_BUTTON REPEAT_BUTTON rest_frames repeat_end is_cued is_ending doubts last_signature 0

// Reads the switches and fits the court to the song. Doing it again changes nothing. Any registers.
prepare_song:
        li STATUS_TEMPO r1
        load r0 r1
        bcond song_prepared r0 0 ne
        liw SWITCH_TEMPO r0
        load r0 r0
        stor r0 r1
        jmp fit_song
song_prepared:
        ret

song_start:
        push r12
        call prepare_song
        liw repeat_end r0
        load r2 r0
        li STATUS_PRACTICE r1
        stor r2 r1
        li passage_first r0
        load r3 r0
        bcond extent_known r2 0 ne
        li STATUS_PASSAGE_END r1
        stor r15 r1
        movi 0 r3
        li SONG_LENGTH r0
        load r2 r0
extent_known:
        liw song_first r1
        stor r3 r1
        li SONG_WANTED r1
        stor r3 r1
        li song_end r1
        stor r2 r1
        movi 0 r8
        liw cleared_for_song r1
        call clear_words
        liw forget_key r0
        movi 0 r5
        call each_key
        call show_progress
        movi SPEED_CROSSING r0
        call stretched_setting
        li crossing r1
        stor r0 r1
        movi SPEED_MARGIN r0
        call stretched_setting
        li song_margin r1
        stor r0 r1
        pop r12

song_frame:
        push r12
        li SONG_WANTED r0
        load r1 r0
        addi SONG_SERVED-SONG_WANTED r0
        load r0 r0
        liw is_cued r2
        load r2 r2
        bcond song_runs r2 0 ne
        bcond song_frame_done r0 r1 ne
        call cue_song
song_runs:
        call advance_song_clock
        call count_in
        call play_backing
        call launch_next_note
        call review_keys
        bcond song_goes_on r0 0 ne
        bcond song_goes_on r8 0 ne
        li SONG_WANTED r0
        load r0 r0
        li song_end r1
        load r1 r1
        bcond song_goes_on r0 r1 lo
        pop r12
        jmp finish_song
song_goes_on:
        li song_end r2                  // in mid-song, a repeat plays on after the passage
        load r2 r2
        call heed_repeat_button
song_frame_done:
        pop r12
        ret

// Gives in r0 the field r0 of the chosen speed, made longer for a slow tempo.
stretched_setting:
        push r12
        call speed_setting
        pop r12
        li STATUS_TEMPO r2
        load r2 r2
        bcond setting_stands r2 FULL_TEMPO ge
        movi FULL_TEMPO r1
        movi 0 r3
        jcond scale r2 SLOWEST_BALLS ge
        movi SLOWEST_BALLS r2
        jmp scale
setting_stands:
        ret

// Launches the port's note, if it is less than a crossing away. Any registers.
launch_next_note:
        push r12
        li SONG_WANTED r0
        load r6 r0
        addi SONG_SERVED-SONG_WANTED r0
        load r0 r0
        bcond nothing_to_launch r0 r6 ne
        li song_end r0
        load r0 r0
        bcond nothing_to_launch r6 r0 hs
        call spare_ball
        bcond nothing_to_launch r4 0 eq
        li crossing r0
        load r0 r0
        call to_song_time
        li SONG_TIME r1
        load r2 r1
        li song_now r1
        load r1 r1
        mov r2 r3
        sub r1 r3
        sub r3 r0
        bcond launch_note r0 0 ge
nothing_to_launch:
        pop r12
        ret

// Ball r4 takes note r6 of the song, whose time is r2, which is r3 from now.
launch_note:
        movi BALL_SONG_TIME r1
        add r4 r1
        stor r2 r1
        addi BALL_SONG_INDEX-BALL_SONG_TIME r1
        stor r6 r1
        addi 1 r6
        li SONG_WANTED r1
        stor r6 r1
        mov r3 r0
        call to_real_time
        mov r9 r7
        add r0 r7
        liw SONG_NOTE r0
        load r0 r0
        call transpose
        call nearest_playable
        push r0
        movi LEFT r5
        call row_of_note
        call launch_ball
        pop r0
        movi BALL_NOTE r1               // the melody's own octave sounds best
        add r4 r1
        stor r0 r1
        li song_margin r0
        load r0 r0
        addi BALL_MARGIN-BALL_NOTE r1
        stor r0 r1
        pop r12
        ret

.include "song/fit.asm"
.include "song/clock.asm"
.include "song/backing.asm"
.include "song/key-log.asm"
.include "song/judge.asm"
.include "song/mashing.asm"
.include "song/tally.asm"
.include "song/result.asm"
