// The messages and the picture that only a song shows. Their form is as in messages.asm.

count_message: .word MIDDLE BELOW_COURT-4 4 GOLD     // where no ball can cover it
count_digits: .space NUMBER_WORDS
tempo_message: .word MIDDLE 250 2 MIST
        .word T E M P O _
tempo_digits: .space NUMBER_WORDS
transposed_message: .word MIDDLE 306 2 MINT
        .word M O V E D _ O N T O _ T H E _ W H I T E _ K E Y S 0
changed_message: .word MIDDLE 306 2 ROSE
        .word B L A C K _ N O T E S _ C H A N G E D _ T O _ W H I T E 0

result_lists: .word result_list
result_list: .word result_accuracy_message grades_message perfect_count_message
        .word good_count_message missed_count_message result_streak_message 0
offer_messages: .word slower_message next_song_message repeat_message

practice_message: .word MIDDLE 48 3 MINT
        .word P R A C T I C E 0
result_accuracy_message: .word MIDDLE 146 3 GOLD
        .word A C C U R A C Y _
result_accuracy_digits: .space NUMBER_WORDS
grades_message: .word MIDDLE-8 180 2 MIST
        .word P E R F E C T _ _ _ G O O D _ _ _ M I S S E D 0
perfect_count_message: .word MIDDLE-136 200 3 GOLD
perfect_digits: .space NUMBER_WORDS
good_count_message: .word MIDDLE 200 3 MINT
good_digits: .space NUMBER_WORDS
missed_count_message: .word MIDDLE+128 200 3 ROSE
missed_digits: .space NUMBER_WORDS
result_streak_message: .word MIDDLE 234 2 MIST
        .word L O N G E S T _ S T R E A K _
result_streak_digits: .space NUMBER_WORDS
new_best_message: .word MIDDLE 260 3 RAINBOW
        .word N E W _ B E S T BANG 0

// The offers are of one length, so that their keys line up.
slower_message: .word MIDDLE OFFER_Y 2 WHITE
        .word _ KEY_SIGN+KEY_FOR_SLOWER _ _ S L O W E R _ A T _
slower_digits: .space NUMBER_WORDS
next_song_message: .word MIDDLE OFFER_Y 2 WHITE
        .word _ KEY_SIGN+KEY_FOR_NEXT _ _ T H E _ N E X T _ S O N G 0
repeat_message: .word MIDDLE OFFER_Y+OFFER_LINE 2 WHITE
        .word _ KEY_SIGN+KEY_FOR_REPEAT _ _ R E P E A T _ M I S S E S 0
again_message: .word MIDDLE OFFER_Y+OFFER_LINE+OFFER_LINE+6 2 GOLD
        .word A N Y _ O T H E R _ K E Y _ P L A Y S _ A G A I N 0

star_picture:
        .word 3 12
        .word 0x0000 0x0110 0x0000
        .word 0x0000 0x0110 0x0000
        .word 0x0000 0x1111 0x0000
        .word 0x0000 0x1111 0x0000
        .word 0x1111 0x1111 0x1111
        .word 0x0111 0x1111 0x1110
        .word 0x0011 0x1111 0x1100
        .word 0x0001 0x1111 0x1000
        .word 0x0011 0x1111 0x1100
        .word 0x0011 0x1001 0x1100
        .word 0x0111 0x0000 0x1110
        .word 0x0110 0x0000 0x0110
