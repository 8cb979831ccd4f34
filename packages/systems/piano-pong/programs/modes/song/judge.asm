// What a key does in a song. It catches the oldest ball of its note whose window is open. Any
// other key is accompaniment, and costs nothing: a ball is missed when its window closes, or when
// mashing.asm finds that it was caught by luck.

.equ ROLL_MS 100                // a chord may be spread this far round its melody note
.equ FIFTH 7

// The player plays note r4, on row r6, at time r7. Any registers.
song_key:
        push r12
        call log_key
        push r5
        call ball_for_key
        pop r5
        push r4
        movi 0 r4
        liw find_same_catch r0
        call each_key
        mov r4 r3
        pop r4
        bcond key_is_no_doubling r3 0 eq
        call is_doubling
        bcond key_doubles r0 0 ne
        call improve_catch              // an earlier key may have taken this one's ball
key_is_no_doubling:
        bcond key_placed r4 0 eq
        call try_to_catch
        br key_placed
key_doubles:
        call double_catch
key_placed:
        pop r12
        liw pair_with_melody r0
        jmp each_key

// Sets r4 to the ball that row r6 would catch at time r7, or to 0. Sets r5.
ball_for_key:
        push r12
        call awaited_ball
        pop r12
        li is_matched r0
        jcond find_ball r4 0 eq
        push r12                        // a song that waits takes its notes in order
        push r7
        li STATUS_WAITED r0
        load r0 r0
        bcond key_time_known r0 0 eq
        movi BALL_DUE r7                // no key is too late for a resting ball
        add r4 r7
        load r7 r7
key_time_known:
        call is_matched
        pop r7
        pop r12
        bcond ball_known r0 0 ne
        movi 0 r4
ball_known:
        ret

// For each_key: sets r4 to the latest catch on row r6 that time r7 is within a margin of.
find_same_catch:
        bcond other_catch r0 CATCH lt
        movi LOG_ROW r0
        add r3 r0
        load r2 r0
        bcond other_catch r2 r6 ne
        addi LOG_DUE-LOG_ROW r0
        load r2 r0
        li song_margin r0
        load r0 r0
        bcond catch_is_near r1 r0 ls
        mov r7 r1                       // it may have been made early
        sub r2 r1
        bcond other_catch r1 r0 gt
catch_is_near:
        bcond catch_is_latest r4 0 eq
        movi LOG_DUE r0
        add r4 r0
        load r0 r0
        sub r0 r2
        bcond other_catch r2 0 lt
catch_is_latest:
        mov r3 r4
other_catch:
        ret

// Gives r0 = 0 if key r5, at time r7, is meant for ball r4, and does not double catch r3. Keeps r3.
is_doubling:
        movi 1 r0
        bcond doubling_known r4 0 eq
        push r12
        movi BALL_DUE r2                // the slack is a chord's time, or less between quick notes
        add r4 r2
        load r2 r2
        movi LOG_DUE r0
        add r3 r0
        load r0 r0
        sub r0 r2
        shr 1 r2
        bcond slack_known r2 CHORD_MS ls
        movi CHORD_MS r2
slack_known:
        movi LOG_TIME r0
        call compare_keys
        call magnitude
        bcond is_in_its_chord r0 r2 lo
        movi LOG_NOTE r0
        call compare_keys
        bcond is_next_note r0 0 eq      // the same key again
        movi BALL_NOTE r1
        add r4 r1
        load r1 r1
        add r1 r0
        movi LOG_WANTED r1
        add r3 r1
        load r1 r1
        bcond is_next_note r0 r1 eq     // it leaps as the melody does
is_it_early:
        movi BALL_DUE r0
        add r4 r0
        load r0 r0
        sub r7 r0
        bcond is_a_doubling r0 r2 gt    // another octave may not take the next ball early
is_next_note:
        movi 0 r0
        pop r12
        ret
is_in_its_chord:
        movi LOG_NOTE r0
        call compare_keys
        movi PERFECT_MS r2              // unless the same key is on time for a very quick repeat
        bcond is_it_early r0 0 eq
is_a_doubling:
        movi 1 r0
        pop r12
doubling_known:
        ret

// Makes catch r3 perfect, if it was only good and time r7 is on its beat. Gives in r0 how many
// grades better than the catch that time is. Keeps r3.
improve_catch:
        push r12
        movi LOG_DUE r0
        add r3 r0
        load r0 r0
        sub r7 r0
        call grade_of_error
        movi LOG_GRADE r2
        add r3 r2
        load r1 r2
        sub r1 r0
        bcond catch_improved r1 GOOD ne
        bcond catch_improved r0 0 eq
        movi PERFECT r0
        stor r0 r2
        push r3
        push r5
        liw STATUS_GOOD r1
        load r0 r1
        subi 1 r0
        stor r0 r1
        addi PERFECT-GOOD r1
        load r0 r1
        addi 1 r0
        stor r0 r1
        addi LOG_WANTED-LOG_GRADE r2
        load r0 r2
        li VIDEO_BURST_NOTE r1
        stor r0 r1
        movi LEFT r5
        movi 0 r0
        call praise_catch
        pop r5
        pop r3
        movi 1 r0
catch_improved:
        pop r12
        ret

// Key r5 doubles catch r3. The one that is better timed, or else higher, stands as the melody's.
double_catch:
        push r12
        movi DOUBLING r0
        stor r0 r5
        movi LOG_DUE r0
        add r3 r0
        load r0 r0
        movi LOG_DUE r1
        add r5 r1
        stor r0 r1
        call improve_catch
        bcond catch_doubled r0 0 lt
        bcond swap_keys r0 0 gt
        movi LOG_NOTE r0
        call compare_keys
        bcond catch_doubled r0 0 ge
swap_keys:
        movi LOG_HEARD r2               // and the fields before it, down to the note
swap_field:
        mov r2 r4
        add r3 r4
        mov r2 r6
        add r5 r6
        load r0 r4
        load r1 r6
        stor r0 r6
        stor r1 r4
        subi 1 r2
        bcond ne swap_field
        mov r3 r5
catch_doubled:
        pop r12
        ret

// Key r5, at time r7, catches ball r4, unless it is off the beat and one of a shower of keys.
try_to_catch:
        push r12
        movi BALL_DUE r0
        add r4 r0
        load r0 r0
        li STATUS_WAITED r1
        load r1 r1
        sub r1 r0
        movi LOG_DUE r1
        add r5 r1
        stor r0 r1
        sub r7 r0
        call grade_of_error
        mov r0 r6
        bcond key_catches r6 PERFECT eq
        call is_in_shower
        movi GOOD r6
        bcond key_catches r0 0 eq
        li STATUS_WAITED r0
        load r0 r0
        bcond key_passed_over r0 0 eq
        movi MISSED r6                  // it still frees a resting ball, unless it is the left hand's
        movi LOG_NOTE r0
        add r5 r0
        load r0 r0
        addi FIFTH r0
        liw last_caught r1
        load r1 r1
        bcond key_catches r0 r1 ge
key_passed_over:
        pop r12
        ret
key_catches:
        movi CATCH r0
        stor r0 r5
        movi BALL_NOTE r2
        add r4 r2
        load r0 r2
        movi LOG_WANTED r3
        add r5 r3
        stor r0 r3
        addi BALL_SONG_INDEX-BALL_NOTE r2
        load r0 r2
        addi LOG_INDEX-LOG_WANTED r3
        stor r0 r3
        addi LOG_GRADE-LOG_INDEX r3
        stor r6 r3
        push r5
        mov r6 r7
        call grade_ball
        pop r5
        pop r12
        ret

// Gives in r0 the grade of a catch that is r0 early or late. Changes only r0 and r1.
grade_of_error:
        push r12
        call magnitude
        pop r12
        cmpi PERFECT_MS r0
        movi GOOD r0
        bcond hi error_graded
        movi PERFECT r0
error_graded:
        ret

// For each_key: if one of the two keys is a stray just under the other's catch, it is harmony.
pair_with_melody:
        bcond paired r1 ROLL_MS hi
        load r1 r5
        bcond other_is_lower r2 0 lt
        bcond paired r0 CATCH lt
        bcond paired r1 STRAY ne
        movi HARMONY r0
        stor r0 r5
        ret
other_is_lower:
        bcond paired r1 CATCH lt
        bcond paired r0 STRAY ne
        movi HARMONY r0
        stor r0 r3
paired: ret
