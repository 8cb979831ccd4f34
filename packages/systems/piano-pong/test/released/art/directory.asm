// What the bit generator reads through memory port B. The formats are in memory-map.asm.

art:    .word font palette ball_picture

palette:                        // RRRGGGBB
        .word 0                 // 0 is clear
        .word 0                 // 1 is the owner's colour: a player's or a note's
        .word 0b00000000        // 2 black
        .word 0b11111111        // 3 white
        .word 0b11111010        // 4 skin
        .word 0b11010001        // 5 shaded skin
        .word 0b10001000        // 6 hair
        .word 0b01001111        // 7 trousers
        .word 0b11000100        // 8 red
        .word 0b11111100        // 9 yellow
        .space 6

.include "font.asm"
.include "pictures.asm"
