// Notes and rows. A keyboard on screen has one octave of rows, or two in the wide range, and a
// key counts by its place in that span.

.equ MIDDLE_C 60
.equ WIDE_LEFT_C 36
.equ WIDE_RIGHT_C 72

//              C C# D D# E F F# G G# A A# B
is_black: .word 0 1  0 1  0 0 1  0 1  0 1  0

// Gives the number of rows in r1. Changes nothing else.
row_count:
        li SWITCH_RANGE r1
        load r1 r1
        cmpi RANGE_WIDE r1
        movi OCTAVE r1
        bcond ne rows_counted
        movi OCTAVE+OCTAVE r1
rows_counted:
        ret

// Sets r6 to the row of player r5's note r0.
row_of_note:
        bcond row_of_number r5 RIGHT eq
        addi WIDE_RIGHT_C-WIDE_LEFT_C r0        // so that both sides' lowest C is row 0
// Sets r6 to r0, wrapped round to a row.
row_of_number:
        push r12
        call row_count
        call remainder
        mov r0 r6
        pop r12
        ret

// Gives in r0 the note or row r0, or the one below if it is a black key in the white range.
nearest_playable:
        li SWITCH_RANGE r1
        load r1 r1
        bcond is_playable r1 RANGE_WHITE ne
        push r12
        mov r0 r2
        movi OCTAVE r1
        call remainder
        li is_black r1
        add r0 r1
        load r1 r1
        mov r2 r0
        sub r1 r0
        pop r12
is_playable:
        ret

// Sets r6 to any playable row.
pick_row:
        push r12
        call random
        andi 0xFF r0
        pop r12
// Sets r6 to the playable row nearest to the number r0.
playable_row:
        push r12
        call nearest_playable
        pop r12
        br row_of_number

// Gives in r0 a note that player r5 has on row r6.
note_of_row:
        push r12
        call row_count
        pop r12
        movi MIDDLE_C-OCTAVE r0
        movi MIDDLE_C r2
        bcond lowest_notes_known r1 OCTAVE eq
        movi WIDE_LEFT_C r0
        movi WIDE_RIGHT_C r2
lowest_notes_known:
        li SWITCH_SPLIT r3
        load r3 r3
        bcond note_for_right r5 RIGHT eq
        add r6 r0
note_below_split:                       // wherever the split has been moved to
        bcond note_found r0 r3 lt
        sub r1 r0
        br note_below_split
note_for_right:
        mov r2 r0
        add r6 r0
note_above_split:
        bcond note_found r0 r3 ge
        add r1 r0
        br note_above_split
note_found:
        ret
