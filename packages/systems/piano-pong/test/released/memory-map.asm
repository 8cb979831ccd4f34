// The board's registers. The game includes this file and the board reads its addresses from it.
// Times are milliseconds on CLOCK_MS, which wraps: compare them by their signed difference.

// Players. As bits they also form sets.
.equ LEFT 1
.equ RIGHT 2

// ---- Switches and counters: the board writes, the game reads ----
.equ SWITCH_MODE 0x3800         // 0 rally, 1 multiball, 2 memory, 3 song, 4 free
.equ SWITCH_PLAYERS 0x3801      // 0, 1 or 2
.equ SWITCH_SPEED 0x3802        // 1 to 5
.equ SWITCH_RANGE 0x3803        // 0 white, 1 octave, 2 wide
.equ SWITCH_SEED 0x3804
.equ SWITCH_SPLIT 0x3805        // the right player's lowest note
.equ SWITCH_CALM 0x3806         // 1 asks for reduced motion
.equ FRAME_COUNT 0x3808         // goes up as vertical blanking begins
.equ CLOCK_MS 0x3809            // the time at that moment

// ---- Song port: each frame, the board serves the note that the game asks for ----
.equ SONG_LENGTH 0x3810         // in notes
.equ SONG_WANTED 0x3811         // the game writes an index here
.equ SONG_SERVED 0x3812         // the index that the next two words belong to
.equ SONG_NOTE 0x3813
.equ SONG_GAP 0x3814            // the time since the note before

// ---- Tone voice: the game writes note * 256 + velocity; each frame the board plays and clears ----
.equ TONES 0x3818
.equ TONE_WORDS 8

// ---- Status: the game writes, and whoever runs the board may read ----
.equ STATUS_PHASE 0x3820
.equ STATUS_TURN 0x3821         // who must play next
.equ STATUS_NOTE 0x3822         // a note that catches the ball due first
.equ STATUS_SECRET 0x3823       // not 0 if the player is meant to remember that note
.equ STATUS_ROPE 0x3824
.equ STATUS_WINNER 0x3825
.equ STATUS_STREAK 0x3826       // catches since the last miss
.equ STATUS_LONGEST 0x3827      // the match's longest streak
.equ STATUS_ACCURACY 0x3828     // of a song, in per cent

.equ PHASE_TITLE 0
.equ PHASE_SERVE 1
.equ PHASE_FLIGHT 2
.equ PHASE_CATCH 3
.equ PHASE_SEND 4
.equ PHASE_OVER 5

// ---- Bit generator: the game writes ----
.equ VIDEO_ART 0x3830           // the address of an art directory; 0 draws no glyphs
.equ VIDEO_ROPE_MARKS 0x3831    // marks on each side of the middle; 0 hides the rope
.equ VIDEO_KNOT 0x3832          // signed, in KNOT_STEPS to a mark
.equ VIDEO_CONFETTI 0x3833
.equ VIDEO_FIGURES 0x3834       // + player: the address of a picture
.equ VIDEO_TARGETS 0x3837       // + player: 1 + the row to point out, or 0
.equ VIDEO_TEXTS 0x3840         // addresses of messages, ended by 0
.equ VIDEO_TEXT_WORDS 16
.equ KNOT_STEPS 16

// An art directory holds addresses.
.equ ART_FONT 0                 // codes 32 to 95, eight glyphs side by side, a word for each row
.equ ART_PALETTE 1              // 16 colours; in a picture 0 is clear and 1 is its owner's colour
.equ ART_BALL 2                 // a picture

// A picture is its width in words, its height, and rows of four pixels to a word.
.equ PICTURE_WIDTH 0
.equ PICTURE_HEIGHT 1
.equ PICTURE_PIXELS 2

// A message is one centred line of text.
.equ MESSAGE_X 0
.equ MESSAGE_Y 1
.equ MESSAGE_SIZE 2             // screen pixels to a font pixel
.equ MESSAGE_COLOUR 3           // RRRGGGBB; 0 gives each letter a note's colour
.equ MESSAGE_TEXT 4             // a character to a word, ended by 0

// A burst marks a catch or a miss on a player's keyboard. The left's is at BURSTS + BURST_WORDS.
.equ BURSTS 0x3850
.equ BURST_WORDS 4
.equ BURST_MESSAGE 0            // placed from the key; 0 for no burst
.equ BURST_ROW 1
.equ BURST_TIME 2
.equ BURST_IS_MISS 3
.equ BURST_MS 700               // how long one lasts

// A word for each key on screen, at + player * KEYBOARD_WORDS + row. Row 0 is the lowest C.
.equ KEY_LIGHTS 0x3860          // the game writes: not 0 lights the key
.equ KEY_CAPS 0x38C0            // the board writes: a computer key's label, up to two characters
.equ KEYBOARD_WORDS 32

// ---- MIDI receiver: the board writes a word for each note number ----
.equ KEYS_HELD 0x3980           // its velocity while it is down, else 0
.equ KEY_TIMES 0x3A00           // when it last went down
.equ KEY_OWNERS 0x3A80          // the player whose own keyboard it came from, or 0
.equ TOP_NOTE_SLOT 0x3FFF       // STORE_MIDI_NOTE fills the slots from here down
.equ NOTE_SLOT_WORDS 12

// ---- Note managers: a record for each ball. Bit n of r8 puts ball n in play ----
.equ BALLS 0x3B00
.equ BALL_COUNT 16
.equ BALL_WORDS 16
.equ BALL_BIT 0                 // the game's own: this ball's bit of r8
.equ BALL_PHASE 1               // PHASE_FLIGHT moves it; else it waits at its player's keyboard
.equ BALL_PLAYER 2              // who must play it next
.equ BALL_ROW 3
.equ BALL_DUE 4                 // when it reaches the keyboard, which is the middle of its window
.equ BALL_CROSSING 5            // the time from keyboard to keyboard
.equ BALL_MARGIN 6              // the window is open this long before and after BALL_DUE
.equ BALL_LOOK 7
.equ BALL_NOTE 8                // the game's own: a note that catches it
.equ BALL_IN_ZONE 9             // the manager writes 1 once the window has opened
.equ BALL_REPORT 10             // the manager writes the player once it has closed

.equ LOOK_PLAIN 0
.equ LOOK_CUED 1                // the game points out its key
.equ LOOK_SECRET 2              // it shows neither row, colour nor name
