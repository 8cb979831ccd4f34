// Fits a song to the white keys, and the court to the song.

.equ BLACK_NOTES 0b010101001010 // as SONG_PITCHES, with C in the lowest bit
.equ NOTE_B 0b100000000000
.equ FURTHEST_UP 6              // semitones; further than this, moving down is nearer
.equ HIGHEST_NOTE 127

fit_song:
        push r12
        li SWITCH_RANGE r0
        load r0 r0
        bcond key_chosen r0 RANGE_WHITE ne
        liw SONG_PITCHES r0
        load r2 r0
        liw BLACK_NOTES r3
        liw NOTE_B r4
        movi 0 r6
try_key:                                // r2 is the tune, moved up by r6
        mov r2 r0
        and r3 r0
        bcond eq key_fits
        bcond tune_moves_up r2 r4 lo
        sub r4 r2                       // B goes round to C
        add r2 r2
        addi 1 r2
        br key_tried
tune_moves_up:
        add r2 r2
key_tried:
        addi 1 r6
        bcond try_key r6 OCTAVE lt
        liw STATUS_CHANGED r1
        stor r6 r1
        br key_chosen
key_fits:
        bcond move_known r6 FURTHEST_UP le
        subi OCTAVE r6
move_known:
        li STATUS_TRANSPOSED r1
        stor r6 r1
key_chosen:
        liw SONG_LOWEST r2
        load r0 r2
        call transpose
        liw VIDEO_LOWEST r3
        stor r0 r3
        addi SONG_HIGHEST-SONG_LOWEST r2
        load r0 r2
        call transpose
        addi VIDEO_HIGHEST-VIDEO_LOWEST r3
        stor r0 r3
        pop r12
        ret

// Moves note r0 into the key that the song is played in. Changes only r0 and r1.
transpose:
        li STATUS_TRANSPOSED r1
        load r1 r1
        add r1 r0
        bcond is_not_too_low r0 0 ge
        addi OCTAVE r0
is_not_too_low:
        bcond transposed r0 HIGHEST_NOTE le
        subi OCTAVE r0
transposed:
        ret
