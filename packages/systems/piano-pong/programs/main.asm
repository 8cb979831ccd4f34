// Piano Pong. Every rule of the game is in this program; the board only listens, times and draws.
//
// Registers
//   r0 to r3   arguments, results and scratch: any call may change them
//   r4         a ball: the address of its record, or 0 for none
//   r5         a player, or a set of players
//   r6         a row of the keyboard
//   r7         the time of a key press
//   r8         a bit for each ball in play, wired to the note managers
//   r9         the time now
//   r10        the mode: the address of its table in modes/table.asm
//   r11, r12   stack pointer and return address
//   r13, r14   the assembler's, for jumps
//   r15        0
// A routine's comment names those of r4 to r7 that it reads and sets; it keeps the others, unless
// it says "any".
//
// The literal pool has 256 words. Each label that is called takes one, and so does each value that
// li loads. liw takes none, so it loads what is not needed everywhere; mind that it changes the flags.

.equ WINNING_SCORE 5

.include "memory-map.asm"
.include "constants.asm"

boot:   li SWITCH_MODE r11              // the stack grows down from the board's registers
        li SWITCH_MODE r0
        load r0 r0
        li modes r10
        add r0 r10
        load r10 r10
        li art r0
        li VIDEO_ART r1
        stor r0 r1
        call number_balls
        call seed_random
        call seat_players
        call wait_for_start
        call animate

refresh:
        call publish_status
        call show_screen
        li TOP_NOTE_SLOT r1
        li FRAME_COUNT r2
        li last_frame r4
        load r3 r4
// The CPU spends nearly all its time here. The loop stores and counts nothing, so that an
// emulator can skip it.
idle:   load r0 r1
        bcond key_waiting r0 0 ne
        load r0 r2
        bcond idle r0 r3 eq

        stor r0 r4
        li CLOCK_MS r9
        load r9 r9
        call fade_key_lights
        call run_match
        call animate
        br refresh

key_waiting:
        call read_keys
        br refresh

last_frame: .word 0

.include "speeds.asm"
.include "match.asm"
.include "keys.asm"
.include "notes.asm"
.include "judge.asm"
.include "balls.asm"
.include "ball-search.asm"
.include "opponent.asm"
.include "modes/table.asm"
.include "modes/rally.asm"
.include "modes/multiball.asm"
.include "modes/memory.asm"
.include "modes/song.asm"
.include "modes/free.asm"
.include "status.asm"
.include "screen.asm"
.include "effects.asm"
.include "arithmetic.asm"
.include "messages.asm"
.include "art/directory.asm"
