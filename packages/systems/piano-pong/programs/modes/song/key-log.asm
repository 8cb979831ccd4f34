// The latest keys of a song. A key is judged by those around it.

.equ LOG_KIND 0
.equ LOG_NOTE 1
.equ LOG_TIME 2
.equ LOG_HEARD 3                // when it got here
.equ LOG_ROW 4
.equ LOG_PITCH 5                // its bit, as in SONG_PITCHES
.equ LOG_DUE 6                  // of the ball that it caught or doubled,
.equ LOG_WANTED 7               // that ball's note,
.equ LOG_INDEX 8                // and its place in the song
.equ LOG_GRADE 9
.equ LOG_WORDS 10
.equ LOG_SIZE 640               // 64 keys

// Grades. The count of each is at STATUS_MISSED + grade.
.equ MISSED 0
.equ GOOD 1
.equ PERFECT 2

// Kinds of key. 0 is a free record.
.equ STRAY 1
.equ HARMONY 2                  // a stray that came with a melody note, and under it
.equ DOUBLING 3                 // the note of a ball that is already caught
.equ CATCH 4
.equ CHECKED_CATCH 5
.equ END_OF_LOG 6

key_log:    .space LOG_SIZE
            .word END_OF_LOG
oldest_key: .word key_log

// Logs note r4, on row r6, at time r7, as a stray. Sets r5 to its record.
log_key:
        push r12
        liw oldest_key r2
        load r5 r2
        movi LOG_WORDS r1
        add r5 r1
        load r0 r1
        bcond next_record_known r0 END_OF_LOG ne
        li key_log r1
next_record_known:
        stor r1 r2
        load r0 r5
        bcond record_is_free r0 CATCH ne
        push r4                         // a flood of keys must not wash a catch out unchecked
        push r6
        push r7
        call check_catch
        pop r7
        pop r6
        pop r4
record_is_free:
        movi STRAY r0
        stor r0 r5
        movi LOG_NOTE r3
        add r5 r3
        stor r4 r3
        addi LOG_TIME-LOG_NOTE r3
        stor r7 r3
        addi LOG_HEARD-LOG_TIME r3
        stor r9 r3
        addi LOG_ROW-LOG_HEARD r3
        stor r6 r3
        mov r6 r0
        movi OCTAVE r1
        call remainder
        movi 1 r1
shift_pitch:
        bcond pitch_known r0 0 eq
        add r1 r1
        subi 1 r0
        br shift_pitch
pitch_known:
        addi LOG_PITCH-LOG_ROW r3
        stor r1 r3
        pop r12
        ret

// Calls routine r0 for each logged key but r5, with r3 its record, r0 its kind, r1 how far it is
// from key r5 in time, and r2 how many semitones above it. The routine must keep r3 and r5.
each_key:
        push r12
        push r0
        li key_log r3
visit_key:
        load r0 r3
        bcond key_visited r0 0 eq
        bcond keys_visited r0 END_OF_LOG eq
        bcond key_visited r3 r5 eq
        movi LOG_NOTE r0
        call compare_keys
        mov r0 r2
        movi LOG_TIME r0
        call compare_keys
        call magnitude
        mov r0 r1
        load r0 r3
        load r12 r11
        call r12
key_visited:
        addi LOG_WORDS r3
        br visit_key
keys_visited:
        pop r0
        pop r12
        ret

// Gives in r0 the field r0 of key r3, less that of key r5. Changes only r0 and r1.
compare_keys:
        mov r0 r1
        add r3 r0
        load r0 r0
        add r5 r1
        load r1 r1
        sub r1 r0
        ret

// For each_key.
forget_key:
        stor r15 r3
        ret
