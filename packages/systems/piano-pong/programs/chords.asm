// A person's keys in a match, which come in chords. A chord catches if any key matches. If none
// does, it acts as its first key alone would, once no more keys can join it.

.equ MOST_CHORD_KEYS 4          // more than this is a fist, and catches nothing
.equ LONGEST_ROLL_MS 150        // from a chord's first key to its last: three gaps of CHORD_MS

// Each player's latest chord.
.equ CHORD_IS_OPEN 0            // not 0 while it has yet to catch, send or miss
.equ CHORD_ROW 1                // of its first key
.equ CHORD_START 2
.equ CHORD_CATCH 3              // the ball that it caught, or 0
.equ CHORD_KEYS 4
.equ CHORD_NOTE 5               // of its latest key,
.equ CHORD_TIME 6               // when that was pressed,
.equ CHORD_HEARD 7              // and when it got here
.equ CHORD_LONGEST 8            // the match's two records before it caught
.equ CHORD_OWN_LONGEST 9
.equ CHORD_WORDS 10

left_chord:  .space CHORD_WORDS
right_chord: .space CHORD_WORDS

// The words to clear, so that a match begins with no chord.
chords_at_start:
        .word left_chord left_chord+CHORD_KEYS right_chord right_chord+CHORD_KEYS 0

// Gives player r5's chord in r3. Changes nothing else.
find_chord:
        liw left_chord r3
        bcond chord_found r5 LEFT eq
        liw right_chord r3
chord_found:
        ret

// Player r5 plays note r4, on row r6, at time r7. Any registers.
judge_chord_key:
        push r12
        call find_chord
        addi CHORD_KEYS r3
        load r0 r3
        bcond chord_begins r0 0 eq      // the match's first key
        addi CHORD_NOTE-CHORD_KEYS r3
        load r0 r3
        bcond chord_begins r0 r4 eq     // no chord has a key twice
        addi CHORD_TIME-CHORD_NOTE r3
        load r0 r3
        sub r7 r0
        call magnitude
        bcond chord_begins r0 CHORD_MS hi
        addi CHORD_START-CHORD_TIME r3
        load r0 r3
        sub r7 r0
        call magnitude
        liw LONGEST_ROLL_MS r1
        bcond key_joins r0 r1 ls
chord_begins:
        call begin_chord
        li playing r0                   // the chord before may have ended the match
        load r0 r0
        bcond chord_judged r0 0 eq
key_joins:
        call find_chord
        addi CHORD_KEYS r3
        load r2 r3
        addi 1 r2
        stor r2 r3
        addi CHORD_NOTE-CHORD_KEYS r3
        stor r4 r3
        addi CHORD_TIME-CHORD_NOTE r3
        stor r7 r3
        addi CHORD_HEARD-CHORD_TIME r3
        stor r9 r3
        bcond chord_is_fist r2 MOST_CHORD_KEYS gt
        li is_matched r0
        call find_ball
        bcond chord_catches r4 0 ne
        li is_in_window r0              // with nothing to catch there is no need to wait
        call find_ball
        bcond chord_judged r4 0 ne
        pop r12
        jmp settle_chord

chord_catches:
        call find_chord
        stor r15 r3
        addi CHORD_CATCH r3
        stor r4 r3
        pop r12
        jmp catch_ball

// Takes back the catch that the chord's first keys made.
chord_is_fist:
        addi CHORD_CATCH-CHORD_HEARD r3
        load r4 r3
        bcond chord_judged r4 0 eq
        stor r15 r3
        addi CHORD_LONGEST-CHORD_CATCH r3
        load r0 r3
        li STATUS_LONGEST r1
        stor r0 r1
        addi CHORD_OWN_LONGEST-CHORD_LONGEST r3
        load r0 r3
        li STATUS_OWN_LONGEST r1
        stor r0 r1
        liw too_many_keys_message r0
        call miss_ball
chord_judged:
        pop r12
        ret

// Settles player r5's last chord, and opens one with row r6 at time r7.
begin_chord:
        push r12
        push r4
        push r5
        push r6
        push r7
        call settle_chord
        pop r7
        pop r6
        pop r5
        pop r4
        call find_chord
        pop r12
        li playing r0
        load r0 r0
        stor r0 r3
        addi CHORD_ROW r3
        stor r6 r3
        addi CHORD_START-CHORD_ROW r3
        stor r7 r3
        addi CHORD_CATCH-CHORD_START r3
        stor r15 r3
        addi CHORD_KEYS-CHORD_CATCH r3
        stor r15 r3
        addi CHORD_LONGEST-CHORD_KEYS r3
        li STATUS_LONGEST r0
        load r0 r0
        stor r0 r3
        addi CHORD_OWN_LONGEST-CHORD_LONGEST r3
        li STATUS_OWN_LONGEST r0
        load r0 r0
        stor r0 r3
        ret

// Settles each chord that no more keys can join. Any registers.
settle_old_chords:
        push r12
        movi LEFT r5
        call settle_if_old
        pop r12
        movi RIGHT r5
settle_if_old:
        push r12
        call find_chord
        pop r12
        addi CHORD_HEARD r3
        load r1 r3
        mov r9 r0
        sub r1 r0
        bcond chord_settled r0 CHORD_MS+FRAME_MS ls
// If player r5's chord is open, it now sends, misses or only sounds. Any registers.
settle_chord:
        push r12
        call find_chord
        pop r12
        load r0 r3
        bcond chord_settled r0 0 eq
        stor r15 r3
        addi CHORD_ROW r3
        load r6 r3
        addi CHORD_START-CHORD_ROW r3
        load r7 r3
        jmp judge_stray_key
chord_settled:
        ret
