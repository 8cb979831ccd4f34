// What decides nothing: sounds, bursts, and the two figures on the rope.

.equ MACHINE_VELOCITY 84
.equ SLOW_BEAT 0x20             // bits of FRAME_COUNT
.equ QUICK_BEAT 0x04

// Chords, as words for the tone voice.
miss_chord:    .word 0x2450 0x2550 0                    // a low C and C sharp
fanfare_chord: .word 0x3C60 0x4360 0x4860 0x4C60 0x5460 0      // C major

sound_miss:
        liw miss_chord r2
        br sound_chord
sound_fanfare:
        liw fanfare_chord r2
sound_chord:
        push r12
chord_next:
        load r0 r2
        bcond chord_sounded r0 0 eq
        call sound_tone
        addi 1 r2
        br chord_next
chord_sounded:
        pop r12
        ret

// Sounds note r0.
sound_note:
        shl 8 r0
        ori MACHINE_VELOCITY r0
// Puts r0 in a free word of the tone voice, if it has one. Keeps r2.
sound_tone:
        li TONES r1
tone_next:
        load r3 r1
        bcond tone_free r3 0 eq
        addi 1 r1
        li TONES+TONE_WORDS r3
        bcond tone_next r1 r3 lo
        ret
tone_free:
        stor r0 r1
        ret

// Starts a burst with message r0 on row r6 of player r5. r1 is 1 for a miss.
start_burst:
        mov r5 r2
        shl 2 r2                        // times BURST_WORDS
        li BURSTS r3
        add r3 r2
        stor r0 r2
        addi BURST_ROW r2
        stor r6 r2
        addi BURST_TIME-BURST_ROW r2
        stor r9 r2
        addi BURST_IS_MISS-BURST_TIME r2
        stor r1 r2
        ret

// Gives in r0 the frame count, which stands still for those who ask for reduced motion.
motion_clock:
        li SWITCH_CALM r1
        load r1 r1
        movi 0 r0
        bcond clock_read r1 0 ne
        li FRAME_COUNT r0
        load r0 r0
clock_read:
        ret

// One frame of all that moves by itself. Any registers.
animate:
        push r12
        movi MODE_ROPE_MARKS r0
        add r10 r0
        load r0 r0
        li VIDEO_ROPE_MARKS r1
        stor r0 r1
        li STATUS_WINNER r0             // confetti is for people
        load r0 r0
        li humans r1
        load r1 r1
        and r1 r0
        liw VIDEO_CONFETTI r1
        stor r0 r1
        call move_knot
        movi LEFT r5
        call animate_player
        movi RIGHT r5
        call animate_player
        pop r12
        ret

// Moves the knot a step towards the score. Sets r6 to the beat of the figures' heaving.
move_knot:
        li STATUS_ROPE r2
        load r2 r2
        shl 4 r2                        // times KNOT_STEPS
        liw VIDEO_KNOT r1
        load r0 r1
        movi SLOW_BEAT r6
        bcond knot_placed r0 r2 eq
        movi QUICK_BEAT r6
        li SWITCH_CALM r3
        load r3 r3
        bcond knot_placed r3 0 ne
        cmp r0 r2
        mov r0 r2
        bcond gt knot_goes_right
        subi 1 r2
        br knot_placed
knot_goes_right:
        addi 1 r2
knot_placed:
        stor r2 r1
        ret

// Ends player r5's burst when it is old, and poses the figure to beat r6.
animate_player:
        mov r5 r2
        shl 2 r2
        li BURSTS r3
        add r3 r2
        movi BURST_TIME r1
        add r2 r1
        load r1 r1
        mov r9 r0
        sub r1 r0
        li BURST_MS r1
        bcond pose_figure r0 r1 lo
        stor r15 r2

pose_figure:
        push r12
        call motion_clock
        pop r12
        and r6 r0
        li STATUS_WINNER r1
        load r1 r1
        bcond pose_for_result r1 0 ne
        li VIDEO_ROPE_MARKS r1
        load r1 r1
        bcond pose_dancing r1 0 eq
        bcond heave_in_turn r5 LEFT eq
        xor r6 r0                       // one heaves while the other holds
heave_in_turn:
        liw holding_picture r2
        bcond posed r0 0 eq
        liw heaving_picture r2
        br posed
pose_for_result:
        liw fallen_picture r2
        bcond posed r1 r5 ne
pose_dancing:
        liw cheering_picture r2
        bcond posed r0 0 eq
        liw jumping_picture r2
posed:  liw VIDEO_FIGURES r1
        add r5 r1
        stor r2 r1
        ret
