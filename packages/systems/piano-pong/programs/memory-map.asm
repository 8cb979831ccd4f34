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
.equ SWITCH_TEMPO 0x3807        // of a song, in per cent
.equ FRAME_COUNT 0x3808         // goes up as vertical blanking begins
.equ CLOCK_MS 0x3809            // the time at that moment
.equ SWITCH_WAIT 0x380A         // 1 asks a song to wait for each key
.equ SWITCH_BACKING 0x380B      // 1 asks for the rest of the piece to play along
.equ SWITCH_NAMES 0x380C        // 0 letters, 1 do-re-mi
.equ SWITCH_BEST 0x380D         // the score to beat
.equ START_BUTTON 0x380E        // the board writes 1, and the game clears it
.equ REPEAT_BUTTON 0x380F       // likewise

// ---- Song port: each frame, the board serves the note that the game asks for ----
.equ SONG_LENGTH 0x3810         // in notes
.equ SONG_WANTED 0x3811         // the game writes an index here
.equ SONG_SERVED 0x3812         // the index that the next four words belong to
.equ SONG_NOTE 0x3813
.equ SONG_GAP 0x3814            // the time since the note before
.equ SONG_TIME 0x3815           // the time since the first note, which wraps
.equ SONG_BACKING 0x3816        // the index of the first backing note from there on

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
.equ STATUS_OWN_LONGEST 0x3829  // the longest streak, without the machine's catches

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
.equ VIDEO_LOWEST 0x383A        // the notes to fit the court to;
.equ VIDEO_HIGHEST 0x383B       // 0 gives it a key for each row
.equ VIDEO_TARGET_NOTE 0x383C   // on a fitted court, these two take the place of rows
.equ VIDEO_BURST_NOTE 0x383D
.equ VIDEO_PROGRESS 0x383E      // 1 + how many per cent of the bar are full; 0 hides it
.equ VIDEO_STAR 0x383F          // the address of a picture, to show STATUS_STARS with; or 0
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
.equ KEY_SIGN 0x100             // + row: a character that shows that key's label

// A burst marks a catch or a miss on a player's keyboard. The left's is at BURSTS + BURST_WORDS.
.equ BURSTS 0x3850
.equ BURST_WORDS 4
.equ BURST_MESSAGE 0            // placed from the key, or with a progress bar over the knot; 0 for no burst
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
.equ BALL_NOTE 8                // a note that catches it, and its place on a fitted court
.equ BALL_IN_ZONE 9             // the manager writes 1 once the window has opened
.equ BALL_REPORT 10             // the manager writes the player once it has closed
.equ BALL_SONG_TIME 11          // the game's own: its note's SONG_TIME
.equ BALL_SONG_INDEX 12         // and index

.equ LOOK_PLAIN 0
.equ LOOK_CUED 1                // the game points out its key
.equ LOOK_SECRET 2              // it shows neither row, colour nor name

// ---- The rest is there only in song mode ----

// The song as a whole: the board writes.
.equ SONG_PITCHES 0x3C20        // a bit for each note of the octave that the melody uses; C is 1
.equ SONG_LOWEST 0x3C21         // the span that most of the melody lies in
.equ SONG_HIGHEST 0x3C22
.equ SONG_BEAT 0x3C23           // how long a beat lasts, or 0 if that is not known
.equ SONG_HAS_NEXT 0x3C24       // 1 if the host has a song to follow this one
.equ SONG_NAME 0x3C80           // a message: the board writes its text, and the game the rest
.equ SONG_NAME_LETTERS 29

// Backing port: each frame, the board serves the notes from the one that the game asks for.
.equ BACKING_WANTED 0x3C28      // the game writes an index here
.equ BACKING_SERVED 0x3C29      // the index of the first note served
.equ BACKING_COUNT 0x3C2A       // how many are served: 0 after the last
.equ BACKING_NOTES 0x3C30
.equ BACKING_AT_ONCE 16
.equ BACKING_WORDS 3
.equ BACKING_TIME 0             // like SONG_TIME
.equ BACKING_TONE 1             // note * 256 + velocity; 0 only marks time in a long rest
.equ BACKING_LENGTH 2

// The tone voice's second bank: pairs of words, a tone and how long it lasts.
.equ HELD_TONES 0x3C60
.equ HELD_TONE_WORDS 32

// A song's status: the game writes.
.equ STATUS_TEMPO 0x3CB0        // in per cent; 0 if the program keeps no such status
.equ STATUS_TRANSPOSED 0x3CB1   // by how many semitones, signed
.equ STATUS_CHANGED 0x3CB2      // not 0 if black notes are changed to white ones
.equ STATUS_MISSED 0x3CB3       // how many notes had each grade
.equ STATUS_GOOD 0x3CB4
.equ STATUS_PERFECT 0x3CB5
.equ STATUS_SCORE 0x3CB6        // 0 to 100
.equ STATUS_STARS 0x3CB7
.equ STATUS_NEW_BEST 0x3CB8
.equ STATUS_PRACTICE 0x3CB9     // not 0 if this run began as the repeat of a passage
.equ STATUS_COUNT_IN 0x3CBA     // the beats left until the first note
.equ STATUS_WAITED 0x3CBB       // how long the first ball has rested
.equ STATUS_PASSAGE_END 0x3CBC  // the index after the passage just missed, or 0 for none
.equ STATUS_READY 0x3CBD        // not 0 if a key would start a song
.equ STATUS_OFFERS 0x3CBE       // a set of the offers below
.equ STATUS_SLOWER 0x3CBF       // the tempo on offer
.equ STATUS_WANTS_NEXT 0x3CC0   // not 0 asks the host for the next song

// The offers after a song, and the note of the octave that takes each.
.equ OFFER_SLOWER 1
.equ OFFER_NEXT 2
.equ OFFER_REPEAT 4
.equ KEY_FOR_SLOWER 2           // D
.equ KEY_FOR_NEXT 4             // E
.equ KEY_FOR_REPEAT 7           // G
.equ OFFER_Y 304                // where the first is written, so that a host can tell a tap on it
.equ OFFER_LINE 28
