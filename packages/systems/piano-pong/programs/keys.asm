// Key presses: from the note slots to a player and a row, and the lights on the keyboards.

.equ LIGHT_FRAMES 8             // how long a key stays lit after it is let go
.equ LIGHT_WORDS KEYBOARD_WORDS+KEYBOARD_WORDS+KEYBOARD_WORDS

// Beside each word of KEY_LIGHTS: the address of a word that is not 0 while its key is down.
light_holders: .space LIGHT_WORDS
never_held:    .word 0

// Takes every waiting key press, oldest first. Any registers.
read_keys:
        push r12
        li TOP_NOTE_SLOT r1
next_slot:
        load r0 r1
        bcond slot_done r0 0 eq
        stor r15 r1
        push r1
        shr 8 r0
        call take_key
        pop r1
slot_done:
        subi 1 r1
        li TOP_NOTE_SLOT-NOTE_SLOT_WORDS r0
        bcond next_slot r1 r0 ne
        pop r12
        ret

// Somebody has pressed note r0. Any registers.
take_key:
        push r12
        mov r0 r4
        li KEY_TIMES r7
        add r4 r7
        load r7 r7
        call owner_of_note
        mov r4 r0
        call row_of_note
        li KEYS_HELD r0
        add r4 r0
        call light_held_key
        pop r12
        li playing r0
        load r0 r0
        bcond idle_key r0 0 eq
        li humans r0
        load r0 r0
        bcond play_key r0 0 ne
        ret                             // while the machine plays itself, keys only sound
idle_key:
        movi ON_IDLE_KEY r0
        jmp run_mode

// Player r5 plays note r4, on row r6, at time r7. The machine's keys come this way too. Any
// registers.
play_key:
        movi ON_KEY r0
        jmp run_mode

// Sets r5 to the player whose key note r0 is.
owner_of_note:
        li humans r1
        load r1 r1
        bcond note_is_lefts r1 BOTH ne
        li KEY_OWNERS r5
        add r0 r5
        load r5 r5
        bcond owner_found r5 0 ne
        li SWITCH_SPLIT r1
        load r1 r1
        movi RIGHT r5
        bcond owner_found r0 r1 ge
note_is_lefts:
        movi LEFT r5
owner_found:
        ret

// Lights row r6 of player r5 for a moment.
flash_key:
        li never_held r0
// The same, for as long as the word at r0 is not 0.
light_held_key:
        mov r5 r2
        shl 5 r2                        // times KEYBOARD_WORDS
        add r6 r2
        li light_holders r1
        add r2 r1
        stor r0 r1
        li KEY_LIGHTS r1
        add r2 r1
        movi LIGHT_FRAMES r0
        stor r0 r1
        ret

// Counts down the light of each key that has been let go.
fade_key_lights:
        movi KEYBOARD_WORDS r3
next_light:
        li KEY_LIGHTS r2
        add r3 r2
        load r1 r2
        bcond light_done r1 0 eq
        li light_holders r0
        add r3 r0
        load r0 r0
        load r0 r0
        bcond light_done r0 0 ne
        subi 1 r1
        stor r1 r2
light_done:
        addi 1 r3
        bcond next_light r3 LIGHT_WORDS lt
        ret
