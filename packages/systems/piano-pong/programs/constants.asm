// Constants that several files share.

.equ BOTH LEFT+RIGHT
.equ OCTAVE 12
.equ RANGE_WHITE 0
.equ RANGE_WIDE 2
.equ SEND_MS 1500               // how long a catcher may think before the same note goes back
.equ CHORD_MS 50                // keys this close together are one chord
.equ PERFECT_MS 70              // a catch this near to the beat is perfect
.equ FRAME_MS 17

// A row of speeds.asm.
.equ SPEED_CROSSING 0           // the time that a served ball takes
.equ SPEED_QUICKENING 1         // what each catch takes off that
.equ SPEED_FASTEST 2
.equ SPEED_MARGIN 3             // how early or late a catch may be
.equ SPEED_LOOK 4               // whether a player's key is pointed out
.equ SPEED_FUMBLES 5            // the machine's mistakes in 256 catches
.equ SPEED_WORDS 6

// A mode's table in modes/table.asm: first its routines, then its traits.
.equ ON_START 0                 // a match begins
.equ ON_FRAME 1
.equ ON_KEY 2                   // player r5 plays note r4, on row r6, at time r7
.equ ON_CATCH 3                 // player r5 has caught ball r4 on row r6
.equ ON_MISS 4                  // player r5 has missed ball r4
.equ ON_SEND 5                  // player r5 sends waiting ball r4 along row r6
.equ ON_REST 6                  // a frame between matches
.equ ON_IDLE_KEY 7              // somebody plays row r6 between matches
.equ ON_SHOW 8                  // adds messages in phase r6; gives r0 = 0 to have no prompt shown
.equ MODE_SEATS 9               // the sides that people may take
.equ MODE_DICE 10               // a mask for the machine's dice: a wider one means fewer mistakes
.equ MODE_ROPE_MARKS 11
.equ MODE_EMPTY_PHASE 12        // the phase while no ball is in play
.equ MODE_TITLE 13              // lists of messages: for the title screen,
.equ MODE_SCORES 14             // during play,
.equ MODE_RESULT 15             // and after it

// Characters, so that a message can be spelt: .word G O _ O N 0
.equ _ 32
.equ BANG 33
.equ PER_CENT 37
.equ DIGIT_0 48
.equ A 65
.equ B 66
.equ C 67
.equ D 68
.equ E 69
.equ F 70
.equ G 71
.equ H 72
.equ I 73
.equ J 74
.equ K 75
.equ L 76
.equ M 77
.equ N 78
.equ O 79
.equ P 80
.equ Q 81
.equ R 82
.equ S 83
.equ T 84
.equ U 85
.equ V 86
.equ W 87
.equ X 88
.equ Y 89
.equ Z 90
