// Every word that the game shows. A message is x, y, size and colour, then its letters.

.equ MIDDLE 320
.equ LEFT_EDGE 40
.equ RIGHT_EDGE 600
.equ TOP 9
.equ BELOW_COURT 408
.equ NUMBER_WORDS 7             // five digits, a sign such as %, and the 0 that ends a message

// RRRGGGBB
.equ RAINBOW 0
.equ WHITE 0b11111111
.equ MIST 0b10110111
.equ GOLD 0b11111000
.equ MINT 0b01111110
.equ ROSE 0b11101001
.equ LEFT_COLOUR 0b00011011
.equ RIGHT_COLOUR 0b11101010

// ---- Who plays ----
demo_names: .word left_cpu_message right_cpu_message 0
solo_names: .word you_message right_cpu_message 0
duel_names: .word player_1_message player_2_message 0

you_message: .word LEFT_EDGE TOP 2 LEFT_COLOUR
        .word Y O U 0
left_cpu_message: .word LEFT_EDGE TOP 2 LEFT_COLOUR
        .word C P U 0
right_cpu_message: .word RIGHT_EDGE TOP 2 RIGHT_COLOUR
        .word C P U 0
player_1_message: .word LEFT_EDGE TOP 2 LEFT_COLOUR
        .word P DIGIT_0+1 0
player_2_message: .word RIGHT_EDGE TOP 2 RIGHT_COLOUR
        .word P DIGIT_0+2 0

// ---- Title screens ----
rally_title: .word piano_message pong_message rally_name_message rally_rule_message rally_hint_message 0
multiball_title: .word piano_message pong_message multiball_name_message multiball_rule_message multiball_hint_message 0
memory_title: .word piano_message pong_message memory_name_message memory_rule_message memory_hint_message 0
song_title: .word piano_message pong_message song_name_message song_rule_message song_hint_message 0
free_title: .word piano_message pong_message free_name_message free_rule_message free_hint_message 0

piano_message: .word MIDDLE 62 9 RAINBOW
        .word P I A N O 0
pong_message: .word MIDDLE 140 9 WHITE
        .word P O N G 0
any_key_message: .word MIDDLE 340 3 GOLD
        .word P R E S S _ A N Y _ K E Y 0
rally_name_message: .word MIDDLE TOP 2 MIST
        .word R A L L Y 0
rally_rule_message: .word MIDDLE 250 2 WHITE
        .word C A T C H _ T H E _ N O T E _ W I T H _ I T S _ K E Y 0
rally_hint_message: .word MIDDLE 276 2 MIST
        .word T H E N _ S E N D _ A N O T H E R _ B A C K 0
multiball_name_message: .word MIDDLE TOP 2 MIST
        .word M U L T I B A L L 0
multiball_rule_message: .word MIDDLE 250 2 WHITE
        .word U P _ T O _ F O U R _ N O T E S _ A T _ O N C E 0
multiball_hint_message: .word MIDDLE 276 2 MIST
        .word E V E R Y _ M I S S _ P U L L S _ T H E _ R O P E 0
memory_name_message: .word MIDDLE TOP 2 MIST
        .word M E M O R Y 0
memory_rule_message: .word MIDDLE 250 2 WHITE
        .word R E P E A T _ T H E _ T U N E _ S O _ F A R 0
memory_hint_message: .word MIDDLE 276 2 MIST
        .word T H E N _ A D D _ A _ N O T E 0
song_name_message: .word MIDDLE TOP 2 MIST
        .word S O N G 0
song_rule_message: .word MIDDLE 250 2 WHITE
        .word C A T C H _ E A C H _ N O T E _ O F _ T H E _ M E L O D Y 0
song_hint_message: .word MIDDLE 276 2 MIST
        .word A S _ I T _ R E A C H E S _ Y O U R _ K E Y S 0
free_name_message: .word MIDDLE TOP 2 MIST
        .word F R E E _ P L A Y 0
free_rule_message: .word MIDDLE 250 2 WHITE
        .word N O _ S C O R E _ A N D _ N O _ H U R R Y 0
free_hint_message: .word MIDDLE 276 2 MIST
        .word W A T C H _ Y O U R _ N O T E S _ F L Y 0

// ---- Scores and results ----
rally_scores: .word rally_message 0
memory_scores: .word tune_message 0
song_scores: .word streak_message 0
free_scores: .word free_name_message 0
rally_result: .word longest_rally_message longest_message 0
memory_result: .word longest_tune_message longest_message 0

rally_message: .word MIDDLE TOP 2 WHITE
        .word R A L L Y _
rally_digits: .space NUMBER_WORDS
tune_message: .word MIDDLE TOP 2 WHITE
        .word T U N E _
tune_digits: .space NUMBER_WORDS
streak_message: .word 190 TOP 2 WHITE
        .word S T R E A K _
streak_digits: .space NUMBER_WORDS
accuracy_message: .word 430 TOP 2 GOLD
        .word A C C U R A C Y _
accuracy_digits: .space NUMBER_WORDS
longest_rally_message: .word MIDDLE 216 2 MIST
        .word L O N G E S T _ R A L L Y 0
longest_tune_message: .word MIDDLE 216 2 MIST
        .word L O N G E S T _ T U N E 0
longest_message: .word MIDDLE 244 6 WHITE
longest_digits: .space NUMBER_WORDS
you_win_message: .word MIDDLE 84 7 RAINBOW
        .word Y O U _ W I N BANG 0
cpu_wins_message: .word MIDDLE 84 7 RIGHT_COLOUR
        .word C P U _ W I N S 0
left_wins_message: .word MIDDLE 92 5 LEFT_COLOUR
        .word L E F T _ W I N S 0
right_wins_message: .word MIDDLE 92 5 RIGHT_COLOUR
        .word R I G H T _ W I N S 0

// ---- Advice ----
serve_advice: .word serve_message serve_how_message 0
flight_advice: .word lit_key_message lit_key_when_message 0
catch_advice: .word now_message 0
send_advice: .word send_message send_how_message 0

serve_message: .word MIDDLE 176 4 GOLD
        .word S E R V E 0
serve_how_message: .word MIDDLE 222 2 WHITE
        .word P L A Y _ A N Y _ N O T E 0
lit_key_message: .word MIDDLE HIGH_ADVICE 2 WHITE
        .word P R E S S _ T H E _ G O L D _ K E Y 0
lit_key_when_message: .word MIDDLE HIGH_ADVICE+ADVICE_LINE 2 MIST
        .word A S _ T H E _ B A L L _ L A N D S 0
now_message: .word MIDDLE BELOW_COURT 3 GOLD
        .word N O W BANG 0
send_message: .word MIDDLE 48 2 MINT
        .word S E N D _ I T _ B A C K 0
send_how_message: .word MIDDLE 70 2 MIST
        .word W I T H _ A N Y _ N O T E 0

// ---- Bursts. Their x and y count from the key, towards the court ----
perfect_message: .word 110 -8 2 GOLD
        .word P E R F E C T BANG 0
good_message: .word 80 -8 2 MINT
        .word G O O D 0
wrong_key_message: .word 110 -8 2 ROSE
        .word W R O N G _ K E Y 0
too_late_message: .word 100 -8 2 ROSE
        .word M I S S E D 0
too_many_keys_message: .word 150 -8 2 ROSE
        .word T O O _ M A N Y _ K E Y S 0

.include "modes/song/messages.asm"
.include "modes/song/screen.asm"
