// Tells mashing from music. Enough keys will hit any note, so a catch must stand out from the keys
// around it. Off the beat, it must not be one of a shower of keys at its own height or above. And
// its chord must not be a blind one, time after time.

// A shower: each stray of the last MEMORY_MS weighs 1, and more if it is the first of its note.
.equ MEMORY_MS 1200
.equ NEW_NOTE_WEIGHT 2
.equ SHOWER_WEIGHT 9
.equ WHOLE_TONE 2

// A chord is blind if it is a cluster: each key within a third of the catch weighs 1, and within
// a tone 2. Or if it has FULL_CHORD different notes and the catch is not on top. Or if the very
// same keys caught another note last time.
.equ MAJOR_THIRD 4
.equ CLUSTER_WEIGHT 3
.equ FULL_CHORD 5
.equ HAS_KEY_ABOVE 0x80         // a flag beside the cluster's weight
.equ GESTURE_MS 120             // the keys this near to the catch count as "the very same keys"
.equ RUN_MS 200                 // but not those for other balls that are due this near
.equ TRILL_MS 105               // between balls this close, there may be notes too quick to have one,
.equ CHORD_IN_TRILL_MS 30       // so only keys this near make a chord
.equ CHECK_AFTER_MS GESTURE_MS+FRAME_MS+FRAME_MS
.equ LAST_THREE 0b1110          // of doubts: music has a blind-looking chord now and then

doubts:         .word 0         // a bit for each chord checked, the latest lowest: 1 if blind
last_signature: .word 0         // of the last chord checked: the sum of its notes' squares
last_caught:    .word 0         // and the key that caught
chord_span:     .word 0         // how near to the catch a key of its chord is

// Gives r0 = 0 unless key r5 is one of a shower. Sets r6.
is_in_shower:
        push r12
        push r4
        movi 0 r4
        movi 0 r6
        liw weigh_stray r0
        call each_key
        cmpi SHOWER_WEIGHT r4
        movi 0 r0
        bcond lt shower_weighed
        movi 1 r0
shower_weighed:
        pop r4
        pop r12
        ret

// For each_key: adds a stray's weight to r4, and its note to the set r6.
weigh_stray:
        bcond stray_weighed r0 STRAY ne
        bcond stray_weighed r2 -WHOLE_TONE lt
        addi 1 r4
        movi LOG_PITCH r0
        add r3 r0
        load r0 r0
        or r6 r0
        bcond stray_weighed r0 r6 eq
        mov r0 r6
        addi NEW_NOTE_WEIGHT r4
stray_weighed:
        ret

// Checks each catch that no more keys can change, and forgets old keys. Gives r0 = 0 unless a
// catch is still to be checked. Any registers.
review_keys:
        push r12
        push r15
        li key_log r5
review_next:
        load r0 r5
        bcond key_reviewed r0 0 eq
        bcond keys_reviewed r0 END_OF_LOG eq
        movi LOG_HEARD r1
        add r5 r1
        load r1 r1
        mov r9 r2
        sub r1 r2                       // its age
        li song_margin r3
        load r3 r3
        bcond review_catch r0 CATCH eq
        liw MEMORY_MS r0                // or three margins, if they are wide
        bcond key_reviewed r2 r0 lo
        sub r3 r2
        sub r3 r2
        bcond key_reviewed r2 r3 lt
        stor r15 r5
        br key_reviewed
review_catch:
        stor r0 r11
        movi CHECK_AFTER_MS r0
        bcond key_reviewed r2 r0 lo
        movi LOG_GRADE r1
        add r5 r1
        load r0 r1
        bcond catch_is_final r0 GOOD ne
        addi LOG_DUE-LOG_GRADE r1       // it may be the left hand's, with the melody's key to come
        load r0 r1
        add r3 r0
        sub r9 r0
        bcond key_reviewed r0 0 gt
catch_is_final:
        call check_catch
key_reviewed:
        addi LOG_WORDS r5
        br review_next
keys_reviewed:
        pop r0
        pop r12
        ret

// Takes catch r5 back if its chord is blind, as two of the last three were. Sets r4, r6 and r7.
check_catch:
        push r12
        movi CHECKED_CATCH r0
        stor r0 r5
        call is_blind
        liw doubts r2
        load r1 r2
        add r1 r1
        or r0 r1
        stor r1 r2
        bcond catch_stands r0 0 eq
        mov r1 r0
        andi LAST_THREE r0
        call count_bits
        bcond catch_stands r0 2 lt
        call take_catch_back
catch_stands:
        pop r12
        ret

// Gives r0 = 1 if the chord of catch r5 is blind, and otherwise 0. Sets r4, r6 and r7.
is_blind:
        push r12
        movi CHORD_MS r4
        liw notice_run r0
        call each_key
        liw chord_span r0
        stor r4 r0
        movi 0 r4
        movi 0 r6
        movi 0 r7
        mov r5 r3
        call add_to_chord
        liw study_neighbour r0
        call each_key
        mov r6 r0
        call count_bits
        pop r12
        mov r0 r6
        movi LOG_NOTE r2
        add r5 r2
        load r2 r2
        liw last_caught r1
        load r3 r1
        stor r2 r1
        liw last_signature r1
        load r0 r1
        stor r4 r1
        bcond keys_differ r0 r4 ne
        bcond chord_is_blind r2 r3 ne
        liw doubts r0                   // on a repeated note, the last verdict stands
        load r0 r0
        andi 1 r0
        ret
keys_differ:
        mov r7 r0
        andi HAS_KEY_ABOVE r0
        sub r0 r7
        bcond chord_is_blind r7 CLUSTER_WEIGHT ge
        bcond chord_is_music r0 0 eq
        bcond chord_is_blind r6 FULL_CHORD ge
chord_is_music:
        movi 0 r0
        ret
chord_is_blind:
        movi 1 r0
        ret

// If key r3, of kind r0, is for another ball in a run with catch r5, gives in r0 how far apart the
// two are due, and otherwise 0. Changes only r0.
is_in_run:
        push r12
        push r1
        bcond is_no_run r0 DOUBLING lt
        movi LOG_DUE r0
        call compare_keys
        call magnitude
        movi RUN_MS r1
        bcond run_known r0 r1 ls
is_no_run:
        movi 0 r0
run_known:
        pop r1
        pop r12
        ret

// For each_key: narrows the span r4 if catch r5 is in a trill, or as quick a run.
notice_run:
        push r12
        call is_in_run
        pop r12
        bcond run_noticed r0 0 eq
        bcond run_noticed r0 TRILL_MS hi
        movi CHORD_IN_TRILL_MS r4
run_noticed:
        ret

// For each_key: adds a key near catch r5 to the signature r4, the notes r6 and the weight r7.
study_neighbour:
        bcond neighbour_studied r1 GESTURE_MS hi
        push r12
        call is_in_run
        pop r12
        bcond neighbour_studied r0 0 ne
        liw chord_span r0
        load r0 r0
        bcond add_to_signature r1 r0 hi
        bcond is_under_catch r2 0 le
        ori HAS_KEY_ABOVE r7
is_under_catch:
        push r12
        mov r2 r0
        call magnitude
        pop r12
        bcond add_to_chord r0 0 eq
        bcond add_to_chord r0 MAJOR_THIRD gt
        addi 1 r7
        bcond add_to_chord r0 WHOLE_TONE gt
        addi 1 r7
// Adds key r3 to the notes r6 and the signature r4. Keeps r3.
add_to_chord:
        movi LOG_PITCH r0
        add r3 r0
        load r0 r0
        or r0 r6
add_to_signature:
        movi LOG_NOTE r0
        add r3 r0
        load r0 r0
        mov r0 r1
add_note_again:
        add r0 r4
        subi 1 r1
        bcond add_note_again r1 0 gt
neighbour_studied:
        ret
