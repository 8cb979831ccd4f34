// The rest of the piece, from the backing port to the tone voice.

// Plays the notes whose time has come. Any registers.
play_backing:
        push r12
        movi TONE_LEAD_MS r0
        call to_song_time
        li song_now r1
        load r7 r1
        add r0 r7                       // the latest time to play
        call awaited_ball
        bcond horizon_known r4 0 eq
        addi BALL_SONG_TIME r4
        load r0 r4
        subi CHORD_MS r0                // what goes with that ball waits for it too
        sub r7 r0
        bcond horizon_known r0 0 ge
        add r0 r7
horizon_known:
        li BACKING_WANTED r1
        load r0 r1
        addi BACKING_SERVED-BACKING_WANTED r1
        load r2 r1
        bcond backing_played r0 r2 ne
        addi BACKING_COUNT-BACKING_SERVED r1
        load r5 r1
        liw BACKING_NOTES r4
next_backing_note:
        bcond backing_played r5 0 eq
        load r0 r4
        sub r7 r0
        bcond backing_played r0 0 gt
        call sound_backing_note
        li BACKING_WANTED r1
        load r0 r1
        addi 1 r0
        stor r0 r1
        addi BACKING_WORDS r4
        subi 1 r5
        br next_backing_note
backing_played:
        pop r12
        ret

// Sounds the port's note at r4, unless the backing is turned off. Sets r6.
sound_backing_note:
        li SWITCH_BACKING r0
        load r0 r0
        bcond tone_held r0 0 eq
        movi BACKING_TONE r6
        add r4 r6
        load r6 r6
        bcond tone_held r6 0 eq
        push r12
        movi BACKING_LENGTH r0
        add r4 r0
        load r0 r0
        call to_real_time
        mov r0 r2
        mov r6 r0
        shr 8 r0
        call transpose
        pop r12
        shl 8 r0
        andi 0xFF r6
        or r6 r0
// Sounds tone r0 for time r2, if the voice has room.
hold_tone:
        liw HELD_TONES r1
next_held_tone:
        load r3 r1
        bcond held_tone_free r3 0 eq
        addi 2 r1
        liw HELD_TONES+HELD_TONE_WORDS r3
        bcond next_held_tone r1 r3 lo
        ret
held_tone_free:
        stor r0 r1
        addi 1 r1
        stor r2 r1
tone_held:
        ret
