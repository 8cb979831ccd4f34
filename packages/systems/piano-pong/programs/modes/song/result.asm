// The end of a song: its score and stars, and what the player may do next.

.equ PASS_PER_CENT 70           // this accuracy wins, and earns the second star
.equ THREE_STAR_SCORE 90
.equ TEMPO_STEP 25
.equ SLOWEST_TEMPO 25
.equ QUIET_FRAMES 100           // after a key, the silence that shows that the piece is over
.equ PATIENCE_FRAMES 1200       // how long keys can put off the next start

best_score: .word 0             // at this tempo, since the board was switched on
patience:   .word 0
is_ending:  .word 0             // not 0 while the backing plays the piece out

// Any registers.
finish_song:
        push r12
        liw PATIENCE_FRAMES r0
        liw patience r1
        stor r0 r1
        li song_end r0
        load r0 r0
        li SONG_LENGTH r1
        load r1 r1
        bcond ending_known r0 r1 lo     // a passage has no ending
        li is_ending r1
        stor r0 r1
ending_known:
        call award_song
        li STATUS_ACCURACY r0
        load r0 r0
        movi LEFT r5
        liw -WINNING_SCORE r2
        bcond song_decided r0 PASS_PER_CENT ge
        movi RIGHT r5
        li WINNING_SCORE r2
song_decided:
        li STATUS_ROPE r1
        stor r2 r1
        call make_offers
        pop r12
        mov r5 r0
        li SWITCH_BACKING r1            // a fanfare would clash with the backing's last chord
        load r1 r1
        jcond win_match r1 0 eq
        li BACKING_WANTED r1
        load r1 r1
        jcond win_match r1 0 eq
        jmp end_match

// Works out the score and, unless this was practice, the stars and whether it is a new best.
award_song:
        push r12
        call count_judged
        mov r2 r0
        call percentage
        pop r12
        li STATUS_ACCURACY r2
        load r2 r2
        add r2 r0
        shr 1 r0
        liw STATUS_SCORE r3
        stor r0 r3
        li STATUS_PRACTICE r1
        load r1 r1
        bcond song_awarded r1 0 ne
        movi 3 r1
        bcond stars_known r0 THREE_STAR_SCORE ge
        movi 2 r1
        bcond stars_known r2 PASS_PER_CENT ge
        movi 1 r1
        bcond stars_known r2 0 ne
        movi 0 r1
stars_known:
        addi STATUS_STARS-STATUS_SCORE r3
        stor r1 r3
        liw star_picture r1
        liw VIDEO_STAR r2
        stor r1 r2
        li humans r1
        load r1 r1
        bcond song_awarded r1 0 eq
        liw SWITCH_BEST r1
        load r1 r1
        bcond song_awarded r0 r1 ls
        liw best_score r2
        load r1 r2
        bcond song_awarded r0 r1 ls
        stor r0 r2
        addi STATUS_NEW_BEST-STATUS_STARS r3
        stor r0 r3
song_awarded:
        ret

// Chooses what to offer a person, after a song that player r5 won.
make_offers:
        movi 0 r2
        li humans r0
        load r0 r0
        bcond offers_made r0 0 eq
        li STATUS_PASSAGE_END r0
        load r0 r0
        bcond repeat_considered r0 0 eq
        movi OFFER_REPEAT r2
repeat_considered:
        bcond consider_slower r5 LEFT ne
        li STATUS_PRACTICE r0
        load r0 r0
        bcond offers_made r0 0 ne
        liw SONG_HAS_NEXT r0
        load r0 r0
        bcond offers_made r0 0 eq
        ori OFFER_NEXT r2
        br offers_made
consider_slower:
        li STATUS_TEMPO r0
        load r0 r0
        bcond offers_made r0 SLOWEST_TEMPO le
        ori OFFER_SLOWER r2
        subi TEMPO_STEP r0
        bcond slower_known r0 SLOWEST_TEMPO ge
        movi SLOWEST_TEMPO r0
slower_known:
        liw STATUS_SLOWER r1
        stor r0 r1
offers_made:
        li STATUS_OFFERS r1
        stor r2 r1
        ret

// A frame between songs. Any registers.
song_rest:
        push r12
        call prepare_song
        li is_ending r0
        load r0 r0
        bcond piece_is_over r0 0 eq
        call advance_song_clock
        call play_backing
        liw BACKING_COUNT r0
        load r0 r0
        li is_ending r1
        stor r0 r1
        li rest_frames r1               // the player's hands may be playing it too
        load r0 r1
        bcond piece_is_over r0 WIN_SCREEN_FRAMES ge
        addi 1 r0
        stor r0 r1
piece_is_over:
        liw patience r1
        load r0 r1
        bcond patience_counted r0 0 eq
        subi 1 r0
        stor r0 r1
patience_counted:
        li rest_frames r0
        load r0 r0
        movi 0 r2
        bcond readiness_known r0 0 ne
        movi 1 r2
readiness_known:
        li STATUS_READY r1
        stor r2 r1
        pop r12
        liw START_BUTTON r0
        load r0 r0
        jcond ask_for_start r0 0 ne
        li STATUS_PASSAGE_END r2
        load r2 r2

// If the button asks for it, repeats the passage just missed, up to index r2. Any registers.
heed_repeat_button:
        liw REPEAT_BUTTON r1
        load r0 r1
        stor r15 r1
        bcond nothing_repeated r0 0 eq
        li STATUS_PASSAGE_END r0
        load r0 r0
        bcond repeat_passage r0 0 ne
nothing_repeated:
        ret
repeat_passage:
        li SONG_LENGTH r0
        load r0 r0
        bcond repeat_end_known r2 r0 ls
        mov r0 r2
repeat_end_known:
        liw repeat_end r1
        stor r2 r1
        jmp start_match

// Row r6 is played between songs. Any registers.
song_idle_key:
        li rest_frames r1
        load r0 r1
        bcond key_chooses r0 0 eq
        bcond key_ignored r0 QUIET_FRAMES ge
        liw patience r0                 // the player has not finished
        load r0 r0
        bcond key_ignored r0 0 eq
        movi QUIET_FRAMES r0
        stor r0 r1
key_ignored:
        ret
key_chooses:
        push r12
        mov r6 r0
        movi OCTAVE r1
        call remainder
        pop r12
        li STATUS_OFFERS r2
        load r2 r2
        bcond take_slower r0 KEY_FOR_SLOWER eq
        bcond take_next r0 KEY_FOR_NEXT eq
        bcond play_again r0 KEY_FOR_REPEAT ne
        andi OFFER_REPEAT r2
        bcond eq play_again
        li STATUS_PASSAGE_END r2
        load r2 r2
        br repeat_passage
take_next:
        andi OFFER_NEXT r2
        bcond eq play_again
        liw STATUS_WANTS_NEXT r0
        stor r2 r0
        movi WIN_SCREEN_FRAMES r0       // so that the rest of a chord starts nothing
        li rest_frames r1
        stor r0 r1
        ret
take_slower:
        andi OFFER_SLOWER r2
        bcond eq play_again
        liw STATUS_SLOWER r0
        load r0 r0
        li STATUS_TEMPO r1
        stor r0 r1
        liw best_score r1
        stor r15 r1
play_again:
        jmp ask_for_start
