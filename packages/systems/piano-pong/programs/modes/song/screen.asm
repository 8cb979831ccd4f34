// The words on screen in a song.

.equ NAME_ON_TITLE 220          // heights on screen
.equ NAME_ON_COURT 39

// As `scores` in screen.asm.
song_numbers:
        .word STATUS_COUNT_IN count_digits 0
        .word STATUS_TEMPO tempo_digits PER_CENT
        .word 0
result_numbers:
        .word STATUS_ACCURACY result_accuracy_digits PER_CENT
        .word STATUS_PERFECT perfect_digits 0
        .word STATUS_GOOD good_digits 0
        .word STATUS_MISSED missed_digits 0
        .word STATUS_LONGEST result_streak_digits 0
        .word STATUS_SLOWER slower_digits PER_CENT
        .word 0

// Adds to the list at r7, in phase r6. Gives r0 = 0 unless the usual prompt is wanted. Sets r4.
song_show:
        push r12
        push r6
        liw song_numbers r4
        bcond numbers_chosen r6 PHASE_OVER ne
        liw result_numbers r4
numbers_chosen:
        call write_scores
        pop r6
        jcond show_song_result r6 PHASE_OVER eq
        movi NAME_ON_TITLE r0
        bcond name_placed r6 PHASE_TITLE eq
        movi NAME_ON_COURT r0
name_placed:
        call show_song_name
        bcond show_notices r6 PHASE_TITLE eq
        call count_judged               // there is no accuracy before the first note
        bcond accuracy_shown r1 0 eq
        liw accuracy_message r0
        call show_message
accuracy_shown:
        li STATUS_COUNT_IN r0
        load r4 r0
        bcond song_shown r4 0 eq
        bcond show_notices r4 COUNTED_BEATS gt
        bcond show_notices r6 PHASE_CATCH eq    // "NOW!" takes the count's place
        call burst_on_show
        bcond show_notices r1 0 ne
        liw count_message r0
        call show_message
show_notices:
        li STATUS_TRANSPOSED r1
        liw transposed_message r0
        call show_if
        addi STATUS_CHANGED-STATUS_TRANSPOSED r1
        liw changed_message r0
        call show_if
        bcond song_shown r6 PHASE_TITLE eq
        li STATUS_TEMPO r0
        load r0 r0
        bcond song_shown r0 FULL_TEMPO eq
        liw tempo_message r0
        call show_message
song_shown:
        movi 1 r0
        bcond prompt_chosen r6 PHASE_CATCH ne
        call burst_on_show
        bcond prompt_chosen r1 0 eq
        movi 0 r0                       // a burst's word takes the place of "NOW!"
prompt_chosen:
        pop r12
        ret

// Gives in r1 the message of the player's burst, or 0. Keeps r0.
burst_on_show:
        liw BURSTS+BURST_WORDS+BURST_MESSAGE r1
        load r1 r1
        ret

show_song_result:
        movi TOP r0
        call show_song_name
        liw result_lists r0
        call show_list_at
        li STATUS_PRACTICE r1
        liw practice_message r0
        call show_if
        liw STATUS_NEW_BEST r1
        liw new_best_message r0
        call show_if
        li STATUS_READY r0
        load r0 r0
        bcond result_shown r0 0 eq
        li STATUS_OFFERS r0
        load r4 r0
        bcond song_shown r4 0 eq
        liw offer_messages r6
next_offer:                             // r4 shifts down, a bit for each message
        mov r4 r0
        andi 1 r0
        bcond eq offer_shown
        load r0 r6
        call show_message
offer_shown:
        addi 1 r6
        shr 1 r4
        bcond next_offer r4 0 ne
        liw again_message r0
        call show_message
result_shown:
        movi 0 r0
        pop r12
        ret

// Shows message r0 if the word at r1 is not 0. Keeps r1.
show_if:
        load r2 r1
        jcond show_message r2 0 ne
        ret

// Shows the song's name at height r0.
show_song_name:
        liw SONG_NAME r1
        liw MIDDLE r2
        stor r2 r1
        addi MESSAGE_Y r1
        stor r0 r1
        addi MESSAGE_SIZE-MESSAGE_Y r1
        movi 2 r2
        stor r2 r1
        addi MESSAGE_COLOUR-MESSAGE_SIZE r1
        movi MIST r2
        stor r2 r1
        mov r1 r0
        subi MESSAGE_COLOUR r0
        jmp show_message
